export const projectCodes = {
  title: "Projects",
  summary: "Mistakes in `jtd-codebuild.json` or in the definitions that it gathers.",
  codes: {
    "project-missing": "There is no project config at the path.",
    "project-cycle": "Projects refer to each other in a cycle.",
    "schema-missing": "A path holds no schemas.",
    "config-invalid": "A config key has a value of the wrong kind.",
    "config-key-unknown": "A config key is not known.",
    "config-key-ignored": "A config key has no effect here.",
    "option-conflict": "Two options of a target contradict each other.",
    "include-empty": "An entry of `include` matches no files.",
    "definition-duplicate": "Two files define the same name.",
    "definitions-unnamed":
      "A file of definitions holds one whole schema, not names that map to schemas.",
    "extends-not-string": "`extends` is not the name of a definition, or a list of them.",
    "extends-unknown": "`extends` names no definition.",
    "extends-cycle": "Definitions extend each other in a cycle.",
    "extends-form-conflict": "A definition extends one of another form.",
    "property-format-clash": "`propertyFormat` turns two keys into the same one.",
    "typescript-missing":
      "Compiling the output needs the `typescript` package, which is not installed.",
    "typescript-error": "The TypeScript compiler rejected the output or its `tsconfig.json`.",
  },
} as const;
