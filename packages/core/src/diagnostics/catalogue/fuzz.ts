export const fuzzCodes = {
  title: "Test data",
  summary: "No value could be generated.",
  codes: {
    "no-invalid-value": "The schema accepts everything, so there is no invalid value.",
    "value-too-large": "Even the simplest value of the schema exceeds the size limit.",
    "checks-unmet": "No value that passes the `x:checks` was found.",
  },
} as const;
