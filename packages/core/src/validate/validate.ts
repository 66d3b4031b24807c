import { failure } from "../diagnostics/diagnostic.js";
import type { Extension } from "../extensions/extensions.js";
import { requireExtensions } from "../extensions/extensions.js";
import { isInt64Type } from "../extensions/int64.js";
import { isJsonObject, type JsonObject, ownMember } from "../json/json.js";
import { tooDeep } from "../json/limits.js";
import { formatPointer } from "../json/pointer.js";
import { safeRegExp } from "../patterns/safe-regexp.js";
import { typeNames } from "../schema/primitives.js";
import { formOfKeyword } from "../schema/read-node.js";
import type { ReadonlySchema } from "../schema/schema.js";
import { type DescribeRule, describeRule } from "../schema/schema-rules.js";
import type { Mismatch, ValidationConfig, ValidationError } from "./mismatch.js";
import { runValidator } from "./validator.js";

/**
 * The error indicators of RFC 8927; none means valid. The schema itself is not checked first.
 *
 * @example
 * validate({ elements: { type: "string" } }, ["a", 1]);
 * // [{ instancePath: ["1"], schemaPath: ["elements", "type"] }]
 */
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

const knownTypes = /* @__PURE__ */ new Set<string>(typeNames);

const refuse: DescribeRule = (code, details) => {
  throw failure(code, describeRule(code, details));
};

/**
 * `validate` does not check its schema first. This looks at a node as the walk meets it, and throws
 * for the mistakes that would make the walk endless or its verdict wrong.
 */
function assertWalkable(
  root: ReadonlySchema,
  start: ReadonlySchema,
  extensions: readonly Extension[],
  hasMaxDepth: boolean,
): void {
  if (!isJsonObject(start as unknown)) refuse("schema-not-object", [start]);
  let chain: Set<string> | undefined;
  let node: ReadonlySchema | undefined = start;
  while (node?.ref !== undefined) {
    const name: string = node.ref;
    if (chain?.has(name)) {
      // With a bound on depth, a cycle runs into that bound, which is what its callers catch.
      if (hasMaxDepth) return;
      refuse("ref-cycle", [[...chain, name]]);
    }
    node = ownMember(root.definitions, name);
    if (node?.ref !== undefined) chain = (chain ?? new Set<string>()).add(name);
  }
  const type = node?.type;
  if (type !== undefined && !knownTypes.has(type)) {
    if (!isInt64Type(type)) refuse("type-unknown", [String(type), typeNames]);
    if (!extensions.includes("int64")) refuse("extension-off", ["int64"]);
  }
  const union = extensions.includes("union") ? node?.metadata?.union : undefined;
  if (union !== undefined) {
    const form = Object.keys(node ?? {})
      .map((keyword) => formOfKeyword.get(keyword))
      .find(Boolean);
    if (form) refuse("union-not-alone", [form]);
    if (!Array.isArray(union)) refuse("union-not-array", [union]);
  }
  if (node?.["x:checks"] !== undefined && !extensions.includes("x:checks"))
    refuse("extension-off", ["x:checks"]);
}
