import {
  type DiagnosticError,
  type DiscriminatorNode,
  definitionOf,
  type Extent,
  failure,
  type Inhabited,
  maxDataDepth,
  memoize,
  type ParsedSchema,
  type ParseOptions,
  type PropertiesNode,
  requireSchema,
  resolveRefs,
  type SchemaNode,
} from "@jtdkit/core";
import { findExtents } from "./extents.js";

export interface FuzzOptions extends ParseOptions {
  /** Make values for this definition instead of the root. */
  readonly ref?: string;
}

export type Member = readonly [key: string, node: SchemaNode];

/** A variant of a union, with the member that selects it. */
export interface Variant {
  readonly tag: string;
  readonly name: string;
  readonly node: PropertiesNode;
  readonly extent: Extent;
}

/** What is worked out once for a schema, and used for every value. */
export interface Plan extends Inhabited {
  readonly schema: ParsedSchema;
  readonly ref: string | undefined;
  readonly root: SchemaNode;
  readonly resolve: (node: SchemaNode) => ReturnType<typeof resolveRefs>;
  readonly membersOf: (node: PropertiesNode) => readonly Member[];
  /** Those that have a value, the shallowest first. */
  readonly variantsOf: (union: DiscriminatorNode) => readonly Variant[];
}

export const maxSize = 100_000;

export function planFor(json: unknown, { ref, extensions }: FuzzOptions): Plan {
  const schema = requireSchema(json, { extensions });
  const root = ref === undefined ? schema.root : definitionOf(schema, ref);
  const inhabited = findExtents(schema, root);
  if (!fits(inhabited.smallest.get(root), 0)) throw tooLarge(root);
  return {
    ...inhabited,
    schema,
    ref,
    root,
    resolve: (node) => resolveRefs(schema, node),
    membersOf: memoize((node) => [...node.required, ...node.optional]),
    variantsOf: memoize((union) => inhabitedVariants(inhabited, union)),
  };
}

/** Whether a value of that extent exists, and is within the limits when put `depth` levels down. */
export function fits(extent: Extent | undefined, depth: number): extent is Extent {
  return extent !== undefined && extent.size <= maxSize && depth + extent.depth <= maxDataDepth;
}

export function tooLarge({ pointer }: SchemaNode): DiagnosticError {
  return failure(
    "value-too-large",
    `Even the simplest value of the schema is past the limit of ${maxSize} parts or ${maxDataDepth} levels.`,
    { pointer },
  );
}

function inhabitedVariants(
  { smallest }: Inhabited,
  { tag, mapping }: DiscriminatorNode,
): Variant[] {
  return [...mapping]
    .flatMap(([name, node]) => {
      const extent = smallest.get(node);
      return extent ? [{ tag, name, node, extent }] : [];
    })
    .sort(
      ({ extent: left }, { extent: right }) => left.depth - right.depth || left.size - right.size,
    );
}
