import {
  type EnumNode,
  memoize,
  type ParsedSchema,
  type RefNode,
  type Resolved,
  resolveRefs,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import { type ObjectNode, type ObjectShape, shapesOf } from "./object-shape.js";
import type { Members, Sample } from "./sample.js";
import { type ScalarSet, scalarSet, smallestScalar } from "./scalars/scalar-set.js";

export type FormNode = Exclude<SchemaNode, RefNode>;

/** One of the two schemas, with all that is worked out once for each of its nodes. */
export interface Side {
  readonly schema: ParsedSchema;
  readonly resolve: (node: SchemaNode) => Resolved;
  readonly shapesOf: (node: ObjectNode) => ReadonlyMap<string, ObjectShape>;
  readonly scalarsOf: (node: TypeNode | EnumNode) => ScalarSet;
  readonly smallestScalar: (node: TypeNode | EnumNode) => Sample | undefined;
  /** The smallest value of each list, object, map and union that has one. */
  readonly containers: Map<SchemaNode, Sample>;
  /** The smallest values of each shape's required keys, if all have one. Void once `containers` changes. */
  requiredMembers: WeakMap<ObjectShape, Members | undefined>;
}

export function createSide(schema: ParsedSchema): Side {
  const scalarsOf = memoize((node: TypeNode | EnumNode) => scalarSet(node, schema.extensions));
  return {
    schema,
    resolve: (node) => resolveRefs(schema, node),
    shapesOf: memoize(shapesOf),
    scalarsOf,
    smallestScalar: memoize((node) => smallestScalar(scalarsOf(node))),
    containers: new Map(),
    requiredMembers: new WeakMap(),
  };
}
