import {
  childrenOf,
  type DiscriminatorNode,
  definitionOf,
  isJsonObject,
  type JsonObject,
  nodesOf,
  ownMember,
  type ParsedSchema,
  parsePointer,
  type ReadonlySchema,
  resolveRefs,
  type SchemaNode,
  validate,
} from "@jtdkit/core";

/** The defaults and examples that a schema's author gave. All pass through here, to keep secrets. */
export interface GivenValues {
  /** Whether the node is marked as a secret, or refers to one. */
  isSecret(node: SchemaNode): boolean;
  /** `undefined` if it has none, and `withheld` if that would give a secret away. */
  defaultOf(node: SchemaNode): unknown;
  /** Its examples and then its default, as far as they are valid and may be shown. */
  examplesOf(node: SchemaNode): unknown[];
}

export const withheld: unique symbol = Symbol("withheld");

export function givenValues(schema: ParsedSchema): GivenValues {
  const nodes = nodesOf(schema);
  const partsOf = (node: SchemaNode): SchemaNode[] =>
    node.form === "ref" ? [definitionOf(schema, node.ref)] : childrenOf(node);
  const holders = new Map<SchemaNode, SchemaNode[]>(nodes.map((node) => [node, []]));
  for (const node of nodes) for (const part of partsOf(node)) holders.get(part)?.push(node);
  const holdersOf = (node: SchemaNode): SchemaNode[] => holders.get(node) ?? [];

  const marked = nodes.filter(({ metadata }) => metadata.secret === true);
  const secrets = reachable(marked, (node) => holdersOf(node).filter(({ form }) => form === "ref"));
  const withinSecrets = reachable(secrets, partsOf);
  const aroundSecrets = reachable(marked, holdersOf);

  /** Takes whatever it cannot place for a secret, since a default need not be valid. */
  const holdsSecret = (start: SchemaNode | undefined, value: unknown, tag?: string): boolean => {
    if (!start || secrets.has(start)) return true;
    if (!aroundSecrets.has(start) || value === null) return false;
    const { node } = resolveRefs(schema, start);
    if (typeof value !== "object") return true;
    if (node.form === "discriminator") {
      const name = ownMember(value as JsonObject, node.tag) as string;
      return holdsSecret(node.mapping.get(name), value, node.tag);
    }
    return Object.entries(value).some(
      ([key, member]) => key !== tag && holdsSecret(memberOf(node, key), member),
    );
  };
  const unionOf = (node: SchemaNode): DiscriminatorNode | undefined =>
    holdersOf(node).find((holder) => holder.form === "discriminator");
  const mayShow = (node: SchemaNode, value: unknown): boolean =>
    !withinSecrets.has(node) && !holdsSecret(node, value, unionOf(node)?.tag);

  return {
    isSecret: (node) => secrets.has(node),
    defaultOf(node) {
      const value = node.metadata.default;
      return value === undefined || mayShow(node, value) ? value : withheld;
    },
    examplesOf(node) {
      const { examples, default: byDefault } = node.metadata;
      const union = unionOf(node);
      return [...(Array.isArray(examples) ? examples : []), byDefault]
        .filter((value) => value !== undefined && isJson(value) && mayShow(node, value))
        .map((value) => (union ? withTag(union, node, value) : value))
        .filter((value) => isValid(schema, union ?? node, value));
    },
  };
}

function reachable<T>(starts: Iterable<T>, next: (item: T) => readonly T[]): Set<T> {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

function memberOf(node: SchemaNode, key: string): SchemaNode | undefined {
  if (node.form !== "properties") return childrenOf(node)[0];
  return node.required.get(key) ?? node.optional.get(key);
}

/** YAML has numbers that JSON lacks. */
function isJson(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  return typeof value !== "object" || Object.values(value ?? {}).every(isJson);
}

/** The example of a variant may leave its tag out. */
function withTag({ tag }: DiscriminatorNode, variant: SchemaNode, value: unknown): unknown {
  const tagged = { [tag]: parsePointer(variant.pointer)?.at(-1) };
  return isJsonObject(value) ? { ...tagged, ...value, ...tagged } : undefined;
}

function isValid({ json, extensions }: ParsedSchema, node: SchemaNode, value: unknown): boolean {
  const own = (parsePointer(node.pointer) ?? []).reduce(
    (parent, key) => parent[key] as JsonObject,
    json as JsonObject,
  );
  const whole = { ...own, definitions: json.definitions } as ReadonlySchema;
  return validate(whole, value, { extensions, maxErrors: 1 }).length === 0;
}
