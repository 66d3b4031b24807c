import { type JsonKind, jsonKinds, kindOfType } from "../json/kinds.js";
import {
  definitionOf,
  type EmptyNode,
  type ParsedSchema,
  type RefNode,
  type SchemaNode,
} from "./model.js";

/** A node of the `union` extension. It accepts what any of its branches accepts. */
export interface UnionNode extends EmptyNode {
  readonly union: readonly SchemaNode[];
}

/** False for every node while the `union` extension is off. It does not follow refs. */
export function isUnion(node: SchemaNode): node is UnionNode {
  return node.form === "empty" && node.union !== undefined;
}

/** What a node comes to, once its refs are followed and its unions are flattened. */
export interface Alternatives {
  /** Each once, in the order written. None is a ref or a union. */
  readonly nodes: readonly Exclude<SchemaNode, RefNode>[];
  /** Whether a node on the way, or one of `nodes`, is nullable. */
  readonly nullable: boolean;
}

/** A node that is no union has one alternative: itself, or what its refs lead to. */
export function alternativesOf(schema: ParsedSchema, start: SchemaNode): Alternatives {
  const nodes: Exclude<SchemaNode, RefNode>[] = [];
  let nullable = false;
  const seen = new Set<SchemaNode>();
  const pending = [start];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    nullable ||= node.nullable;
    if (node.form === "ref") pending.push(definitionOf(schema, node.ref));
    else if (isUnion(node)) for (const branch of node.union.toReversed()) pending.push(branch);
    else nodes.push(node);
  }
  return { nodes, nullable };
}

/** The JSON kinds that a node accepts some value of, through refs and unions, `null` included. */
export function kindsOf(schema: ParsedSchema, node: SchemaNode): ReadonlySet<JsonKind> {
  const { nodes, nullable } = alternativesOf(schema, node);
  const kinds = new Set(nodes.flatMap(kindsOfForm));
  return nullable ? kinds.add("null") : kinds;
}

function kindsOfForm(node: Exclude<SchemaNode, RefNode>): readonly JsonKind[] {
  if (node.form === "empty") return jsonKinds;
  if (node.form === "type") return [kindOfType(node.type)];
  if (node.form === "enum") return ["string"];
  return [node.form === "elements" ? "array" : "object"];
}
