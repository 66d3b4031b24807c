export const elmPortCodes = {
  title: "Elm flags and ports",
  summary: "Mistakes in the file that `jtd elm` reads.",
  codes: {
    "modules-missing": "The file has no `modules`.",
    "module-name-invalid": "A key of `modules` is not the name of an Elm module.",
    "direction-invalid": "A port has no valid `direction` in its metadata.",
    "key-ignored": "A key has no effect at this level of the file.",
    "formatter-failed": "The formatter that was run on the generated files failed.",
  },
} as const;
