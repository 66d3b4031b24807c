import { checksOf, failedChecks } from "../extensions/checks.js";
import { int64TypeOf, toInt64 } from "../extensions/int64.js";
import {
  isExactNumber,
  isJsonObject,
  isJsonScalar,
  isRecord,
  type JsonObject,
  ownMember,
} from "../json/json.js";
import { maxDataDepth } from "../json/limits.js";
import { isJsonArray, type JsonArray } from "../json/streamed-array.js";
import { isLeapSecond } from "../json/timestamp.js";
import { fitsType, inEnum } from "../schema/primitives.js";
import type { ReadonlySchema, Type } from "../schema/schema.js";
import type { Mismatch, ValidationConfig } from "./mismatch.js";
import { expectedProgramType, toJson } from "./program-values.js";
import { unionOf, visitUnion } from "./visit-union.js";
import { enterDefinition, enterRefs, report, type Walk, type WalkOptions } from "./walk.js";

// The empty schema, which also serves as an open object. It has no prototype, so it inherits no
// keyword.
const anything = { __proto__: null, additionalProperties: true } as ReadonlySchema;

/** The single authority on verdicts: the algorithm of RFC 8927 §3.3, on a schema's own JSON. */
export function runValidator(
  schema: ReadonlySchema,
  instance: unknown,
  config: ValidationConfig,
  { program, assertSchema, start = schema, sharedUnions, regExp, tooDeep }: WalkOptions,
  onMismatch: (mismatch: Mismatch) => void,
): void {
  const walk: Walk = {
    program,
    assertSchema,
    isTrial: !!sharedUnions,
    unions: sharedUnions,
    regExp,
    tooDeep,
    root: schema,
    maxDepth: config.maxDepth || Infinity,
    extensions: config.extensions ?? [],
    onMismatch,
    instancePath: [],
    schemaPath: [],
    refDepth: 0,
    errorsLeft: Math.max(config.maxErrors ?? 0, 0) || Infinity,
  };
  visit(walk, config.ref === undefined ? start : enterDefinition(walk, config.ref), instance);
}

// Each level of data takes two calls, `visit` and one for its form, so the deepest fits the stack.
export function visit(
  walk: Walk,
  start: ReadonlySchema,
  value: unknown,
  key?: string | number,
): void {
  if (walk.errorsLeft <= 0) return;
  if (key !== undefined) walk.instancePath.push(key);
  walk.assertSchema?.(start);
  const { schemaPath, refDepth } = walk;
  const schema = start.ref === undefined ? start : followRefs(walk, start, value);
  if (value === null && schema.nullable) {
    // Nothing more is asked of it.
  } else if (schema.type !== undefined) {
    visitType(walk, schema, value);
  } else if (schema.properties || schema.optionalProperties) {
    if (isObject(walk, value)) visitProperties(walk, schema, value);
    else report(walk, "not-object", schema, value, [propertiesKeyword(schema)]);
  } else if (schema.enum) {
    if (!(walk.program?.keepUnknown ? typeof value === "string" : inEnum(schema.enum, value)))
      report(walk, "enum-mismatch", schema, value, ["enum"]);
  } else if (schema.elements) {
    if (isJsonArray(value)) visitItems(walk, schema, "elements", value);
    else report(walk, "not-array", schema, value, ["elements"]);
  } else if (schema.values) {
    if (isObject(walk, value)) visitItems(walk, schema, "values", value);
    else report(walk, "not-object", schema, value, ["values"]);
  } else if (schema.discriminator !== undefined) {
    const variant = enterVariant(walk, schema, schema.discriminator, value);
    if (variant) visitProperties(walk, variant, value as JsonObject, schema.discriminator);
  } else if (walk.extensions.includes("union") && unionOf(schema)) {
    visitUnion(walk, schema, value, visit);
  } else if (walk.program) {
    // Only what JSON can hold.
    if (isJsonArray(value)) visitItems(walk, schema, "elements", value);
    else if (isRecord(value)) visitProperties(walk, anything, value);
    else if (!isJsonScalar(value, walk.extensions.includes("int64")))
      report(walk, "not-json", schema, value, []);
  }
  walk.schemaPath = schemaPath;
  walk.refDepth = refDepth;
  if (key !== undefined) walk.instancePath.pop();
}

/** A loop rather than recursion, because a chain of refs may be longer than the stack. */
function followRefs(walk: Walk, start: ReadonlySchema, value: unknown): ReadonlySchema {
  let schema = start;
  while (schema.ref !== undefined && !(value === null && schema.nullable)) {
    enterRefs(walk, 1);
    schema = enterDefinition(walk, schema.ref);
  }
  return schema;
}

function enterVariant(
  walk: Walk,
  schema: ReadonlySchema,
  tag: string,
  value: unknown,
): ReadonlySchema | undefined {
  if (!isObject(walk, value)) return report(walk, "not-object", schema, value, ["discriminator"]);
  if (!has(walk, value, tag)) return report(walk, "tag-missing", schema, value, ["discriminator"]);
  const name = value[tag];
  if (typeof name !== "string")
    return report(walk, "tag-not-string", schema, name, ["discriminator"], tag);
  const variant = ownMember(schema.mapping, name);
  if (!variant && walk.program?.keepUnknown) return anything;
  if (!variant) return report(walk, "tag-unknown", schema, name, ["mapping"], tag);
  walk.assertSchema?.(variant);
  walk.schemaPath = [...walk.schemaPath, "mapping", name];
  return variant;
}

function visitType(walk: Walk, schema: ReadonlySchema, value: unknown): void {
  const { type } = schema;
  const exact = walk.extensions.includes("int64");
  const int64 = exact ? int64TypeOf(schema) : undefined;
  const json = walk.program ? toJson(value, { type, int64 }) : value;
  const fits = int64
    ? toInt64(int64, type === "string", json) !== undefined
    : // The other types judge the nearest double, as they do without the extension.
      fitsType(type as Type, exact && isExactNumber(json) ? Number(json) : json);
  const leaps =
    fits &&
    type === "timestamp" &&
    walk.extensions.includes("no-leap-seconds") &&
    isLeapSecond(json);
  const expectedType =
    (fits && !leaps && walk.program && expectedProgramType(value, { type, int64 }, walk.program)) ||
    undefined;
  if (!fits || expectedType) {
    report(walk, "type-mismatch", schema, value, ["type"], undefined, { expectedType });
    return;
  }
  if (leaps) report(walk, "leap-second", schema, value, ["type"]);
  visitChecks(walk, schema, "type", value);
}

function visitItems(
  walk: Walk,
  schema: ReadonlySchema,
  keyword: "elements" | "values",
  container: JsonArray | JsonObject,
): void {
  limitDepth(walk);
  visitChecks(walk, schema, keyword, container);
  const items = schema[keyword] ?? anything;
  if (items !== anything) walk.schemaPath.push(keyword);
  if (isJsonObject(container)) {
    for (const key of Object.keys(container)) visit(walk, items, container[key], key);
  } else {
    for (const [index, item] of container.entries()) {
      if (walk.errorsLeft <= 0) break;
      visit(walk, items, item, index);
    }
  }
  if (items !== anything) walk.schemaPath.pop();
}

// This is on the stack once for each level of data. It counts its loops, because `for…of` would
// enlarge its frame, and the deepest data would then overflow the stack under a union.
function visitProperties(
  walk: Walk,
  schema: ReadonlySchema,
  object: JsonObject,
  tag?: string,
): void {
  limitDepth(walk);
  visitChecks(walk, schema, propertiesKeyword(schema), object);
  let known = tag === undefined ? 0 : 1;
  for (let pass = 0; pass < 2; pass++) {
    const group = pass ? "optionalProperties" : "properties";
    const members = schema[group];
    if (!members) continue;
    const names = Object.keys(members);
    for (let index = 0; index < names.length; index++) {
      const key = names[index] as string;
      walk.schemaPath.push(group, key);
      if (has(walk, object, key)) {
        known++;
        visit(walk, members[key] as ReadonlySchema, object[key], key);
      } else if (!pass) {
        report(walk, "property-missing", schema, object, []);
      }
      walk.schemaPath.pop();
      walk.schemaPath.pop();
    }
  }
  const keys = Object.keys(object);
  if (keys.length !== known && (!schema.additionalProperties || walk.program)) {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const declared =
        ownMember(schema.properties, key) ?? ownMember(schema.optionalProperties, key);
      if (declared || key === tag || !has(walk, object, key)) continue;
      if (schema.additionalProperties || walk.program?.keepUnknown)
        visit(walk, anything, object[key], key);
      else report(walk, "property-unknown", schema, object, [], key);
    }
  }
}

function isObject(walk: Walk, value: unknown): value is JsonObject {
  return walk.program ? isRecord(value) : isJsonObject(value);
}

/** In a program's value, a member that `JSON.stringify` would leave out is absent. */
function has(walk: Walk, object: JsonObject, key: string): boolean {
  return walk.program
    ? {}.propertyIsEnumerable.call(object, key) && object[key] !== undefined
    : Object.hasOwn(object, key);
}

function propertiesKeyword(schema: ReadonlySchema): string {
  return schema.properties ? "properties" : "optionalProperties";
}

function visitChecks(walk: Walk, schema: ReadonlySchema, keyword: string, value: unknown): void {
  const checks = walk.extensions.includes("x:checks") && checksOf(schema);
  if (!checks) return;
  for (const check of failedChecks(checks, value, { type: schema.type, regExp: walk.regExp }))
    report(walk, "check-failed", schema, value, [keyword], undefined, { check });
}

function limitDepth({ instancePath, tooDeep }: Walk): void {
  if (instancePath.length >= maxDataDepth) throw tooDeep(instancePath);
}
