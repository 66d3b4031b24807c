/** What we read of an introspection result: as types, and as the schema that checks them. */
import type { ReadonlySchema, SchemaMap } from "@jtdkit/core";
import type { GraphqlType } from "./model.js";

export interface IntrospectedSchema {
  readonly description?: string | null;
  readonly queryType?: IntrospectedElement | null;
  readonly mutationType?: IntrospectedElement | null;
  readonly subscriptionType?: IntrospectedElement | null;
  readonly types: readonly IntrospectedType[];
  readonly directives?: readonly IntrospectedElement[] | null;
}

export interface IntrospectedElement {
  readonly name: string;
  readonly description?: string | null;
  readonly isDeprecated?: boolean | null;
  readonly deprecationReason?: string | null;
}

export interface IntrospectedType extends IntrospectedElement {
  readonly kind: GraphqlType["kind"];
  readonly fields?: readonly IntrospectedField[] | null;
  readonly inputFields?: readonly IntrospectedField[] | null;
  readonly enumValues?: readonly IntrospectedElement[] | null;
  readonly interfaces?: readonly IntrospectedElement[] | null;
  readonly possibleTypes?: readonly IntrospectedElement[] | null;
  readonly specifiedByURL?: string | null;
  readonly isOneOf?: boolean | null;
}

export interface IntrospectedField extends IntrospectedElement {
  readonly type: IntrospectedRef;
  readonly args?: readonly unknown[] | null;
  readonly defaultValue?: string | null;
}

export interface IntrospectedRef {
  readonly kind: string;
  readonly name?: string | null;
  readonly ofType?: IntrospectedRef | null;
}

function object(properties: SchemaMap, optional: SchemaMap = {}): ReadonlySchema {
  const entries = Object.entries(optional).map(([key, each]) => [key, { ...each, nullable: true }]);
  const optionalProperties = Object.fromEntries(entries);
  return { properties, optionalProperties, additionalProperties: true };
}

function element(required: SchemaMap = {}, optional: SchemaMap = {}): ReadonlySchema {
  const notes = { description: text, isDeprecated: flag, deprecationReason: text };
  return object({ name: text, ...required }, { ...notes, ...optional });
}

const text: ReadonlySchema = { type: "string" };
const flag: ReadonlySchema = { type: "boolean" };
const elements = { elements: element() };
const fields = {
  elements: element({ type: { ref: "ref" } }, { args: { elements: {} }, defaultValue: text }),
};

const lists = {
  fields,
  inputFields: fields,
  enumValues: elements,
  interfaces: elements,
  possibleTypes: elements,
};

/** A type may have any of the lists, and must have those named. */
function type(...needed: (keyof typeof lists)[]): ReadonlySchema {
  const optional: Record<string, ReadonlySchema> = {
    ...lists,
    specifiedByURL: text,
    isOneOf: flag,
  };
  for (const key of needed) delete optional[key];
  return element(Object.fromEntries(needed.map((key) => [key, lists[key]])), optional);
}

const mapping: Record<GraphqlType["kind"], ReadonlySchema> = {
  SCALAR: type(),
  ENUM: type("enumValues"),
  OBJECT: type("fields"),
  INPUT_OBJECT: type("inputFields"),
  INTERFACE: type("fields"),
  UNION: type("possibleTypes"),
};

export const introspectionSchema: ReadonlySchema = {
  ...object(
    { types: { elements: { discriminator: "kind", mapping } } },
    {
      description: text,
      queryType: element(),
      mutationType: element(),
      subscriptionType: element(),
      directives: elements,
    },
  ),
  definitions: { ref: object({ kind: text }, { name: text, ofType: { ref: "ref" } }) },
};
