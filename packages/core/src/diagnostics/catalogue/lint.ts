export const lintCodes = {
  title: "Lint rules",
  summary: "What `jtd check` finds in a valid schema.",
  codes: {
    "default-invalid": "A `default` does not fit its schema.",
    "example-invalid": "An item of `examples` does not fit its schema.",
    "enum-description-unknown": "A key of `enumDescription` is not a value of the enum.",
    "metadata-misspelt": "A metadata key is a near miss of one that jtdkit reads.",
    "name-clash": "Two parts of a schema need the same name in generated code.",
    "no-value": "No finite value fits the schema.",
    "slow-pattern": "A `pattern` takes a backtracking engine very long on some short string.",
    "unused-definition": "The root does not use a definition.",
  },
} as const;
