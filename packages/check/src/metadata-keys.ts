import { targets } from "@jtdkit/codegen";
import { isJsonObject } from "@jtdkit/core";

export interface MetadataKey {
  readonly description: string;
  /** Whether a value is of the kind that the key takes. Any other is someone else's convention. */
  readonly takes: (value: unknown) => boolean;
}

const isText = (value: unknown): boolean => typeof value === "string";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const key = (description: string, takes = isText): MetadataKey => ({ description, takes });

/** The metadata that some command reads. */
export const metadataKeys: ReadonlyMap<string, MetadataKey> = new Map([
  ["description", key("Text for the doc comment in generated code.")],
  ["enumDescription", key("A doc comment for each value of the enum, by value.", isJsonObject)],
  [
    "enumNames",
    key("A name in generated code for each value of the enum, by value.", isJsonObject),
  ],
  ["enumValues", key("The values of an integer type, for generated code.", Array.isArray)],
  ["integerType", key("int64 or uint64: how generated code holds this float64.")],
  [
    "deprecated",
    key("true, or the reason why.", (value) => isText(value) || typeof value === "boolean"),
  ],
  ["name", key("The name of this schema's type in generated code.")],
  ["examples", key("A list of values that fit this schema.", Array.isArray)],
  ["default", key("The value to assume where there is none.", () => true)],
  ["secret", key("true keeps its default and examples out of reference docs.", isBoolean)],
  ["fuzzHint", key("The kind of string for jtd fuzz to make, such as en_us/internet/email.")],
  ["x:checks", key("Bounds and patterns, under the extension of this name.", isJsonObject)],
  ["union", key("Schemas of which one must fit, under the extension of this name.", Array.isArray)],
  [
    "disableRules",
    key("The rules of jtd check to turn off in this schema.", (ids) => [ids].flat().every(isText)),
  ],
  ["format", key("What a string holds, such as duration or int64.")],
  ["secret", key("true keeps this text out of what Go prints.", (flag) => flag === true)],
  [
    "goImport",
    key("The import path of the package in goType.", (paths) => [paths].flat().every(isText)),
  ],
  ["goName", key("The name of this field in Go.")],
  ["goTags", key("More struct tags for this field in Go, by name.", isJsonObject)],
  ["goOmitEmpty", key("Whether Go leaves this field out when it is empty.", isBoolean)],
  ["goOptional", key("How Go holds this field: pointer or value.")],
  ["goValidate", key("The name of a func(T) error of your own for Go's Validate to call.")],
  [
    "rustDerive",
    key("More derives for this type in Rust.", (paths) => [paths].flat().every(isText)),
  ],
  ["csharpSystemTextContainer", key("The list or map type to use in C#.")],
  ["javaJacksonContainer", key("The list or map type to use in Java.")],
  ...targets.flatMap(({ typeKey }) =>
    typeKey
      ? [[typeKey, key("Code that replaces this schema's type in that language.")] as const]
      : [],
  ),
]);
