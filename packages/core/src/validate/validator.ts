import { failure } from "../diagnostics/diagnostic.js";
import { type CheckContext, checksOf, failedChecks } from "../extensions/checks.js";
import type { Extension } from "../extensions/extensions.js";
import { int64TypeOf, toInt64 } from "../extensions/int64.js";
import {
  isExactNumber,
  isJsonObject,
  isJsonScalar,
  isRecord,
  type JsonObject,
  ownMember,
} from "../json/json.js";
import { type JsonKind, kindOfValue } from "../json/kinds.js";
import { maxDataDepth } from "../json/limits.js";
import { isJsonArray, type JsonArray } from "../json/streamed-array.js";
import { isLeapSecond } from "../json/timestamp.js";
import { unknownDefinition } from "../schema/model.js";
import { fitsType, inEnum } from "../schema/primitives.js";
import type { ReadonlySchema, Type } from "../schema/schema.js";
import {
  MaxDepthExceededError,
  type Mismatch,
  type ValidationCode,
  type ValidationConfig,
} from "./mismatch.js";
import { expectedProgramType, type ProgramValueRules, toJson } from "./program-values.js";
import { type Branch, flattenUnion, kindOfBranch, unionOf, weightOf } from "./union-branches.js";

/** What differs between `validate` and the interpreter of `compile`. */
export interface WalkOptions {
  /** Judge a program's own value, rather than one that was read from JSON. */
  readonly program?: ProgramValueRules;
  /** Sees each node of a schema that was not checked first. */
  readonly assertSchema?: (schema: ReadonlySchema) => void;
  /** A schema inside the root, to start from in its place. */
  readonly start?: ReadonlySchema;
  readonly regExp: CheckContext["regExp"];
  readonly tooDeep: (path: readonly (string | number)[]) => Error;
}

interface Walk extends WalkOptions {
  readonly root: ReadonlySchema;
  readonly maxDepth: number;
  readonly extensions: readonly Extension[];
  /** What is known of each union that the walk has met. */
  unions?: Map<ReadonlySchema, KnownUnion>;
  /** Whether this tries a branch of a union, so that its errors reach no user. */
  readonly isTrial: boolean;
  readonly onMismatch?: (mismatch: Mismatch) => void;
  readonly instancePath: (string | number)[];
  schemaPath: string[];
  refDepth: number;
  errorsLeft: number;
}

/** Remembering each value's verdict keeps the time for nested unions from growing exponentially. */
interface KnownUnion {
  readonly branches: readonly Branch[];
  readonly nullable: boolean;
  readonly verdicts: Map<unknown, boolean>;
}

// The empty schema, which for an object is the same as an open one. It inherits no keyword.
const anything = { __proto__: null, additionalProperties: true } as ReadonlySchema;

/** The single authority on verdicts: the algorithm of RFC 8927 §3.3, on a schema's own JSON. */
export function runValidator(
  schema: ReadonlySchema,
  instance: unknown,
  config: ValidationConfig,
  { program, assertSchema, start = schema, regExp, tooDeep }: WalkOptions,
  onMismatch: (mismatch: Mismatch) => void,
): void {
  const walk: Walk = {
    program,
    assertSchema,
    isTrial: false,
    unions: undefined,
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
function visit(walk: Walk, start: ReadonlySchema, value: unknown, key?: string | number): void {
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
    visitUnion(walk, schema, value);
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

function enterDefinition(walk: Walk, name: string): ReadonlySchema {
  walk.schemaPath = ["definitions", name];
  return definitionNamed(walk, name);
}

function definitionNamed({ root: { definitions = {} } }: Walk, name: string): ReadonlySchema {
  const schema = ownMember(definitions, name);
  if (!schema) throw failure("ref-unknown", unknownDefinition(name, Object.keys(definitions)));
  return schema;
}

function enterRefs(walk: Walk, count: number): void {
  walk.refDepth += count;
  if (walk.refDepth >= walk.maxDepth)
    throw new MaxDepthExceededError(`Refs are nested ${walk.maxDepth} deep, the maximum depth.`);
}

/**
 * A value that no branch accepts gets the errors of the nearest branch of its own kind. This is on
 * the stack once for each level of data, so it keeps few variables and calls `visit` directly.
 */
function visitUnion(walk: Walk, union: ReadonlySchema, value: unknown): void {
  const candidates = candidatesFor(walk, union, value);
  if (candidates.length > 1) {
    const { verdicts } = knownUnion(walk, union);
    for (let index = 0; !verdicts.has(value); index++) {
      const trial = trialOf(walk, 1);
      visit(trial, enterBranch(trial, candidates[index] as Branch), value);
      if (trial.errorsLeft > 0 || index === candidates.length - 1)
        verdicts.set(value, trial.errorsLeft > 0);
    }
    if (verdicts.get(value)) return;
  }
  const chosen = nearestBranch(walk, union, candidates, value);
  if (chosen) visit(walk, enterBranch(walk, chosen), value);
}

/** The branches of the value's kind. If there is none, the value is an allowed `null` or an error. */
function candidatesFor(walk: Walk, union: ReadonlySchema, value: unknown): Branch[] {
  const { branches, nullable } = knownUnion(walk, union);
  if (value === null && nullable) return [];
  const candidates = branches.filter((branch) => takesKind(walk, branch, value));
  if (!candidates.length) {
    const kinds = [...new Set(branches.map(kindOfBranch))] as JsonKind[];
    if (nullable) kinds.push("null");
    report(walk, "union-mismatch", union, value, ["metadata", "union"], undefined, { kinds });
  }
  return candidates;
}

function trialOf(walk: Walk, errorsLeft: number, onMismatch?: Walk["onMismatch"]): Walk {
  return { ...walk, isTrial: true, errorsLeft, onMismatch };
}

function knownUnion(walk: Walk, union: ReadonlySchema): KnownUnion {
  walk.unions ??= new Map();
  const known = walk.unions.get(union) ?? {
    ...flattenUnion(union, (name) => definitionNamed(walk, name), walk.assertSchema),
    verdicts: new Map(),
  };
  walk.unions.set(union, known);
  return known;
}

function takesKind({ program, extensions }: Walk, branch: Branch, value: unknown): boolean {
  const kind = kindOfBranch(branch);
  const int64 = extensions.includes("int64") ? int64TypeOf(branch.schema) : undefined;
  const json = program ? toJson(value, { type: branch.schema.type, int64 }) : value;
  return !kind || kind === kindOfValue(json);
}

function enterBranch(walk: Walk, { schema, definition, path, refs }: Branch): ReadonlySchema {
  enterRefs(walk, refs);
  const base = definition === undefined ? walk.schemaPath : ["definitions", definition];
  walk.schemaPath = [...base, ...path];
  return schema;
}

/** Inside a trial one error stands for the whole union, so that only the outermost weighs branches. */
function nearestBranch(
  walk: Walk,
  union: ReadonlySchema,
  candidates: readonly Branch[],
  value: unknown,
): Branch | undefined {
  if (candidates.length < 2) return candidates[0];
  if (walk.isTrial) return report(walk, "union-mismatch", union, value, []);
  const distances = candidates.map((branch) => {
    let distance = 0;
    const trial = trialOf(walk, mostErrorsWeighed, (mismatch) => {
      distance += weightOf(
        mismatch,
        mismatch.instancePath.length - walk.instancePath.length,
        value,
      );
    });
    visit(trial, enterBranch(trial, branch), value);
    return distance;
  });
  return candidates[distances.indexOf(Math.min(...distances))];
}

const mostErrorsWeighed = 100;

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

const groups = ["properties", "optionalProperties"] as const;

function visitProperties(
  walk: Walk,
  schema: ReadonlySchema,
  object: JsonObject,
  tag?: string,
): void {
  limitDepth(walk);
  visitChecks(walk, schema, propertiesKeyword(schema), object);
  let known = tag === undefined ? 0 : 1;
  for (const group of groups) {
    const members = schema[group];
    if (!members) continue;
    for (const key of Object.keys(members)) {
      walk.schemaPath.push(group, key);
      if (has(walk, object, key)) {
        known++;
        visit(walk, members[key] as ReadonlySchema, object[key], key);
      } else if (group === "properties") {
        report(walk, "property-missing", schema, object, []);
      }
      walk.schemaPath.pop();
      walk.schemaPath.pop();
    }
  }
  const keys = Object.keys(object);
  if (keys.length !== known && (!schema.additionalProperties || walk.program)) {
    for (const key of keys) {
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

function report(
  walk: Walk,
  code: ValidationCode,
  schema: ReadonlySchema,
  found: unknown,
  keywords: readonly string[],
  key?: string,
  more?: Pick<Mismatch, "check" | "kinds" | "expectedType">,
): undefined {
  if (walk.errorsLeft-- <= 0 || !walk.onMismatch) return;
  const instancePath = walk.instancePath.map(String);
  if (key !== undefined) instancePath.push(key);
  const schemaPath = [...walk.schemaPath, ...keywords];
  walk.onMismatch({ instancePath, schemaPath, code, schema, found, ...more });
}
