export const commandCodes = {
  title: "Commands and options",
  summary: "Mistakes in how a command or a library function is called.",
  codes: {
    usage: "The arguments or flags do not go together.",
    "option-missing": "A required option is absent.",
    "option-invalid": "An option has a value that it does not take.",
    "option-ignored": "A flag has no effect without another one.",
    "extension-unknown": "The name is not one of the extensions.",
    "encoding-unknown": "The name is not a known encoding.",
    "port-unavailable": "The playground could not listen on the port given with `--port`.",
    "root-empty": "The root of the schema accepts anything. Choose a definition with `--ref`.",
  },
} as const;
