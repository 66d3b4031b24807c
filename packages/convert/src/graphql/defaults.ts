import { maxSchemaDepth } from "@jtdkit/core";
import { type ConstValueNode, Kind, valueFromASTUntyped } from "graphql";
import { schemaTooDeep } from "../conversion.js";
import type { LinkedSchema } from "./link.js";
import type { GraphqlField, TypeRef } from "./model.js";

const untyped: TypeRef = { nullable: [true] };

/** A field's default as JSON, coerced as GraphQL would: `1` is `["1"]` for an `[ID]`. */
export function coercedDefault({ types, scalars }: LinkedSchema, field: GraphqlField): unknown {
  function convert(node: ConstValueNode, { name = "", nullable }: TypeRef, depth: number): unknown {
    if (depth > maxSchemaDepth) throw schemaTooDeep(field.place());
    if (node.kind === Kind.NULL) return null;
    if (nullable.length > 1 || node.kind === Kind.LIST) {
      const itemType = nullable.length > 1 ? { name, nullable: nullable.slice(1) } : untyped;
      const items = node.kind === Kind.LIST ? node.values : [node];
      return items.map((item) => convert(item, itemType, depth + 1));
    }
    if (node.kind === Kind.OBJECT) {
      const fields = new Map(types.get(name)?.fields.map((each) => [each.name, each.type]));
      return Object.fromEntries(
        node.fields.map(({ name: { value: key }, value }) => [
          key,
          convert(value, fields.get(key) ?? untyped, depth + 1),
        ]),
      );
    }
    if (node.kind === Kind.INT && scalars.get(name) === "string") return node.value;
    return valueFromASTUntyped(node);
  }
  return field.defaultValue && convert(field.defaultValue, field.type, 1);
}
