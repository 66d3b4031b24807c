import {
  type Diagnostic,
  type DiagnosticCode,
  failure,
  type ParseOptions,
  requireExtensions,
  type Schema,
} from "@jtdkit/core";
import { type Conversion, type Document, locationIn, loss } from "../conversion.js";
import { type CompactType, readCompactType } from "./read-type.js";

interface CompactImport {
  readonly document: Document;
  readonly root: CompactType;
  readonly losses: Diagnostic[];
  readonly hasUnions: boolean;
  isRecursive: boolean;
}

const rootName = "root";

/** The JTD for a type in the compact notation. A wrong one throws a `DiagnosticError`. */
export function fromCompact(type: unknown, options: ParseOptions = {}): Conversion {
  return fromCompactDocument({ value: type }, options);
}

export function fromCompactDocument(document: Document, options: ParseOptions): Conversion {
  const root = readCompactType(document);
  const hasUnions = requireExtensions(options.extensions).includes("union");
  const importing: CompactImport = { document, root, hasUnions, losses: [], isRecursive: false };
  const schema = convert(importing, root);
  if ("ref" in schema) {
    const message = 'Expected "$" inside an array, a map or an object, found it as the whole type.';
    throw failure("compact-invalid", message, locationIn(document, ""));
  }
  const { isRecursive, losses } = importing;
  return {
    schema: isRecursive ? { ref: rootName, definitions: { [rootName]: schema } } : schema,
    losses,
  };
}

function convert(importing: CompactImport, type: CompactType): Schema {
  const schema = formOf(importing, type);
  return type.nullable ? { ...schema, nullable: true } : schema;
}

function formOf(importing: CompactImport, type: CompactType): Schema {
  switch (type.kind) {
    case "number":
      return { type: "float64" };
    case "string":
    case "boolean":
      return { type: type.kind };
    case "null":
      return widen(importing, type, "null-widened", "JTD has no form for null alone");
    case "bottom":
      return widen(importing, type, "bottom-widened", "JTD has no form for the absence of values");
    case "$":
      importing.isRecursive = true;
      return { ref: rootName };
    case "array":
      return { elements: convert(importing, type.item) };
    case "map":
      return { values: convert(importing, type.item) };
    case "object":
      return objectOf(importing, type.fields);
    case "union":
      return unionOf(importing, type);
  }
}

function objectOf(
  importing: CompactImport,
  fields: readonly (readonly [string, CompactType])[],
): Schema {
  const required: [string, Schema][] = [];
  const optional: [string, Schema][] = [];
  for (const [name, type] of fields) {
    // The notation has no other way to say that a field may be missing.
    const isOptional = type.nullable || (type.kind === "$" && importing.root.nullable);
    (isOptional ? optional : required).push([name, convert(importing, type)]);
  }
  const properties = Object.fromEntries(required);
  const optionalProperties = Object.fromEntries(optional);
  if (optional.length === 0) return { properties };
  return required.length > 0 ? { properties, optionalProperties } : { optionalProperties };
}

function unionOf(importing: CompactImport, union: CompactType): Schema {
  const parts = partsOf(union);
  const takesNull = parts.some(({ kind, nullable }) => nullable || kind === "null");
  const members = parts
    .filter(({ kind }) => kind !== "union" && kind !== "null" && kind !== "bottom")
    .map((member) => formOf(importing, member));
  const distinct = [...new Map(members.map((each) => [JSON.stringify(each), each])).values()];
  const [first, second] = distinct;
  if (!first) return formOf(importing, { ...union, kind: takesNull ? "null" : "bottom" });
  const schema = second
    ? {
        ...(!importing.hasUnions &&
          widen(importing, union, "union-widened", "JTD has only tagged unions")),
        metadata: { union: distinct },
      }
    : first;
  return takesNull ? { ...schema, nullable: true } : schema;
}

/** A type and, if it is a union, its members at any depth. */
function partsOf(type: CompactType): CompactType[] {
  return type.kind === "union" ? [type, ...type.members.flatMap(partsOf)] : [type];
}

function widen(
  { document, losses }: CompactImport,
  type: CompactType,
  code: DiagnosticCode,
  cause: string,
): Schema {
  const message = `Became {}, which takes anything: ${cause}.`;
  losses.push(loss(code, message, locationIn(document, type.pointer)));
  return {};
}
