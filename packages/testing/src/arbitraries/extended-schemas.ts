import fc from "fast-check";
import { type SchemaArbitraryOptions, schemaArbitrary } from "./schema-arbitrary.js";
import { pick, type Roll, seededRoll, seeds } from "./spellings.js";

type Node = Readonly<Record<string, unknown>>;

/** The options that the schemas of `extendedSchemaArbitrary` need. */
export const withExtensions = { extensions: ["x:checks", "int64", "no-leap-seconds"] } as const;

const integerChecks = [{ minimum: 3, exclusiveMaximum: 100 }, { multipleOf: 7 }, { maximum: 0 }];
const floatChecks = [{ exclusiveMinimum: 0, maximum: 0.5 }, { minimum: -1e30 }];
const checksByType: Readonly<Record<string, readonly object[]>> = {
  boolean: [{}],
  string: [{ minLength: 2, maxLength: 5 }, { pattern: "^[a-f]+-\\d{2}$" }, { pattern: "/" }],
  timestamp: [
    { minimum: "2016-12-31T23:59:59.999Z", exclusiveMaximum: "2030-01-01T00:00:00+01:00" },
  ],
  float32: floatChecks,
  float64: floatChecks,
};

/** Random correct schemas with `x:checks` and 64-bit integers. The checks may rule out every value. */
export function extendedSchemaArbitrary(options?: SchemaArbitraryOptions): fc.Arbitrary<object> {
  return fc
    .tuple(schemaArbitrary(options), seeds())
    .map(([schema, seed]) => extended(schema as Node, seededRoll(seed)));
}

function extended(original: Node, roll: Roll): Node {
  const node = { ...original };
  for (const key of ["elements", "values"]) {
    if (node[key]) node[key] = extended(node[key] as Node, roll);
  }
  for (const key of ["definitions", "properties", "optionalProperties", "mapping"]) {
    const members = Object.entries(node[key] ?? {});
    if (node[key])
      node[key] = Object.fromEntries(
        members.map(([name, member]) => [name, extended(member as Node, roll)]),
      );
  }
  if (node.type && roll(3) === 0) {
    const format = pick(roll, ["int64", "uint64"]);
    const checks = pick(roll, [{}, { minimum: "9007199254740993" }, ...integerChecks]);
    const wide = roll(2) ? { type: format } : { type: "string", metadata: { format } };
    return { ...node, ...wide, ...(roll(2) && { "x:checks": checks }) };
  }
  const checks = roll(2) ? checksFor(node) : [];
  if (checks.length === 0) return node;
  const written = { "x:checks": pick(roll, checks) };
  return { ...node, ...(roll(2) ? written : { metadata: written }) };
}

function checksFor(node: Node): readonly object[] {
  if (typeof node.type === "string") return checksByType[node.type] ?? integerChecks;
  if (node.elements) return [{ minElements: 1, maxElements: 2 }, { uniqueElements: true }];
  if (node.values) return [{ minValues: 2 }, { maxValues: 1 }];
  if (!node.properties && !node.optionalProperties) return [];
  const required = Object.keys(node.properties ?? {}).length;
  return [
    { maxProperties: required + 1 },
    { minProperties: required + (node.optionalProperties ? 1 : 0) },
  ];
}
