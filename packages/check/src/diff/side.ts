import {
  definitionOf,
  type EnumNode,
  type ParsedSchema,
  type RefNode,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import { type ObjectNode, type ObjectShape, shapesOf } from "./object-shape.js";
import type { Sample } from "./sample.js";
import { type ScalarSet, scalarSet, smallestScalar } from "./scalars/scalar-set.js";

export type FormNode = Exclude<SchemaNode, RefNode>;

export interface Resolved {
  readonly node: FormNode;
  /** The last node along the refs that is nullable. */
  readonly nullSource: SchemaNode | undefined;
}

/** One of the two schemas, with all that is worked out once for each of its nodes. */
export interface Side {
  readonly schema: ParsedSchema;
  readonly resolve: (node: SchemaNode) => Resolved;
  readonly shapesOf: (node: ObjectNode) => ReadonlyMap<string, ObjectShape>;
  readonly scalarsOf: (node: TypeNode | EnumNode) => ScalarSet;
  readonly smallestScalar: (node: TypeNode | EnumNode) => Sample | undefined;
  /** The smallest value of each list, object, map and union that has one. */
  readonly containers: Map<SchemaNode, Sample>;
}

export function createSide(schema: ParsedSchema): Side {
  const scalarsOf = remembered((node: TypeNode | EnumNode) => scalarSet(node, schema.extensions));
  return {
    schema,
    resolve: resolver(schema),
    shapesOf: remembered(shapesOf),
    scalarsOf,
    smallestScalar: remembered((node) => smallestScalar(scalarsOf(node))),
    containers: new Map(),
  };
}

/** Follows each ref once, however many chains lead through it. */
function resolver(schema: ParsedSchema): Side["resolve"] {
  const known = new Map<SchemaNode, Resolved>();
  return (start) => {
    const chain: SchemaNode[] = [];
    let end = start;
    for (; end.form === "ref" && !known.has(end); end = definitionOf(schema, end.ref)) {
      chain.push(end);
    }
    let resolved = known.get(end) ?? {
      node: end as FormNode,
      nullSource: end.nullable ? end : undefined,
    };
    for (const ref of chain.reverse()) {
      if (ref.nullable && !resolved.nullSource) resolved = { ...resolved, nullSource: ref };
      known.set(ref, resolved);
    }
    return resolved;
  };
}

export function remembered<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
