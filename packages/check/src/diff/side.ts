import {
  type EnumNode,
  isUnion,
  kindsOf,
  memoize,
  type ParsedSchema,
  type RefNode,
  type Resolved,
  resolveRefs,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import type { DiffReaders } from "./change.js";
import { type ObjectNode, type ObjectShape, shapesOf } from "./object-shape.js";
import type { MemberSamples, ValueSample } from "./samples/sample.js";
import { type ScalarSet, scalarSet, smallestScalar } from "./scalars/scalar-set.js";

export type FormNode = Exclude<SchemaNode, RefNode>;

/**
 * What a schema stands for: the values that it accepts (`strict`), those of them that hold only
 * declared keys (`writer`), or the values that its generated decoders accept.
 */
export type SideRole = DiffReaders | "writer";

/** One of the two schemas, with all that is worked out once for each of its nodes. */
export interface Side {
  readonly schema: ParsedSchema;
  readonly role: SideRole;
  readonly resolve: (node: SchemaNode) => Resolved;
  readonly shapesOf: (node: ObjectNode) => ReadonlyMap<string, ObjectShape>;
  readonly scalarsOf: (node: TypeNode | EnumNode) => ScalarSet;
  readonly smallestScalar: (node: TypeNode | EnumNode) => ValueSample | undefined;
  /** The smallest value of each list, object, map and union that has one. */
  readonly containers: Map<SchemaNode, ValueSample>;
  /** The smallest values of each shape's required keys, if all have one. Cleared when `containers` changes. */
  requiredMembers: WeakMap<ObjectShape, MemberSamples | undefined>;
}

/** Whether a node accepts every value. A union has the empty form too, and does not. */
export function isAny(node: SchemaNode): boolean {
  return node.form === "empty" && !isUnion(node);
}

export function createSide(schema: ParsedSchema, role: SideRole = "strict"): Side {
  const scalarsOf = memoize((node: TypeNode | EnumNode) => scalarSet(node, schema.extensions));
  return {
    schema,
    role,
    resolve(start) {
      const resolved = resolveRefs(schema, start);
      const { node, nullSource } = resolved;
      const hasNullBranch = !nullSource && isUnion(node) && kindsOf(schema, node).has("null");
      return hasNullBranch ? { ...resolved, nullSource: node } : resolved;
    },
    shapesOf: memoize((node) => shapesOf(node, role === "strict" ? undefined : role !== "writer")),
    scalarsOf,
    smallestScalar: memoize((node) => smallestScalar(scalarsOf(node))),
    containers: new Map(),
    requiredMembers: new WeakMap(),
  };
}
