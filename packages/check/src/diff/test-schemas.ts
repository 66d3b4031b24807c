/** For tests: pairs of schemas that differ by a few edits, or by none that changes their meaning. */
import { isJsonObject, type JsonObject, parseSchema } from "@jtdkit/core";
import { pick, type Roll, shuffled } from "@jtdkit/testing";

const moment = "1970-01-01T00:00:00Z";
const keys = ["a", "b", "__proto__"];
const words = ["a", "b", "", moment];
const types = ["boolean", "string", "timestamp", "float32", "float64", "int8", "uint8", "int16"];
const definitionNames = ["p", "q"];

const some = <T>(roll: Roll, items: readonly T[]): T[] =>
  shuffled(roll, items).slice(roll(items.length + 1));

function randomObject(roll: Roll, depth: number, tag?: string): JsonObject {
  const members = some(roll, keys)
    .filter((key) => key !== tag)
    .map((key) => [key, randomNode(roll, depth - 1)]);
  const cut = roll(members.length + 1);
  return {
    properties: Object.fromEntries(members.slice(0, cut)),
    optionalProperties: Object.fromEntries(members.slice(cut)),
    additionalProperties: roll(3) === 0,
  };
}

/** The few keys and words make forms overlap far more often than real schemas do. */
function randomNode(roll: Roll, depth: number): JsonObject {
  const forms: (() => JsonObject)[] = [
    () => (roll(2) ? {} : { discriminator: "a", mapping: {} }),
    () => ({ type: pick(roll, types) }),
    () => ({ enum: shuffled(roll, words).slice(1 + roll(3)) }),
    () => ({ ref: pick(roll, definitionNames) }),
    () => ({ elements: randomNode(roll, depth - 1) }),
    () => ({ values: randomNode(roll, depth - 1) }),
    () => randomObject(roll, depth),
    () => randomObject(roll, depth),
    () => {
      const discriminator = pick(roll, keys.slice(0, 2));
      const variants = some(roll, words).map((word) => [
        word,
        randomObject(roll, depth, discriminator),
      ]);
      return { discriminator, mapping: Object.fromEntries(variants) };
    },
  ];
  const node = pick(roll, depth > 0 ? forms : forms.slice(0, 4))();
  return roll(5) ? node : { ...node, nullable: true };
}

function isCorrect(schema: JsonObject): boolean {
  const result = parseSchema(schema, { extensions: ["x:checks"] });
  return result.ok && result.schema.root.form !== "empty";
}

export function randomSchema(roll: Roll): JsonObject {
  for (;;) {
    const definitions = definitionNames.map((name) => [name, randomNode(roll, 1 + roll(2))]);
    const schema = {
      definitions: Object.fromEntries(definitions),
      ...randomNode(roll, 1 + roll(2)),
    };
    if (isCorrect(schema)) return schema;
  }
}

function nodesOf(schema: JsonObject): JsonObject[] {
  const nodes = [schema];
  for (const node of nodes) {
    const groups = [node.definitions, node.properties, node.optionalProperties, node.mapping];
    const members = groups.filter(isJsonObject).flatMap((group) => Object.values(group));
    nodes.push(...[node.elements, node.values, ...members].filter(isJsonObject));
  }
  return nodes;
}

/** Gives a node's replacement, or nothing where it does not apply. */
export type Edit = (node: JsonObject, roll: Roll, root: JsonObject) => JsonObject | undefined;

const group = (members: unknown): Record<string, JsonObject> =>
  (members ?? {}) as Record<string, JsonObject>;

/** Applies `count` edits at random places, leaving the schema correct. */
export function edited(
  schema: JsonObject,
  edits: readonly Edit[],
  roll: Roll,
  count: number,
): JsonObject {
  let result = schema;
  for (let tries = 0, left = count; left > 0 && tries < 20 * count; tries++) {
    const root: JsonObject = JSON.parse(JSON.stringify(result));
    const node = pick(roll, nodesOf(root));
    const { definitions, ...own } = node;
    const replacement = pick(roll, edits)(own, roll, root);
    if (!replacement) continue;
    for (const keyword of Object.keys(own)) delete node[keyword];
    Object.assign(node, replacement);
    if (!isCorrect(root)) continue;
    result = root;
    left--;
  }
  return result;
}

export const addChecks: Edit = (node, roll) => {
  const counts = (noun: string): JsonObject => ({
    [`min${noun}`]: roll(3),
    [`max${noun}`]: roll(4),
  });
  const bound = (): number => pick(roll, [-1, 0, 1, 2, 3, 0.5]);
  const instant = (): string =>
    pick(roll, [moment, "1970-01-01T00:00:00.5Z", "1970-01-01T00:00:01Z"]);
  const bounds = (one: () => unknown): JsonObject => ({
    [roll(2) ? "minimum" : "exclusiveMinimum"]: one(),
    [roll(2) ? "maximum" : "exclusiveMaximum"]: one(),
  });
  const offers = [
    { ...counts("Elements"), uniqueElements: true },
    counts("Values"),
    counts("Properties"),
    counts("Length"),
    bounds(bound),
    { ...bounds(bound), multipleOf: 2 + roll(2) },
    bounds(instant),
  ];
  const fitting = offers
    .map((offer) => ({
      ...node,
      "x:checks": Object.fromEntries(some(roll, Object.entries(offer))),
    }))
    .filter((checked) => Object.keys(checked["x:checks"]).length > 0);
  return shuffled(roll, fitting).find((checked) =>
    isCorrect({ definitions: { p: {}, q: {} }, ...checked }),
  );
};

/** Edits that may or may not change the meaning. */
export const mutations: readonly Edit[] = [
  (_, roll) => randomNode(roll, roll(3)),
  (node) => ({ ...node, nullable: !node.nullable }),
  (node, roll) => (node.type ? { ...node, type: pick(roll, types) } : undefined),
  (node, roll) => (node.enum ? { ...node, enum: some(roll, words) } : undefined),
  (node, roll) => (node.enum ? { type: pick(roll, ["string", "timestamp"]) } : undefined),
  (node) => ({ ...node, additionalProperties: !node.additionalProperties }),
  (node, roll) => {
    const members = some(
      roll,
      Object.entries({ ...group(node.properties), ...group(node.optionalProperties) }),
    );
    const cut = roll(members.length + 1);
    const [properties, optionalProperties] = [members.slice(0, cut), members.slice(cut)].map(
      Object.fromEntries,
    );
    return { ...node, properties, optionalProperties };
  },
  (node, roll) => ({
    ...node,
    mapping: Object.fromEntries(some(roll, Object.entries(group(node.mapping)))),
  }),
  (node, roll) => {
    const members = Object.values({ ...group(node.properties), ...group(node.optionalProperties) });
    return node.mapping || node.properties
      ? { values: pick(roll, [{}, { type: "string" }, ...members]) }
      : undefined;
  },
  ({ discriminator, mapping }, roll) => {
    const variant = pick(roll, Object.values(group(mapping)));
    const tag = { [String(discriminator)]: { enum: Object.keys(group(mapping)) } };
    return variant && { ...variant, properties: { ...tag, ...group(variant.properties) } };
  },
];

/** Turns an object's required enum into the tag of a union. */
const splitByEnum: Edit = ({ nullable, ...object }, roll) => {
  const required = Object.entries(group(object.properties));
  const [tag, member] = pick(roll, required) ?? [];
  if (!Array.isArray(member?.enum) || member.nullable) return undefined;
  const properties = Object.fromEntries(required.filter(([key]) => key !== tag));
  const variants = member.enum.map((value) => [value, { ...object, properties }]);
  return { nullable, discriminator: tag, mapping: Object.fromEntries(variants) };
};

/** Edits that keep the meaning. */
export const rewrites: readonly Edit[] = [
  splitByEnum,
  splitByEnum,
  ({ ref, nullable }, _, root) => {
    const target = group(root.definitions)[String(ref)];
    return target && { ...target, nullable: Boolean(nullable || target.nullable) };
  },
  (node, _, root) => {
    const name = `named${nodesOf(root).length}`;
    if (name in group(root.definitions)) return undefined;
    group(root.definitions)[name] = node;
    return { ref: name };
  },
  (node) => (node.type === "float32" ? { ...node, type: "float64" } : undefined),
  (node) => (Object.keys(node).length === 0 ? { nullable: true } : undefined),
  // A union of one variant is an object, which another rewrite may split by another key.
  ({ discriminator, mapping, nullable }) => {
    const [only, second] = Object.entries(group(mapping));
    if (!only || second) return undefined;
    const properties = {
      ...group(only[1].properties),
      [String(discriminator)]: { enum: [only[0]] },
    };
    return { ...only[1], properties, nullable };
  },
  ({ values, ...rest }) =>
    JSON.stringify(values) === "{}"
      ? { ...rest, properties: {}, additionalProperties: true }
      : undefined,
  (node) => {
    const impossible = { never: { discriminator: "a", mapping: {} } };
    const optionalProperties = { ...group(node.optionalProperties), ...impossible };
    return node.properties && !node.additionalProperties
      ? { ...node, optionalProperties }
      : undefined;
  },
  (node) => {
    const impossible = { properties: { never: { discriminator: "a", mapping: {} } } };
    return { ...node, mapping: { ...group(node.mapping), never: impossible } };
  },
];

/** Every small value made of the keys and words above, and of each type's edges. */
export function tinyUniverse(): unknown[] {
  const numbers = [0, 1, 2, 3, -1, 0.5, 128, 256, -129];
  const scalars = [null, true, ...numbers, ...words, "c", "cc", "cccc", "1970-01-01T00:00:01Z"];
  const objects = (among: readonly string[], values: readonly unknown[]): JsonObject[] =>
    among.reduce<JsonObject[]>(
      (made, key) =>
        made.flatMap((object) => [object, ...values.map((value) => ({ ...object, [key]: value }))]),
      [{}],
    );
  const lists = (items: readonly unknown[]): unknown[] =>
    items.flatMap((item) => [[item], [item, item], [item, 0], [item, "a", "b"]]);
  const shallow = [...scalars, [], {}];
  const nested = [...lists(shallow), ...objects(["a", "b"], [null, 0, "a", "b"])];
  return [
    ...shallow,
    ...lists([...shallow, ...nested]),
    ...objects(["a", "b"], shallow),
    ...objects([...keys, "z"], [null, 0, "a", "b"]),
    ...[...keys, "z"].flatMap((key) => objects([key], nested)),
  ];
}
