import {
  alternativesOf,
  type DiagnosticError,
  type DiscriminatorNode,
  definitionOf,
  type Extent,
  failure,
  type Inhabited,
  isUnion,
  maxDataDepth,
  memoize,
  type ParsedSchema,
  type ParseOptions,
  type PropertiesNode,
  type RefNode,
  type Resolved,
  requireSchema,
  resolveRefs,
  type SchemaNode,
  type UnionNode,
} from "@jtdkit/core";
import { findExtents } from "./extents.js";

/** What every function of `jtdkit/fuzz` takes. */
export interface FuzzOptions extends ParseOptions {
  /** Make values for this definition instead of the root. */
  readonly ref?: string;
}

export type PropertyEntry = readonly [key: string, node: SchemaNode];

/** A branch of a union, and the extent of its smallest value. */
export interface InhabitedBranch {
  readonly node: Exclude<SchemaNode, RefNode>;
  readonly extent: Extent;
}

/** A variant of a discriminator, with the tag that selects it. */
export interface InhabitedVariant extends InhabitedBranch {
  readonly tag: string;
  readonly name: string;
  readonly node: PropertiesNode;
}

/** What is worked out once for a schema, and used for every value. */
export interface FuzzPlan extends Inhabited {
  readonly schema: ParsedSchema;
  readonly ref: string | undefined;
  readonly root: SchemaNode;
  /** Follows refs. A union is nullable if any of its branches is. */
  readonly resolve: (node: SchemaNode) => Resolved;
  /** What a union comes to, as far as it has values other than `null`, the shallowest first. */
  readonly branchesOf: (union: UnionNode) => readonly InhabitedBranch[];
  /** Whether a node is of the empty form, or a union with such a branch. */
  readonly acceptsAnything: (node: SchemaNode) => boolean;
  readonly membersOf: (node: PropertiesNode) => readonly PropertyEntry[];
  /** Those that have a value, the shallowest first. */
  readonly variantsOf: (union: DiscriminatorNode) => readonly InhabitedVariant[];
}

export const maxSize = 100_000;

export function createFuzzPlan(json: unknown, { ref, extensions }: FuzzOptions): FuzzPlan {
  const schema = requireSchema(json, { extensions });
  const root = ref === undefined ? schema.root : definitionOf(schema, ref);
  const inhabited = findExtents(schema, root);
  if (!fits(inhabited.smallest.get(root), 0)) throw tooLarge(root);
  const alternatives = memoize((node: SchemaNode) => alternativesOf(schema, node));
  return {
    ...inhabited,
    schema,
    ref,
    root,
    resolve(start) {
      const resolved = resolveRefs(schema, start);
      const { node } = resolved;
      return isUnion(node) && alternatives(node).nullable ? { node, nullable: true } : resolved;
    },
    branchesOf: memoize((union) =>
      alternatives(union)
        .nodes.flatMap((node) => {
          const extent = inhabited.smallestNonNull.get(node);
          return extent ? [{ node, extent }] : [];
        })
        .sort(shallowestFirst),
    ),
    acceptsAnything: (node) =>
      alternatives(resolveRefs(schema, node).node).nodes.some(({ form }) => form === "empty"),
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
): InhabitedVariant[] {
  return [...mapping]
    .flatMap(([name, node]) => {
      const extent = smallest.get(node);
      return extent ? [{ tag, name, node, extent }] : [];
    })
    .sort(shallowestFirst);
}

function shallowestFirst(
  { extent: left }: InhabitedBranch,
  { extent: right }: InhabitedBranch,
): number {
  return left.depth - right.depth || left.size - right.size;
}
