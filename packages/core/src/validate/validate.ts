import { failure } from "../diagnostics/diagnostic.js";
import { requireExtensions } from "../extensions/extensions.js";
import type { JsonObject } from "../json/json.js";
import { tooDeep } from "../json/limits.js";
import { formatPointer } from "../json/pointer.js";
import { safeRegExp } from "../patterns/safe-regexp.js";
import type { ReadonlySchema } from "../schema/schema.js";
import { assertWalkable } from "./assert-walkable.js";
import type { Mismatch, ValidationConfig, ValidationError } from "./mismatch.js";
import { runValidator } from "./validator.js";

/** The error indicators of RFC 8927; none means valid. The schema itself is not checked first. */
export function validate(
  schema: ReadonlySchema,
  instance: unknown,
  config: ValidationConfig = {},
): ValidationError[] {
  const errors: ValidationError[] = [];
  forEachMismatch(schema, instance, config, ({ instancePath, schemaPath }) => {
    errors.push({ instancePath, schemaPath });
  });
  return errors;
}

/** The errors of `validate` one at a time, each with all that a sentence about it needs. */
export function forEachMismatch(
  schema: ReadonlySchema,
  instance: unknown,
  config: ValidationConfig,
  onMismatch: (mismatch: Mismatch) => void,
): void {
  const extensions = requireExtensions(config.extensions);
  const assertSchema = (node: ReadonlySchema): void =>
    assertWalkable(schema, node, extensions, Boolean(config.maxDepth));
  runValidator(
    schema,
    instance,
    config,
    { assertSchema, regExp: safeRegExp, tooDeep: (path) => cyclicOrTooDeep(instance, path) },
    onMismatch,
  );
}

/** Cycles are looked for only at the depth limit, which every endless walk reaches. */
function cyclicOrTooDeep(instance: unknown, path: readonly (string | number)[]): Error {
  const ancestors = new Set<unknown>();
  let value = instance;
  for (const [depth, key] of path.entries()) {
    ancestors.add(value);
    value = (value as JsonObject)[key];
    // A streamed array cannot be indexed, but then it came from a file, and has no cycle.
    if (value === undefined) break;
    if (ancestors.has(value)) {
      return failure("data-cyclic", "Expected JSON, found a value that contains itself.", {
        pointer: formatPointer(path.slice(0, depth + 1)),
      });
    }
  }
  return tooDeep();
}
