export const lintCodes = {
  title: "Lint rules",
  summary: "What `jtd check` finds in a valid schema.",
  codes: {
    "default-invalid": "A `default` does not fit its schema.",
    "example-invalid": "An item of `examples` does not fit its schema.",
    "enum-description-unknown": "A key of `enumDescription` is not a value of the enum.",
    "metadata-misspelt": "A metadata key looks like a misspelling of one that jtdkit reads.",
    "name-clash": "Two parts of a schema need the same name in generated code.",
    "no-value": "No finite value fits the schema.",
    "slow-pattern": "A `pattern` can make a backtracking regex engine hang on a short string.",
    "unused-definition": "The root does not use a definition.",
  },
} as const;
