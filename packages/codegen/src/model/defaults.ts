/** What `metadata.default` comes to, as JSON, once a type's defaults and its uses' are combined. */
import {
  type Diagnostic,
  describeMismatch,
  failure,
  formatPointer,
  isJsonObject,
  type JsonObject,
  type Mismatch,
  maxSchemaDepth,
  memoize,
  mismatchesAt,
  nodesOf,
  ownMember,
  type ParsedSchema,
  type PropertiesNode,
  resolveRefs,
  type SchemaNode,
} from "@jtdkit/core";
import { allAlongRefs } from "./along-refs.js";
import { nodesHolding } from "./recursion/holding.js";

/** `undefined` stands for no default, since null can be one. One that grows too large throws. */
export interface Defaults {
  /** The nodes that give a node its default: itself, then those that its refs lead through. */
  ownersOf(node: SchemaNode): readonly SchemaNode[];
  /** The default that a node has or inherits through its ref. */
  of(node: SchemaNode): unknown;
  /** The same, but an object that has none still has those of its members. */
  startOf(node: SchemaNode): unknown;
  /** Whether the node's start is a whole value, with every required key. */
  isComplete(node: SchemaNode): boolean;
  /** Whether any default says something about this object or union. */
  reaches(node: SchemaNode): boolean;
  /** What is wrong with the node's own default, once the keys that it leaves out are filled in. */
  mismatchesOf(node: SchemaNode): Mismatch[];
}

const maxParts = 100_000;

interface Completion extends Pick<Defaults, "ownersOf"> {
  readonly schema: ParsedSchema;
  /** The nodes with a default somewhere in them. */
  readonly holders: ReadonlySet<SchemaNode>;
  readonly reached: Set<SchemaNode>;
  /** The members whose defaults are being filled in. A type that holds itself would never end. */
  readonly filling: Set<SchemaNode>;
  /** The nodes whose defaults are being completed, which must not apply inside themselves. */
  readonly applying: Set<SchemaNode>;
  readonly pointer: string;
  parts: number;
}

/** The defaults that fit their own schemas. Each other one gets a warning, and joins `ignored`. */
export function fittingDefaults(
  schema: ParsedSchema,
  warn: (warning: Diagnostic) => void,
  ignored: Set<SchemaNode> = new Set(),
): Defaults {
  // A default that relied on one that is ignored may in turn lack a key.
  for (;;) {
    const defaults = defaultsOf(schema, ignored);
    const misfits = nodesOf(schema)
      .filter((node) => hasOwnDefault(node) && !ignored.has(node))
      .flatMap((node) => defaults.mismatchesOf(node).map((mismatch) => ({ node, mismatch })));
    if (misfits.length === 0) return defaults;
    for (const { node, mismatch } of misfits) {
      ignored.add(node);
      warn({
        severity: "warning",
        code: "default-invalid",
        message: `The default does not fit its own schema, and is ignored. ${describeMismatch(mismatch)}`,
        pointer: `${node.pointer}/metadata/default${formatPointer(mismatch.instancePath)}`,
      });
    }
  }
}

/** The defaults as they are written, but for those of the `ignored` nodes. */
export function defaultsOf(schema: ParsedSchema, ignored?: ReadonlySet<SchemaNode>): Defaults {
  const isOwner = (node: SchemaNode): boolean => hasOwnDefault(node) && !ignored?.has(node);
  const holders = nodesHolding(schema, isOwner);
  const ownersOf = allAlongRefs(schema, (node) => (isOwner(node) ? node : undefined));
  const reached = new Set<SchemaNode>();
  const startOf = memoize((node: SchemaNode): unknown => {
    if (!holders.has(node)) return undefined;
    const progress = { filling: new Set([node]), applying: new Set<SchemaNode>(), parts: 0 };
    const completion = { schema, holders, ownersOf, reached, pointer: node.pointer, ...progress };
    return complete(completion, node, undefined);
  });
  const unvisited = new Set(holders);
  return {
    ownersOf,
    startOf,
    of: (node) => (ownersOf(node).length > 0 ? startOf(node) : undefined),
    isComplete: (node) =>
      startOf(node) !== undefined && mismatchesAt(schema, node, startOf(node)).length === 0,
    reaches(node) {
      for (const holder of unvisited) startOf(holder);
      unvisited.clear();
      return reached.has(node);
    },
    mismatchesOf: (node) =>
      mismatchesAt(schema, node, startOf(node)).filter(
        // What was filled in from another default is reported there.
        ({ code, instancePath }) =>
          code === "property-missing" || valueAt(node.metadata.default, instancePath) !== undefined,
      ),
  };
}

export function hasOwnDefault(node: SchemaNode): boolean {
  return node.metadata.default !== undefined;
}

/** `given` over the node's own defaults, with those of its members and items filled in. */
function complete(completion: Completion, start: SchemaNode, given: unknown): unknown {
  const { schema, applying, pointer } = completion;
  if (++completion.parts > maxParts || completion.filling.size > maxSchemaDepth) {
    const message = `Expected a default of at most ${maxParts} parts and ${maxSchemaDepth} levels, found a larger one.`;
    throw failure("default-too-large", message, { pointer });
  }
  const { node } = resolveRefs(schema, start);
  const applied: SchemaNode[] = [];
  let value = given;
  for (const owner of unappliedDefaults(completion, start)) {
    const overlaid = overlay(schema, node, value, owner.metadata.default);
    if (overlaid !== value) applied.push(owner);
    value = overlaid;
  }
  for (const owner of applied) applying.add(owner);
  const whole = completeParts(completion, node, value);
  for (const owner of applied) applying.delete(owner);
  return whole;
}

function unappliedDefaults({ ownersOf, applying }: Completion, node: SchemaNode): SchemaNode[] {
  return ownersOf(node).filter((owner) => !applying.has(owner));
}

function completeParts(completion: Completion, node: SchemaNode, value: unknown): unknown {
  if (node.form === "properties") return completeObject(completion, node, value);
  if (node.form === "elements" && Array.isArray(value)) {
    return value.map((item) => complete(completion, node.elements, item));
  }
  if (!isJsonObject(value)) return value;
  if (node.form === "values") {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, complete(completion, node.values, item)]),
    );
  }
  const variant = variantOf(node, value);
  if (!variant) return value;
  completion.reached.add(node);
  return complete(completion, variant, value);
}

function completeObject(completion: Completion, node: PropertiesNode, value: unknown): unknown {
  if (value !== undefined && !isJsonObject(value)) return value;
  const { schema, holders, filling, reached } = completion;
  const members = new Map(Object.entries(value ?? {}));
  for (const [key, member] of [...node.required, ...node.optional]) {
    if (members.has(key)) {
      members.set(key, complete(completion, member, members.get(key)));
      continue;
    }
    if (!holders.has(member) || filling.has(member)) continue;
    const isAlwaysThere = node.required.has(key) && !resolveRefs(schema, member).nullable;
    if (!isAlwaysThere && unappliedDefaults(completion, member).length === 0) continue;
    filling.add(member);
    const filled = complete(completion, member, undefined);
    filling.delete(member);
    if (filled !== undefined) members.set(key, filled);
  }
  if (value === undefined && members.size === 0) return undefined;
  reached.add(node);
  return Object.fromEntries(members);
}

/** An object overrides key by key. Anything else, another variant too, replaces what is below. */
function overlay(schema: ParsedSchema, start: SchemaNode, upper: unknown, lower: unknown): unknown {
  if (upper === undefined) return lower;
  if (!isJsonObject(upper) || !isJsonObject(lower)) return upper;
  const { node } = resolveRefs(schema, start);
  const both = { ...lower, ...upper };
  const object = node.form === "properties" ? node : variantOf(node, both);
  if (!object || variantOf(node, both) !== variantOf(node, lower)) return upper;
  return Object.fromEntries(
    Object.entries(both).map(([key, value]) => {
      const member = object.required.get(key) ?? object.optional.get(key);
      const [above, below] = [ownMember(upper, key), ownMember(lower, key)];
      return [key, member ? overlay(schema, member, above, below) : value];
    }),
  );
}

function variantOf(node: SchemaNode, value: JsonObject): PropertiesNode | undefined {
  if (node.form !== "discriminator") return undefined;
  return node.mapping.get(ownMember(value, node.tag) as string);
}

function valueAt(json: unknown, path: readonly string[]): unknown {
  return path.reduce((part, key) => (part ? ownMember(part as JsonObject, key) : undefined), json);
}
