export const validationCodes = {
  title: "Invalid data",
  summary: "A value does not fit its schema.",
  codes: {
    "type-mismatch": "The value is not of the schema's `type`.",
    "enum-mismatch": "The value is not one of the `enum`.",
    "not-array": "The value is not an array.",
    "not-object": "The value is not an object.",
    "property-missing": "A required property is absent.",
    "property-unknown": "An object has a key that the schema does not declare.",
    "tag-missing": "The discriminator's key is absent.",
    "tag-not-string": "The discriminator's value is not a string.",
    "tag-unknown": "The discriminator's value is not a key of `mapping`.",
    "leap-second": "A timestamp has second 60, and the extension `no-leap-seconds` is on.",
    "check-failed": "The value fails one of its `x:checks`.",
    "union-mismatch": "No branch of the `union` takes this kind of value.",
    "pattern-too-slow":
      "A `pattern` that cannot be run in linear time took too many steps on a string.",
    "not-json": "A value in memory, such as a function, has no JSON form.",
    "invalid-json": "The text given to a compiled `parse` is not JSON.",
    "data-cyclic": "A value in memory contains itself.",
    "max-depth-exceeded": "Validation followed more nested refs than `maxDepth` allows.",
  },
} as const;
