import {
  int64Ranges,
  integerRanges,
  isIntegerType,
  maxDataDepth,
  type ParsedSchema,
  type PropertiesNode,
  type RefNode,
  resolveRefs,
  type SchemaNode,
  type Type,
} from "@jtdkit/core";
import { anything, type ObjectShape, type Shape } from "./shape.js";

type FormNode = Exclude<SchemaNode, RefNode>;

/**
 * The shape of values that `start` is certain to accept. What has `x:checks` is left to the plain
 * path, and so is every leap second.
 */
export function schemaShape(schema: ParsedSchema, start: SchemaNode = schema.root): Shape {
  // A queue rather than recursion, because refs may lead in circles and far past any stack.
  const unfilled: [FormNode, Shape][] = [];
  const withNull = new Map<FormNode, Shape>();
  const withoutNull = new Map<FormNode, Shape>();
  const shapeOf = (written: SchemaNode): Shape => {
    const { node, nullable } = resolveRefs(schema, written);
    const shapes = nullable ? withNull : withoutNull;
    let shape = shapes.get(node);
    if (!shape) {
      shape = { null: nullable };
      shapes.set(node, shape);
      unfilled.push([node, shape]);
    }
    return shape;
  };
  const root = shapeOf(start);
  for (const [node, shape] of unfilled) Object.assign(shape, formShape(node, shapeOf));
  return root;
}

/**
 * How deep data may nest without entering `maxRefs` refs inside one another, or less. Each level of
 * data enters at most the longest chain of bare refs. Below 0, no value is certain to stay within.
 */
export function depthWithinRefs(schema: ParsedSchema, maxRefs: number): number {
  if (maxRefs === 0 || schema.definitions.size === 0) return maxDataDepth;
  const bareRefs = [...schema.definitions.values()].filter(({ form }) => form === "ref");
  return Math.min(maxDataDepth, Math.floor((maxRefs - 1) / (bareRefs.length + 1)) - 1);
}

type ShapeOf = (node: SchemaNode) => Shape;

function formShape(node: FormNode, shapeOf: ShapeOf): Shape {
  if (node.checks) return {};
  switch (node.form) {
    case "empty":
      return anything;
    case "type":
      return node.int64
        ? { number: int64Ranges[node.int64], quoted: node.type === "string" }
        : typeShape(node.type);
    case "enum":
      return { string: node.values };
    case "elements":
      return { array: shapeOf(node.elements) };
    case "values":
      return { object: { members: [], others: shapeOf(node.values) } };
    case "properties":
      return { object: objectShape(node, shapeOf) };
    case "discriminator": {
      const variants = new Map<string, ObjectShape>();
      for (const [name, variant] of node.mapping) {
        const { members, others } = objectShape(variant, shapeOf);
        // A variant with checks never passes, but stays listed: its arrays have rules of their own.
        const tag = {
          key: node.tag,
          required: true,
          shape: variant.checks ? {} : { string: [name] },
        };
        variants.set(name, { members: [tag, ...members], others });
      }
      return { object: { tag: node.tag, variants } };
    }
  }
}

function typeShape(type: Type): Shape {
  if (isIntegerType(type)) return { number: integerRanges[type] };
  switch (type) {
    case "boolean":
      return { boolean: true };
    case "string":
      return { string: "any" };
    case "timestamp":
      return { string: "timestamp" };
    case "float32":
    case "float64":
      return { number: "any" };
  }
}

function objectShape(
  { required, optional, additional }: PropertiesNode,
  shapeOf: ShapeOf,
): ObjectShape {
  return {
    members: [...required, ...optional].map(([key, node]) => ({
      key,
      required: required.has(key),
      shape: shapeOf(node),
    })),
    others: additional ? anything : undefined,
  };
}
