import {
  DiagnosticError,
  type DiscriminatorNode,
  definitionOf,
  type Extent,
  explainNoValue,
  failure,
  findInhabited,
  type Inhabited,
  maxDataDepth,
  type ParsedSchema,
  type PropertiesNode,
  requireSchema,
  resolveRefs,
  type SchemaNode,
} from "@jtdkit/core";

export interface FuzzOptions {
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
  readonly root: SchemaNode;
  readonly resolve: (node: SchemaNode) => ReturnType<typeof resolveRefs>;
  readonly membersOf: (node: PropertiesNode) => readonly Member[];
  /** Those that have a value, the shallowest first. */
  readonly variantsOf: (union: DiscriminatorNode) => readonly Variant[];
}

const maxSize = 100_000;

export function planFor(json: unknown, { ref }: FuzzOptions): Plan {
  const schema = requireSchema(json);
  const root = ref === undefined ? schema.root : definitionOf(schema, ref);
  const inhabited = findInhabited(schema);
  requireValue(schema, inhabited, root);
  return {
    ...inhabited,
    root,
    resolve: remembered((node) => resolveRefs(schema, node)),
    membersOf: remembered((node) => [...node.required, ...node.optional]),
    variantsOf: remembered((union) => inhabitedVariants(inhabited, union)),
  };
}

/** Whether a value of that extent exists, and is within the limits when put `depth` levels down. */
export function fits(extent: Extent | undefined, depth: number): extent is Extent {
  return extent !== undefined && extent.size <= maxSize && depth + extent.depth <= maxDataDepth;
}

function requireValue(schema: ParsedSchema, inhabited: Inhabited, root: SchemaNode): void {
  const extent = inhabited.smallest.get(root);
  if (!extent) throw new DiagnosticError([explainNoValue(schema, inhabited, root)]);
  if (fits(extent, 0)) return;
  throw failure(
    "value-too-large",
    `Even the simplest value of the schema is past the limit of ${maxSize} parts or ${maxDataDepth} levels.`,
    { pointer: root.pointer },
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

function remembered<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
