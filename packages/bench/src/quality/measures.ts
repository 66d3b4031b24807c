import {
  compile,
  isJsonObject,
  kindOfValue,
  nodesOf,
  type PropertiesNode,
  requireSchema,
  type Schema,
} from "@jtdkit/core";
import { pick, type Roll, seededRoll } from "@jtdkit/testing";

/** The objects of a schema, apart from the variants of its unions. */
export function objectTypes(schema: Schema): PropertiesNode[] {
  const nodes = [...nodesOf(requireSchema(schema))];
  const variants = new Set(
    nodes.flatMap((node) => (node.form === "discriminator" ? [...node.mapping.values()] : [])),
  );
  return nodes.filter(
    (node): node is PropertiesNode => node.form === "properties" && !variants.has(node),
  );
}

/** Every object, variant, union and enum: each is a declaration in generated code. */
export function countDeclarations(schema: Schema): number {
  const forms = new Set(["properties", "discriminator", "enum"]);
  return [...nodesOf(requireSchema(schema))].filter(({ form }) => forms.has(form)).length;
}

/**
 * The pairs of objects that have nine in ten of their members in common. A member is its key, with
 * the keys of the object in it, so that wrappers of different contents are not alike.
 */
export function alikePairs(schema: Schema): [PropertiesNode, PropertiesNode][] {
  const types = objectTypes(schema).map((node) => ({ node, members: new Set(membersOf(node)) }));
  return types.flatMap((one, index) =>
    types.slice(0, index).flatMap((other): [PropertiesNode, PropertiesNode][] => {
      const shared = [...one.members].filter((member) => other.members.has(member)).length;
      const all = one.members.size + other.members.size - shared;
      return shared > 0 && shared >= 0.9 * all ? [[other.node, one.node]] : [];
    }),
  );
}

function membersOf({ required, optional }: PropertiesNode): string[] {
  return [...required, ...optional].map(([key, member]) => {
    let inner = member;
    while (inner.form === "elements") inner = inner.elements;
    if (inner.form === "ref") return `${key}:${inner.ref}`;
    return inner.form === "properties" ? `${key}:{${membersOf(inner).sort()}}` : key;
  });
}

/** The share of the records that the schema accepts, from 0 to 1. */
export function acceptedShare(schema: Schema, records: readonly unknown[]): number {
  const { is } = compile(schema);
  return records.filter((record) => is(record)).length / records.length;
}

/** Copies of the records, each with one key dropped or one value replaced by another kind. */
export function damagedRecords(records: readonly unknown[], count: number): unknown[] {
  const roll = seededRoll(count);
  return Array.from({ length: count }, () => damage(pick(roll, records), roll));
}

function damage(record: unknown, roll: Roll): unknown {
  const copy = structuredClone(record);
  const members: [owner: Record<string, unknown>, key: string][] = [];
  const collect = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    for (const [key, member] of Object.entries(value)) {
      if (isJsonObject(value)) members.push([value as Record<string, unknown>, key]);
      collect(member);
    }
  };
  collect(copy);
  const [owner, key] = pick(roll, members);
  const others = [true, 7, "text", [7], { key: 7 }].filter(
    (other) => kindOfValue(other) !== kindOfValue(owner[key]),
  );
  if (roll(2)) delete owner[key];
  else owner[key] = pick(roll, others);
  return copy;
}
