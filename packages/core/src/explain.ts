import { escapeControls } from "./diagnostic.js";
import { formatPointer } from "./pointer.js";
import { integerRanges, isIntegerType } from "./primitives.js";
import type { Schema, Type } from "./schema.js";
import {
  forEachMismatch,
  type Mismatch,
  type ValidationCode,
  type ValidationConfig,
  type ValidationError,
} from "./walk-instance.js";
import { describeValue, didYouMean, quote, quoteChoices } from "./wording.js";

export interface ValidationIssue extends ValidationError {
  code: ValidationCode;
  /** What was expected, where, and what was found. */
  message: string;
}

/** The same errors as `validate`, each with a code and a sentence. */
export function explain(
  schema: Schema,
  instance: unknown,
  config: ValidationConfig = {},
): ValidationIssue[] {
  const issues: ValidationIssue[] = [];
  forEachMismatch(schema, instance, config, (mismatch) => {
    const { instancePath, schemaPath, code } = mismatch;
    issues.push({ instancePath, schemaPath, code, message: describeMismatch(mismatch) });
  });
  return issues;
}

/** The sentence for one error of `forEachMismatch`. */
export function describeMismatch({
  code,
  schema,
  found,
  instancePath,
  schemaPath,
}: Mismatch): string {
  const at = `at ${escapeControls(formatPointer(instancePath)) || "the root"}`;
  const expected = (what: string): string =>
    `Expected ${what} ${at}, found ${describeValue(found)}.`;
  const missing = (what: string): string => `Expected ${what} ${at}, but it is missing.`;
  const oneOf = (choices: readonly string[], tail: string): string =>
    expected(quoteChoices(choices) + tail) +
    (typeof found === "string" ? didYouMean(found, choices) : "");
  const orNull = schema.nullable ? " or null" : "";
  switch (code) {
    case "type-mismatch":
      return expected(describeType(schema.type as Type) + orNull);
    case "enum-mismatch":
      return oneOf(schema.enum ?? [], orNull);
    case "not-array":
      return expected(`an array${orNull}`);
    case "not-object":
      return expected(`an object${orNull}`);
    case "property-missing":
      return missing(`the property ${quote(schemaPath.at(-1) ?? "")}`);
    case "property-unknown": {
      const key = instancePath.at(-1) ?? "";
      const absent = Object.keys({ ...schema.properties, ...schema.optionalProperties }).filter(
        (declared) => !Object.hasOwn(found as object, declared),
      );
      return `Expected only declared properties, found ${quote(key)} ${at}.${didYouMean(key, absent)}`;
    }
    case "tag-missing":
      return missing(`the tag ${quote(schema.discriminator ?? "")}`);
    case "tag-not-string":
    case "tag-unknown":
      return oneOf(Object.keys(schema.mapping ?? {}), " as the tag");
  }
}

function describeType(type: Type): string {
  if (isIntegerType(type)) return `${type} (an integer from ${integerRanges[type].join(" to ")})`;
  if (type === "timestamp") return "an RFC 3339 timestamp (such as 2024-05-31T09:30:00Z)";
  return type === "boolean" || type === "string" ? `a ${type}` : `${type} (a number)`;
}
