import { type Diagnostic, DiagnosticError, explain, failure, formatPointer } from "@jtdkit/core";
import { type ConstValueNode, parseConstValue } from "graphql";
import { type Document, locationIn, loss } from "../conversion.js";
import {
  type IntrospectedElement,
  type IntrospectedField,
  type IntrospectedRef,
  type IntrospectedSchema,
  type IntrospectedType,
  introspectionSchema,
} from "./introspection-schema.js";
import {
  deprecationOf,
  type GraphqlElement,
  type GraphqlField,
  type GraphqlSchema,
  type GraphqlType,
  type Omission,
  standardDirectives,
  type TypeRef,
} from "./model.js";
import { describeErrors, findSchema } from "./response.js";

interface Reading {
  readonly document: Document;
  readonly omissions: Omission[];
}

export function readIntrospection(document: Document): GraphqlSchema {
  const { schema, pointer } = requireSchemaIn(document);
  const reading: Reading = { document, omissions: [] };
  const types = schema.types.map((type, index) =>
    readType(reading, type, `${pointer}/types/${index}`),
  );
  for (const [index, { name }] of (schema.directives ?? []).entries()) {
    if (standardDirectives.has(name)) continue;
    const place = () => locationIn(document, `${pointer}/directives/${index}`);
    reading.omissions.push({ code: "directive-dropped", subject: `@${name}`, place });
  }
  const rootOf = (
    key: "queryType" | "mutationType" | "subscriptionType",
  ): GraphqlElement | undefined => {
    const root = schema[key];
    return root ? readElement(reading, root, `${pointer}/${key}`) : undefined;
  };
  const errors = describeErrors(document.value);
  const message = `The schema may be incomplete, since it came with errors: ${errors}`;
  return {
    description: schema.description ?? undefined,
    query: rootOf("queryType"),
    mutation: rootOf("mutationType"),
    subscription: rootOf("subscriptionType"),
    types,
    omissions: reading.omissions,
    losses: errors ? [loss("graphql-errors", message, locationIn(document, "/errors"))] : [],
  };
}

function requireSchemaIn(document: Document): { schema: IntrospectedSchema; pointer: string } {
  const found = findSchema(document.value);
  if (!found) {
    const errors = describeErrors(document.value);
    const message = `Expected an introspection result, found ${errors ? `errors: ${errors}` : 'no "__schema".'}`;
    throw failure(errors ? "graphql-errors" : "graphql-invalid", message, locationIn(document, ""));
  }
  const { schema, pointer } = found;
  const mistakes = explain(introspectionSchema, schema, { maxErrors: 10 }).map(
    ({ message, instancePath }): Diagnostic => ({
      severity: "error",
      code: "graphql-invalid",
      message: `${message} Is this the result of a full introspection query?`,
      ...locationIn(document, pointer + formatPointer(instancePath)),
    }),
  );
  if (mistakes.length > 0) throw new DiagnosticError(mistakes);
  return { schema: schema as IntrospectedSchema, pointer };
}

function readType(reading: Reading, type: IntrospectedType, pointer: string): GraphqlType {
  const elementsAt = (key: "enumValues" | "interfaces" | "possibleTypes"): GraphqlElement[] =>
    (type[key] ?? []).map((each, index) =>
      readElement(reading, each, `${pointer}/${key}/${index}`),
    );
  const key = type.kind === "INPUT_OBJECT" ? "inputFields" : "fields";
  return {
    ...readElement(reading, type, pointer),
    kind: type.kind,
    fields: (type[key] ?? []).map((field, index) =>
      readField(reading, type.name, field, `${pointer}/${key}/${index}`),
    ),
    enumValues: elementsAt("enumValues"),
    interfaces: elementsAt("interfaces"),
    possibleTypes: elementsAt("possibleTypes"),
    specifiedBy: type.specifiedByURL ?? undefined,
    isOneOf: type.isOneOf === true,
  };
}

function readElement(
  reading: Reading,
  element: IntrospectedElement,
  pointer: string,
): GraphqlElement {
  return {
    name: element.name,
    description: element.description ?? undefined,
    deprecated: element.isDeprecated ? deprecationOf(element.deprecationReason) : undefined,
    place: () => locationIn(reading.document, pointer),
  };
}

function readField(
  reading: Reading,
  owner: string,
  field: IntrospectedField,
  pointer: string,
): GraphqlField {
  const element = readElement(reading, field, pointer);
  const hasDefault = typeof field.defaultValue === "string";
  const defaultValue = parseDefault(field.defaultValue ?? "");
  if (hasDefault && !defaultValue) {
    const subject = `${owner}.${field.name}`;
    reading.omissions.push({ code: "default-dropped", subject, place: element.place });
  }
  const hasArguments = Boolean(field.args?.length);
  return { ...element, type: readTypeRef(field.type), hasArguments, hasDefault, defaultValue };
}

/** Some servers print a default in the syntax of their own language. */
function parseDefault(text: string): ConstValueNode | undefined {
  try {
    return text ? parseConstValue(text) : undefined;
  } catch {
    return undefined;
  }
}

function readTypeRef(outermost: IntrospectedRef): TypeRef {
  const nullable: boolean[] = [];
  for (let ref: IntrospectedRef["ofType"] = outermost; ; ) {
    nullable.push(ref?.kind !== "NON_NULL");
    const inner: IntrospectedRef["ofType"] = ref?.kind === "NON_NULL" ? ref.ofType : ref;
    if (inner?.kind !== "LIST") return { name: inner?.name ?? undefined, nullable };
    ref = inner.ofType;
  }
}
