import { type CheckName, checksOf, failedChecks } from "./checks.js";
import { failure } from "./diagnostic.js";
import { type Extension, requireExtensions } from "./extensions.js";
import { int64TypeOf, isInt64Type, toInt64 } from "./int64.js";
import { isJsonObject, type JsonObject, ownMember } from "./json.js";
import { maxDataDepth, tooDeep } from "./limits.js";
import {
  MaxDepthExceededError,
  type Mismatch,
  type ValidationCode,
  type ValidationConfig,
} from "./mismatch.js";
import { unknownDefinition } from "./model.js";
import { formatPointer } from "./pointer.js";
import { fitsType, inEnum } from "./primitives.js";
import type { ReadonlySchema, Type } from "./schema.js";
import { ruleMessages } from "./schema-rules.js";
import { isLeapSecond } from "./timestamp.js";

interface Walk {
  readonly root: ReadonlySchema;
  readonly maxDepth: number;
  readonly extensions: readonly Extension[];
  readonly onMismatch: (mismatch: Mismatch) => void;
  readonly instancePath: (string | number)[];
  /** The arrays and objects that enclose the current value, outermost first. */
  readonly ancestors: unknown[];
  schemaPath: string[];
  refDepth: number;
  errorsLeft: number;
}

/** The single authority on verdicts: the algorithm of RFC 8927 §3.3, on a schema's own JSON. */
export function forEachMismatch(
  schema: ReadonlySchema,
  instance: unknown,
  config: ValidationConfig,
  onMismatch: (mismatch: Mismatch) => void,
): void {
  const walk: Walk = {
    root: schema,
    maxDepth: config.maxDepth || Infinity,
    extensions: requireExtensions(config.extensions),
    onMismatch,
    instancePath: [],
    ancestors: [],
    schemaPath: [],
    refDepth: 0,
    errorsLeft: config.maxErrors || Infinity,
  };
  visit(walk, config.ref === undefined ? schema : enterDefinition(walk, config.ref), instance);
}

// Each level of data takes two calls, `visit` and one for its form, so the deepest fits the stack.
function visit(walk: Walk, start: ReadonlySchema, value: unknown, key?: string | number): void {
  if (walk.errorsLeft <= 0) return;
  if (key !== undefined) walk.instancePath.push(key);
  const { schemaPath, refDepth } = walk;
  const schema = start.ref === undefined ? start : followRefs(walk, start, value);
  if (value === null && schema.nullable) {
    // Nothing more is asked of it.
  } else if (schema.type !== undefined) {
    visitType(walk, schema, value);
  } else if (schema.properties || schema.optionalProperties) {
    if (isJsonObject(value)) visitProperties(walk, schema, value);
    else report(walk, "not-object", schema, value, [propertiesKeyword(schema)]);
  } else if (schema.enum) {
    if (!inEnum(schema.enum, value)) report(walk, "enum-mismatch", schema, value, ["enum"]);
  } else if (schema.elements) {
    if (Array.isArray(value)) visitItems(walk, schema, "elements", value);
    else report(walk, "not-array", schema, value, ["elements"]);
  } else if (schema.values) {
    if (isJsonObject(value)) visitItems(walk, schema, "values", value);
    else report(walk, "not-object", schema, value, ["values"]);
  } else if (schema.discriminator !== undefined) {
    const variant = enterVariant(walk, schema, schema.discriminator, value);
    if (variant) visitProperties(walk, variant, value as JsonObject, schema.discriminator);
  }
  walk.schemaPath = schemaPath;
  walk.refDepth = refDepth;
  if (key !== undefined) walk.instancePath.pop();
}

/** A loop rather than recursion, because a chain of refs may be longer than the stack. */
function followRefs(walk: Walk, start: ReadonlySchema, value: unknown): ReadonlySchema {
  let chain: Set<string> | undefined;
  let schema = start;
  while (schema.ref !== undefined && !(value === null && schema.nullable)) {
    const name = schema.ref;
    if (++walk.refDepth >= walk.maxDepth) {
      throw new MaxDepthExceededError(`Refs are nested ${walk.maxDepth} deep, the maximum depth.`);
    }
    schema = enterDefinition(walk, name);
    // With a bound on depth, a cycle runs into that bound, which is what its callers catch.
    if (schema.ref !== undefined && walk.maxDepth === Infinity) {
      chain ??= new Set();
      if (chain.has(name)) throw failure("ref-cycle", ruleMessages["ref-cycle"]([...chain, name]));
      chain.add(name);
    }
  }
  return schema;
}

function enterDefinition(walk: Walk, name: string): ReadonlySchema {
  const { definitions = {} } = walk.root;
  const schema = ownMember(definitions, name);
  if (!schema) throw failure("ref-unknown", unknownDefinition(name, Object.keys(definitions)));
  walk.schemaPath = ["definitions", name];
  return schema;
}

function enterVariant(
  walk: Walk,
  schema: ReadonlySchema,
  tag: string,
  value: unknown,
): ReadonlySchema | undefined {
  if (!isJsonObject(value)) return report(walk, "not-object", schema, value, ["discriminator"]);
  if (!Object.hasOwn(value, tag))
    return report(walk, "tag-missing", schema, value, ["discriminator"]);
  const name = value[tag];
  if (typeof name !== "string")
    return report(walk, "tag-not-string", schema, name, ["discriminator"], tag);
  const variant = ownMember(schema.mapping, name);
  if (!variant) return report(walk, "tag-unknown", schema, name, ["mapping"], tag);
  walk.schemaPath = [...walk.schemaPath, "mapping", name];
  return variant;
}

function visitType(walk: Walk, schema: ReadonlySchema, value: unknown): void {
  const { type } = schema;
  const exact = walk.extensions.includes("int64");
  if (!exact && isInt64Type(type)) throw extensionOff("int64");
  const int64 = exact && int64TypeOf(schema);
  const fits = int64
    ? toInt64(int64, type === "string", value) !== undefined
    : fitsType(type as Type, value) ||
      // Read exactly, a long integer is a bigint wherever it stands.
      (exact && typeof value === "bigint" && type?.startsWith("float"));
  if (!fits) {
    report(walk, "type-mismatch", schema, value, ["type"]);
    return;
  }
  if (type === "timestamp" && walk.extensions.includes("no-leap-seconds") && isLeapSecond(value))
    report(walk, "leap-second", schema, value, ["type"]);
  visitChecks(walk, schema, "type", value);
}

function visitItems(
  walk: Walk,
  schema: ReadonlySchema,
  keyword: "elements" | "values",
  container: readonly unknown[] | JsonObject,
): void {
  enter(walk, container);
  visitChecks(walk, schema, keyword, container);
  walk.schemaPath.push(keyword);
  const items = schema[keyword] as ReadonlySchema;
  if (isJsonObject(container)) {
    for (const key of Object.keys(container)) visit(walk, items, container[key], key);
  } else {
    // An array too large for memory offers its items through `entries` alone.
    for (const [index, item] of container.entries()) {
      if (walk.errorsLeft <= 0) break;
      visit(walk, items, item, index);
    }
  }
  walk.schemaPath.pop();
  walk.ancestors.pop();
}

const groups = ["properties", "optionalProperties"] as const;

function visitProperties(
  walk: Walk,
  schema: ReadonlySchema,
  object: JsonObject,
  tag?: string,
): void {
  enter(walk, object);
  visitChecks(walk, schema, propertiesKeyword(schema), object);
  for (const group of groups) {
    const members = schema[group];
    if (!members) continue;
    for (const key of Object.keys(members)) {
      walk.schemaPath.push(group, key);
      if (Object.hasOwn(object, key)) visit(walk, members[key] as ReadonlySchema, object[key], key);
      else if (group === "properties") report(walk, "property-missing", schema, object, []);
      walk.schemaPath.pop();
      walk.schemaPath.pop();
    }
  }
  if (!schema.additionalProperties) {
    for (const key of Object.keys(object)) {
      const declared =
        ownMember(schema.properties, key) ?? ownMember(schema.optionalProperties, key);
      if (!declared && key !== tag) report(walk, "property-unknown", schema, object, [], key);
    }
  }
  walk.ancestors.pop();
}

function propertiesKeyword(schema: ReadonlySchema): string {
  return schema.properties ? "properties" : "optionalProperties";
}

function visitChecks(walk: Walk, schema: ReadonlySchema, keyword: string, value: unknown): void {
  if (walk.extensions.includes("x:checks")) {
    const checks = checksOf(schema);
    for (const check of checks ? failedChecks(checks, schema.type, value) : [])
      report(walk, "check-failed", schema, value, [keyword], undefined, check);
  } else if (schema["x:checks"] !== undefined) {
    throw extensionOff("x:checks");
  }
}

function extensionOff(extension: Extension): Error {
  return failure("extension-off", ruleMessages["extension-off"](extension));
}

/** Cycles are looked for only at the depth limit, which every endless walk reaches. */
function enter({ ancestors, instancePath }: Walk, container: unknown): void {
  if (ancestors.push(container) <= maxDataDepth) return;
  const repeat = ancestors.findIndex((ancestor, depth) => ancestors.indexOf(ancestor) < depth);
  if (repeat < 0) throw tooDeep();
  throw failure("data-cyclic", "Expected JSON, found a value that contains itself.", {
    pointer: formatPointer(instancePath.slice(0, repeat)),
  });
}

function report(
  walk: Walk,
  code: ValidationCode,
  schema: ReadonlySchema,
  found: unknown,
  keywords: readonly string[],
  key?: string,
  check?: CheckName,
): undefined {
  if (walk.errorsLeft-- <= 0) return;
  const instancePath = walk.instancePath.map(String);
  if (key !== undefined) instancePath.push(key);
  const schemaPath = [...walk.schemaPath, ...keywords];
  walk.onMismatch({ instancePath, schemaPath, code, schema, found, check });
}
