import {
  childrenOf,
  type DiscriminatorNode,
  isJsonObject,
  isUnion,
  type JsonObject,
  mismatchesAt,
  nodesOf,
  ownMember,
  type ParsedSchema,
  parsePointer,
  resolveRefs,
  type SchemaNode,
} from "@jtdkit/core";
import { holdersOf, nodesHolding, partsOf, reachable } from "../model/recursion/holding.js";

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
  const isMarked = ({ metadata }: SchemaNode): boolean => metadata.secret === true;
  const secrets = reachable(nodesOf(schema).filter(isMarked), (node) =>
    holdersOf(schema, node).filter(({ form }) => form === "ref"),
  );
  const withinSecrets = reachable(secrets, (node) => partsOf(schema, node));
  const aroundSecrets = nodesHolding(schema, isMarked);

  /** Takes whatever it cannot place for a secret, since a default need not be valid. */
  const holdsSecret = (start: SchemaNode | undefined, value: unknown, tag?: string): boolean => {
    if (!start || secrets.has(start)) return true;
    if (!aroundSecrets.has(start) || value === null) return false;
    const { node } = resolveRefs(schema, start);
    if (typeof value !== "object" || isUnion(node)) return true;
    if (node.form === "discriminator") {
      const name = ownMember(value as JsonObject, node.tag) as string;
      return holdsSecret(node.mapping.get(name), value, node.tag);
    }
    return Object.entries(value).some(
      ([key, member]) => key !== tag && holdsSecret(memberOf(node, key), member),
    );
  };
  const unionOf = (node: SchemaNode): DiscriminatorNode | undefined =>
    holdersOf(schema, node).find((holder) => holder.form === "discriminator");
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
        .filter((value) => mismatchesAt(schema, node, value).length === 0);
    },
  };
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
