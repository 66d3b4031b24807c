import { failure } from "../diagnostics/diagnostic.js";
import { didYouMean, quote } from "../diagnostics/wording.js";
import type { Extension } from "../extensions/extensions.js";
import { memoize } from "../memoize.js";
import type { Checks, Int64Type, Schema, Type } from "./schema.js";

/** A correct schema, with every keyword resolved to a typed field. */
export interface ParsedSchema {
  readonly root: SchemaNode;
  readonly definitions: ReadonlyMap<string, SchemaNode>;
  /** The JSON that this was parsed from. */
  readonly json: Schema;
  readonly extensions: readonly Extension[];
}

/** One schema of a parsed document. Switch on `form`. */
export type SchemaNode =
  | EmptyNode
  | RefNode
  | TypeNode
  | EnumNode
  | ElementsNode
  | PropertiesNode
  | ValuesNode
  | DiscriminatorNode;

export interface NodeBase {
  /** Where the node stands in its document, as a JSON Pointer. */
  readonly pointer: string;
  readonly nullable: boolean;
  readonly metadata: Readonly<Record<string, unknown>>;
  /** Its `x:checks`, wherever they were written, if that extension is on. */
  readonly checks?: Checks;
}

/** Accepts any value, unless it has a `union`. */
export interface EmptyNode extends NodeBase {
  readonly form: "empty";
  /** The branches of `metadata.union`, if that extension is on. One of them must accept the value. */
  readonly union?: readonly SchemaNode[];
}

/** Accepts what the definition named `ref` accepts. */
export interface RefNode extends NodeBase {
  readonly form: "ref";
  readonly ref: string;
}

/** A boolean, a number, a string or a timestamp. */
export interface TypeNode extends NodeBase {
  readonly form: "type";
  readonly type: Type;
  /** Narrows a `float64`, or a `string` of digits, to a 64-bit integer: the int64 extension. */
  readonly int64?: Int64Type;
}

/** One of some strings. */
export interface EnumNode extends NodeBase {
  readonly form: "enum";
  readonly values: readonly string[];
}

/** An array. */
export interface ElementsNode extends NodeBase {
  readonly form: "elements";
  readonly elements: SchemaNode;
}

/** An object with known keys. If `additional`, it may have others too. */
export interface PropertiesNode extends NodeBase {
  readonly form: "properties";
  readonly required: ReadonlyMap<string, SchemaNode>;
  readonly optional: ReadonlyMap<string, SchemaNode>;
  readonly additional: boolean;
}

/** An object used as a map. */
export interface ValuesNode extends NodeBase {
  readonly form: "values";
  readonly values: SchemaNode;
}

/** A tagged union: the string under the key `tag` selects a variant from `mapping`. */
export interface DiscriminatorNode extends NodeBase {
  readonly form: "discriminator";
  readonly tag: string;
  readonly mapping: ReadonlyMap<string, PropertiesNode>;
}

/** The definition of that name. The name may come from a user, as with `--ref`. */
export function definitionOf(schema: ParsedSchema, name: string): SchemaNode {
  const definition = schema.definitions.get(name);
  if (definition) return definition;
  throw failure("ref-unknown", unknownDefinition(name, schema.definitions.keys()));
}

export function unknownDefinition(name: string, known: Iterable<string>): string {
  return `Expected the name of a definition, found ${quote(name)}, which is not under "definitions".${didYouMean(name, known)}`;
}

/** Where refs lead. */
export interface Resolved {
  /** The node that has a form of its own. */
  readonly node: Exclude<SchemaNode, RefNode>;
  readonly nullable: boolean;
  /** The last node on the way that allows null. */
  readonly nullSource?: SchemaNode;
}

const resolvedIn = /* @__PURE__ */ memoize((_: ParsedSchema) => new Map<SchemaNode, Resolved>());

/** Follows each ref once, however many chains lead through it. */
export function resolveRefs(schema: ParsedSchema, start: SchemaNode): Resolved {
  const known = resolvedIn(schema);
  const chain: SchemaNode[] = [];
  let node = start;
  while (!known.has(node)) {
    chain.push(node);
    if (node.form !== "ref") break;
    node = definitionOf(schema, node.ref);
  }
  let resolved = known.get(node) ?? ({ node, nullable: false } as Resolved);
  for (const step of chain.reverse()) {
    if (step.nullable && !resolved.nullable)
      resolved = { ...resolved, nullable: true, nullSource: step };
    known.set(step, resolved);
  }
  return resolved;
}

/** Every schema of a document, each after the one that holds it. */
export function nodesOf({ root, definitions }: ParsedSchema): SchemaNode[] {
  const nodes = [root, ...definitions.values()];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

/** The schemas written directly inside a node. */
export function childrenOf(node: SchemaNode): SchemaNode[] {
  switch (node.form) {
    case "elements":
      return [node.elements];
    case "values":
      return [node.values];
    case "properties":
      return [...node.required.values(), ...node.optional.values()];
    case "discriminator":
      return [...node.mapping.values()];
    case "empty":
      return [...(node.union ?? [])];
    default:
      return [];
  }
}
