import { escapeControls } from "../diagnostics/diagnostic.js";
import {
  describeValue,
  didYouMean,
  listChoices,
  mostSuggestions,
  quote,
  quoteChoices,
  type Suggester,
  withArticle,
} from "../diagnostics/wording.js";
import { type Check, describeCheck, sizeOf } from "../extensions/checks.js";
import { int64TypeOf } from "../extensions/int64.js";
import { formatPointer } from "../json/pointer.js";
import { describeType } from "../schema/primitives.js";
import type { ReadonlySchema, Type } from "../schema/schema.js";
import type { Mismatch, ValidationCode, ValidationConfig, ValidationError } from "./mismatch.js";
import { forEachMismatch } from "./validate.js";

/** An error of `explain`. */
export interface ValidationIssue extends ValidationError {
  code: ValidationCode;
  /** What was expected, where, and what was found. */
  message: string;
}

/**
 * The same errors as `validate`, each with a code and a sentence.
 *
 * @example
 * explain({ type: "string" }, 1)[0]?.message; // Expected a string at the root, found the number 1.
 */
export function explain(
  schema: ReadonlySchema,
  instance: unknown,
  config: ValidationConfig = {},
): ValidationIssue[] {
  const issues: ValidationIssue[] = [];
  forEachMismatch(schema, instance, config, (mismatch) => addIssue(issues, mismatch));
  return issues;
}

export function addIssue(issues: ValidationIssue[], mismatch: Mismatch): void {
  const { instancePath, schemaPath, code } = mismatch;
  const message = describeMismatch(
    mismatch,
    issues.length < mostSuggestions ? suggestAfresh : () => "",
  );
  issues.push({ instancePath, schemaPath, code, message });
}

const suggestAfresh: Suggester = (word, _, candidates) => didYouMean(word, candidates());

/** The sentence for one error of `forEachMismatch`. A long run passes its `createSuggester()`. */
export function describeMismatch(
  { code, schema, found, check, kinds = [], expectedType, instancePath, schemaPath }: Mismatch,
  suggest: Suggester = suggestAfresh,
): string {
  const at = `at ${escapeControls(formatPointer(instancePath)) || "the root"}`;
  const expected = (what: string): string =>
    `Expected ${what} ${at}, found ${describeValue(found)}.`;
  const missing = (what: string): string => `Expected ${what} ${at}, but it is missing.`;
  const oneOf = (choices: readonly string[], tail: string): string =>
    expected(quoteChoices(choices) + tail) +
    (typeof found === "string" ? suggest(found, schema, () => choices) : "");
  const orNull = schema.nullable ? " or null" : "";
  switch (code) {
    case "type-mismatch": {
      if (expectedType) return expected(expectedType + orNull);
      const digits = schema.type === "string" && int64TypeOf(schema);
      return expected(
        (digits
          ? `a string of the digits of ${describeType(digits)}`
          : describeType(schema.type as Type)) + orNull,
      );
    }
    case "union-mismatch":
      return expected(
        listChoices(kinds.map((kind) => (kind === "null" ? kind : withArticle(kind)))),
      );
    case "not-json":
      return expected("a JSON value");
    case "leap-second":
      return expected("a timestamp without a leap second");
    case "check-failed": {
      const { kind } = check as Check;
      const wanted = describeCheck(check as Check, quote);
      if (kind === "unique") return `Expected unique elements ${at}, found one repeated.`;
      return kind === "size"
        ? `Expected ${wanted} ${at}, found ${sizeOf(found)}.`
        : expected(wanted);
    }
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
      const absent = (): string[] =>
        Object.keys({ ...schema.properties, ...schema.optionalProperties }).filter(
          (declared) => !Object.hasOwn(found as object, declared),
        );
      return `Expected only declared properties, found ${quote(key)} ${at}.${suggest(key, schema, absent)}`;
    }
    case "tag-missing":
      return missing(`the tag ${quote(schema.discriminator ?? "")}`);
    case "tag-not-string":
    case "tag-unknown":
      return oneOf(Object.keys(schema.mapping ?? {}), " as the tag");
  }
}
