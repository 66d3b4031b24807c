import type { ParsedSchema, PropertiesNode, SchemaNode } from "./schema/model.js";
import { alternativesOf } from "./schema/unions.js";

const strays = [null, true, "", "a", 1, 300, 0.5, [], [1], {}, { a: "" }];
const scalars: Readonly<Record<string, unknown>> = {
  boolean: false,
  string: "ab-12",
  timestamp: "2020-01-01T00:00:00Z",
};

/** For tests: JSON that mostly follows a schema, and strays now and then. `roll(n)` is below n. */
export function plausibleValue(
  schema: ParsedSchema,
  start: SchemaNode,
  roll: (bound: number) => number,
  depth = 0,
): unknown {
  const pick = <Item>(list: readonly Item[]): Item => list[roll(list.length)] as Item;
  const next = (child: SchemaNode): unknown => plausibleValue(schema, child, roll, depth + 1);
  const members = ({ required, optional }: PropertiesNode): [string, unknown][] =>
    [...required, ...[...optional].filter(() => roll(2))].map(([key, child]) => [key, next(child)]);
  const node = pick(alternativesOf(schema, start).nodes);
  if (depth > 4 || roll(8) === 0) return pick(strays);
  switch (node.form) {
    case "empty":
      return pick(strays);
    case "type":
      return scalars[node.type] ?? roll(8);
    case "enum":
      return pick(node.values);
    case "elements":
      return Array.from({ length: roll(3) }, () => next(node.elements));
    case "values":
      return { a: next(node.values) };
    case "properties":
      return Object.fromEntries(members(node));
    case "discriminator": {
      const [name, variant] = pick([...node.mapping]) ?? [];
      return variant ? Object.fromEntries([...members(variant), [node.tag, name]]) : {};
    }
  }
}
