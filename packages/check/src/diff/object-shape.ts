import type {
  DiscriminatorNode,
  EnumNode,
  PropertiesNode,
  SchemaNode,
  ValuesNode,
} from "@jtdkit/core";

export type ObjectNode = PropertiesNode | ValuesNode | DiscriminatorNode;

/** A common view of objects, maps and the variants of unions. A variant's tag is one of its members. */
export interface ObjectShape {
  readonly node: PropertiesNode | ValuesNode;
  /** The union of a variant; otherwise `node`. */
  readonly owner: ObjectNode;
  readonly required: ReadonlyMap<string, SchemaNode>;
  readonly optional: ReadonlyMap<string, SchemaNode>;
  /** What undeclared keys hold. A closed object has none. */
  readonly rest: SchemaNode | undefined;
  readonly minKeys: number;
  readonly maxKeys: number;
}

/** A union's tag, as the enum of some of its values. */
export interface TagNode extends EnumNode {
  readonly union: DiscriminatorNode;
}

const unadorned = { nullable: false, metadata: {} };

export function isObjectNode(node: SchemaNode): node is ObjectNode {
  return node.form === "properties" || node.form === "values" || node.form === "discriminator";
}

export function isTagNode(node: SchemaNode): node is TagNode {
  return "union" in node;
}

export function tagNode(union: DiscriminatorNode, values: readonly string[]): TagNode {
  return { form: "enum", ...unadorned, pointer: `${union.pointer}/discriminator`, values, union };
}

/**
 * The shapes whose values together are those of the node. A union's are listed by tag.
 * `additional` overrides what the objects say about undeclared keys.
 */
export function shapesOf(node: ObjectNode, additional?: boolean): Map<string, ObjectShape> {
  if (node.form !== "discriminator") return new Map([["", shapeOf(node, additional)]]);
  return new Map(
    Array.from(node.mapping, ([value, variant]) => {
      const tag = tagNode(node, [value]);
      const required = new Map([[node.tag, tag], ...variant.required]);
      return [value, { ...shapeOf(variant, additional), owner: node, required }];
    }),
  );
}

function shapeOf(node: PropertiesNode | ValuesNode, additional?: boolean): ObjectShape {
  const { checks = {}, pointer } = node;
  const common = {
    node,
    owner: node,
    minKeys: checks.minProperties ?? checks.minValues ?? 0,
    maxKeys: checks.maxProperties ?? checks.maxValues ?? Infinity,
  };
  if (node.form === "values") {
    return { ...common, required: new Map(), optional: new Map(), rest: node.values };
  }
  const rest =
    (additional ?? node.additional)
      ? ({ form: "empty", ...unadorned, pointer } as const)
      : undefined;
  return { ...common, required: node.required, optional: node.optional, rest };
}

/** The objects of a shape that have this string under this key. */
export function withConstant(shape: ObjectShape, key: string, value: string): ObjectShape {
  const { pointer } = shape.node;
  const constant: EnumNode = { form: "enum", ...unadorned, pointer, values: [value] };
  const optional = new Map(shape.optional);
  optional.delete(key);
  return { ...shape, required: new Map(shape.required).set(key, constant), optional };
}

export function declaredMember(shape: ObjectShape, key: string): SchemaNode | undefined {
  return shape.required.get(key) ?? shape.optional.get(key);
}

export function keysOfShape({ required, optional }: ObjectShape): string[] {
  return [...required.keys(), ...optional.keys()];
}

/** `x`, `x2`, `x3` and so on, without end, leaving out those that are taken. */
export function* freshKeys(isTaken: (key: string) => boolean): Generator<string, never> {
  for (let number = 1; ; number++) {
    const key = number === 1 ? "x" : `x${number}`;
    if (!isTaken(key)) yield key;
  }
}
