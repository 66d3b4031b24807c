import type { JsonObject, PropertiesNode, SchemaNode } from "@jtdkit/core";

type Member = readonly [key: string, schema: JsonObject];

/** The keywords of an object, or of a variant with its `tag`. */
export function objectKeywords(
  node: PropertiesNode,
  convert: (node: SchemaNode) => JsonObject,
  tag?: readonly [key: string, value: string],
): JsonObject {
  const convertAll = (nodes: PropertiesNode["required"]): Member[] =>
    Array.from(nodes, ([key, member]) => [key, convert(member)]);
  const required = convertAll(node.required);
  if (tag) required.unshift([tag[0], { type: "string", const: tag[1] }]);
  const members = [...required, ...convertAll(node.optional)];
  const patterns = members.filter(isInherited).map(([key, schema]) => [`^${key}$`, schema]);
  return {
    type: "object",
    properties: Object.fromEntries(members.filter((member) => !isInherited(member))),
    patternProperties: patterns.length > 0 ? Object.fromEntries(patterns) : undefined,
    required: unlessEmpty(required.filter((member) => !seemsPresent(member)).map(([key]) => key)),
    allOf: unlessEmpty(required.filter(seemsPresent).map(([key]) => ({ not: absenceOf(key) }))),
    additionalProperties: node.additional,
    minProperties: node.checks?.minProperties,
    maxProperties: node.checks?.maxProperties,
  };
}

/**
 * Under `properties` and `required`, Ajv finds `constructor` and its like in every object, and skips
 * `__proto__`. So such a key is given to keywords that go through an object's own keys.
 */
function isInherited([key]: Member): boolean {
  return key in Object.prototype;
}

/** Whether Ajv would wrongly find this key in an object that lacks it. That includes the empty key. */
function seemsPresent(member: Member): boolean {
  return member[0] === "" || isInherited(member);
}

/** A schema that matches the objects without this key. */
export function absenceOf(key: string): JsonObject {
  return { type: "object", propertyNames: { not: { const: key } } };
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
