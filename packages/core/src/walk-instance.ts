import { failure } from "./diagnostic.js";
import { isJsonObject, type JsonObject, ownMember } from "./json.js";
import { maxDataDepth } from "./limits.js";
import { unknownDefinition } from "./model.js";
import { formatPointer } from "./pointer.js";
import { fitsType } from "./primitives.js";
import type { Schema, Type } from "./schema.js";
import { ruleMessages } from "./schema-rules.js";

/** An error indicator of RFC 8927 §3.2, as unescaped tokens. */
export interface ValidationError {
  instancePath: string[];
  schemaPath: string[];
}

export interface ValidationConfig {
  /** Throw `MaxDepthExceededError` on entering this many nested refs. 0 means no bound. */
  maxDepth?: number;
  /** Stop after this many errors. 0 means no bound. */
  maxErrors?: number;
  /** Validate against this definition instead of the root. */
  ref?: string;
}

export class MaxDepthExceededError extends Error {
  override readonly name: string = "MaxDepthExceededError";
}

export type ValidationCode =
  | "type-mismatch"
  | "enum-mismatch"
  | "not-array"
  | "not-object"
  | "property-missing"
  | "property-unknown"
  | "tag-missing"
  | "tag-not-string"
  | "tag-unknown";

/** The keywords of all forms at once, so that each is read once rather than guarded and then read. */
export interface Keywords {
  readonly nullable?: boolean;
  readonly ref?: string;
  readonly type?: Type;
  readonly enum?: readonly string[];
  readonly elements?: Keywords;
  readonly properties?: Members;
  readonly optionalProperties?: Members;
  readonly additionalProperties?: boolean;
  readonly values?: Keywords;
  readonly discriminator?: string;
  readonly mapping?: Members;
}

type Members = Readonly<Record<string, Keywords>>;

/** An indicator, with all that a sentence about it needs. */
export interface Mismatch extends ValidationError {
  readonly code: ValidationCode;
  readonly schema: Keywords;
  readonly found: unknown;
}

interface Walk {
  readonly definitions: Members;
  readonly maxDepth: number;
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
  schema: Schema,
  instance: unknown,
  config: ValidationConfig,
  onMismatch: (mismatch: Mismatch) => void,
): void {
  const walk: Walk = {
    definitions: schema.definitions ?? {},
    maxDepth: config.maxDepth || Infinity,
    onMismatch,
    instancePath: [],
    ancestors: [],
    schemaPath: config.ref === undefined ? [] : ["definitions", config.ref],
    refDepth: 0,
    errorsLeft: config.maxErrors || Infinity,
  };
  visit(walk, config.ref === undefined ? schema : definition(walk, config.ref), instance);
}

function visit(walk: Walk, schema: Keywords, value: unknown): void {
  if (value === null && schema.nullable) return;
  if (schema.type !== undefined) {
    if (!fitsType(schema.type, value)) report(walk, "type-mismatch", schema, value, ["type"]);
  } else if (schema.properties || schema.optionalProperties) {
    const keyword = schema.properties ? "properties" : "optionalProperties";
    if (isJsonObject(value)) visitProperties(walk, schema, value);
    else report(walk, "not-object", schema, value, [keyword]);
  } else if (schema.ref !== undefined) {
    visitRef(walk, schema, value);
  } else if (schema.enum) {
    const known = typeof value === "string" && schema.enum.includes(value);
    if (!known) report(walk, "enum-mismatch", schema, value, ["enum"]);
  } else if (schema.elements) {
    if (Array.isArray(value)) visitElements(walk, schema.elements, value);
    else report(walk, "not-array", schema, value, ["elements"]);
  } else if (schema.values) {
    if (isJsonObject(value)) visitValues(walk, schema.values, value);
    else report(walk, "not-object", schema, value, ["values"]);
  } else if (schema.discriminator !== undefined) {
    if (isJsonObject(value)) visitUnion(walk, schema, schema.discriminator, value);
    else report(walk, "not-object", schema, value, ["discriminator"]);
  }
}

/** A loop rather than recursion, because a chain of refs may be longer than the stack. */
function visitRef(walk: Walk, start: Keywords, value: unknown): void {
  const { schemaPath, refDepth } = walk;
  const chain = new Set<string>();
  let schema = start;
  while (schema.ref !== undefined && !(value === null && schema.nullable)) {
    const name = schema.ref;
    if (++walk.refDepth >= walk.maxDepth) {
      throw new MaxDepthExceededError(`Refs are nested ${walk.maxDepth} deep, the maximum depth.`);
    }
    // With a bound on depth, a cycle runs into that bound, which is what its callers catch.
    if (chain.has(name) && walk.maxDepth === Infinity) {
      throw failure("ref-cycle", ruleMessages["ref-cycle"]([...chain, name]));
    }
    chain.add(name);
    schema = definition(walk, name);
    walk.schemaPath = ["definitions", name];
  }
  visit(walk, schema, value);
  walk.schemaPath = schemaPath;
  walk.refDepth = refDepth;
}

function definition({ definitions }: Walk, name: string): Keywords {
  const schema = ownMember(definitions, name);
  if (schema) return schema;
  throw failure("ref-unknown", unknownDefinition(name, Object.keys(definitions)));
}

function visitElements(walk: Walk, schema: Keywords, items: readonly unknown[]): void {
  enter(walk, items);
  walk.schemaPath.push("elements");
  // An array too large for memory offers its items through `entries` alone.
  for (const [index, item] of items.entries()) {
    if (isFull(walk)) break;
    visitMember(walk, schema, index, item);
  }
  walk.schemaPath.pop();
  walk.ancestors.pop();
}

function visitValues(walk: Walk, schema: Keywords, object: JsonObject): void {
  enter(walk, object);
  walk.schemaPath.push("values");
  for (const key of Object.keys(object)) visitMember(walk, schema, key, object[key]);
  walk.schemaPath.pop();
  walk.ancestors.pop();
}

function visitProperties(walk: Walk, schema: Keywords, object: JsonObject, tag?: string): void {
  enter(walk, object);
  visitDeclared(walk, schema, "properties", object);
  visitDeclared(walk, schema, "optionalProperties", object);
  if (!schema.additionalProperties) {
    for (const key of Object.keys(object)) {
      const declared =
        ownMember(schema.properties, key) ?? ownMember(schema.optionalProperties, key);
      if (!declared && key !== tag) report(walk, "property-unknown", schema, object, [], key);
    }
  }
  walk.ancestors.pop();
}

function visitDeclared(
  walk: Walk,
  schema: Keywords,
  group: "properties" | "optionalProperties",
  object: JsonObject,
): void {
  const members = schema[group];
  if (!members) return;
  for (const key of Object.keys(members)) {
    walk.schemaPath.push(group, key);
    if (Object.hasOwn(object, key)) visitMember(walk, members[key] as Keywords, key, object[key]);
    else if (group === "properties") report(walk, "property-missing", schema, object, []);
    walk.schemaPath.pop();
    walk.schemaPath.pop();
  }
}

function visitUnion(walk: Walk, schema: Keywords, tag: string, object: JsonObject): void {
  const value = object[tag];
  if (!Object.hasOwn(object, tag)) {
    report(walk, "tag-missing", schema, object, ["discriminator"]);
  } else if (typeof value !== "string") {
    report(walk, "tag-not-string", schema, value, ["discriminator"], tag);
  } else {
    const variant = ownMember(schema.mapping, value);
    if (variant) {
      walk.schemaPath.push("mapping", value);
      visitProperties(walk, variant, object, tag);
      walk.schemaPath.length -= 2;
    } else {
      report(walk, "tag-unknown", schema, value, ["mapping"], tag);
    }
  }
}

function visitMember(walk: Walk, schema: Keywords, key: string | number, value: unknown): void {
  if (isFull(walk)) return;
  walk.instancePath.push(key);
  visit(walk, schema, value);
  walk.instancePath.pop();
}

/** Cycles are looked for only at the depth limit, which every endless walk reaches. */
function enter({ ancestors, instancePath }: Walk, container: unknown): void {
  if (ancestors.push(container) <= maxDataDepth) return;
  const repeat = ancestors.findIndex((ancestor, depth) => ancestors.indexOf(ancestor) < depth);
  if (repeat < 0) {
    throw failure(
      "data-too-deep",
      `The data nests deeper than the limit of ${maxDataDepth} levels.`,
    );
  }
  throw failure("data-cyclic", "Expected JSON, found a value that contains itself.", {
    pointer: formatPointer(instancePath.slice(0, repeat)),
  });
}

function isFull(walk: Walk): boolean {
  return walk.errorsLeft <= 0;
}

function report(
  walk: Walk,
  code: ValidationCode,
  schema: Keywords,
  found: unknown,
  keywords: readonly string[],
  key?: string,
): void {
  if (isFull(walk)) return;
  const instancePath = walk.instancePath.map(String);
  if (key !== undefined) instancePath.push(key);
  walk.errorsLeft--;
  walk.onMismatch({
    instancePath,
    schemaPath: [...walk.schemaPath, ...keywords],
    code,
    schema,
    found,
  });
}
