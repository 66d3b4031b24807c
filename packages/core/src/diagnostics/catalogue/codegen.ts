export const codegenCodes = {
  title: "Code generation",
  summary: "A schema cannot be expressed in a target, or a target lacks a setting.",
  codes: {
    "target-missing": "No target was given, such as `--typescript-out`.",
    "root-name-missing": "A schema on stdin needs `--root-name`.",
    "type-repeated": "Two schemas generate the same type name into one namespace.",
    "metadata-invalid": "A metadata key has a value that the target does not take.",
    "default-too-large":
      "A default, with the defaults inside it filled in, exceeds the size limit.",
    "text-unsupported": "A key or enum value has characters that the language cannot represent.",
    "check-unsupported": "The generated code does not enforce one of the `x:checks`.",
    "feature-unsupported": "A target does not support an option or extension, and ignores it.",
    "union-extension-off":
      "A schema has untagged unions, which stay untyped without the extension.",
    "key-unsupported": "A Go struct tag cannot spell a key.",
    "import-conflict": "Two Go packages named by `goType` need the same import name.",
    "java-text-too-long": "A string is too long for a Java class file.",
    "java-class-too-large": "A type has too many fields for a Java class file.",
  },
} as const;
