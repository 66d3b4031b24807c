import fc from "fast-check";
import { type SchemaArbitraryOptions, schemaArbitrary } from "./schema-arbitrary.js";
import { pick, type Roll, seededRoll, seeds } from "./spellings.js";

type Json = Readonly<Record<string, unknown>>;

const otherBranches: readonly Json[] = [
  { type: "string" },
  { type: "timestamp" },
  { type: "uint8", nullable: true },
  { type: "float64" },
  { type: "boolean" },
  { enum: ["a", ""] },
  { elements: { type: "string" } },
  { values: { type: "int8" } },
  { properties: { a: { type: "string" } }, optionalProperties: { b: { type: "boolean" } } },
];

/** Random correct schemas for the `union` extension. Branches often share a kind, and some nest. */
export function unionSchemaArbitrary(options?: SchemaArbitraryOptions): fc.Arbitrary<object> {
  return fc.tuple(schemaArbitrary(options), seeds()).map(([schema, seed]) => {
    const roll = seededRoll(seed);
    const { definitions, ...root } = schema as Json;
    const named = definitions
      ? { definitions: mapValues(definitions, (node) => withUnions(node, roll)) }
      : {};
    return { ...named, ...unionAround(withUnions(root, roll), roll) };
  });
}

function withUnions(node: Json, roll: Roll): Json {
  const changed = withUnionsInside(node, roll);
  return roll(3) === 0 ? unionAround(changed, roll) : changed;
}

function withUnionsInside(original: Json, roll: Roll): Json {
  const node = { ...original };
  for (const key of ["elements", "values"]) {
    if (node[key]) node[key] = withUnions(node[key] as Json, roll);
  }
  for (const key of ["properties", "optionalProperties"]) {
    if (node[key]) node[key] = mapValues(node[key], (member) => withUnions(member, roll));
  }
  if (node.mapping) node.mapping = mapValues(node.mapping, (each) => withUnionsInside(each, roll));
  return node;
}

function unionAround(node: Json, roll: Roll): Json {
  const union = Array.from({ length: roll(4) }, () => ({ ...pick(roll, otherBranches) }));
  return { metadata: { union: union.toSpliced(roll(union.length + 1), 0, node) } };
}

function mapValues(members: unknown, change: (member: Json) => Json): Json {
  return Object.fromEntries(
    Object.entries(members as Record<string, Json>).map(([key, member]) => [key, change(member)]),
  );
}
