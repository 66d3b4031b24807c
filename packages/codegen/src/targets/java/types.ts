import { metadataText } from "../../model/metadata.js";
import type {
  CustomType,
  Declaration,
  ListType,
  MapType,
  PrimitiveType,
  TypeUse,
} from "../../model/types.js";
import type { JavaFile } from "./java-file.js";
import { unsignedClasses } from "./unsigned.js";

/** A type as it is declared, and the expression for the codec that reads and writes it. */
export interface JavaType {
  readonly name: string;
  readonly codec: string;
}

const primitiveClasses = {
  any: "Object",
  boolean: "Boolean",
  string: "String",
  timestamp: "OffsetDateTime",
  float32: "Float",
  float64: "Double",
  int8: "Byte",
  uint8: "Short",
  int16: "Short",
  uint16: "Integer",
  int32: "Integer",
  uint32: "Long",
  int64: "Long",
  uint64: "BigInteger",
};

const boxes: ReadonlyMap<string, string> = new Map([
  ["boolean", "Boolean"],
  ["byte", "Byte"],
  ["char", "Character"],
  ["double", "Double"],
  ["float", "Float"],
  ["int", "Integer"],
  ["long", "Long"],
  ["short", "Short"],
]);

/** `boxed` asks for a class even where the user's own type is a primitive. */
export function javaType(type: TypeUse, file: JavaFile, boxed = false): JavaType {
  const { name, codec } = nonNullType(type, file, boxed || type.acceptsNull);
  return { name, codec: type.acceptsNull && type.kind !== "any" ? `${codec}.orNull()` : codec };
}

function nonNullType(type: TypeUse, file: JavaFile, boxed: boolean): JavaType {
  switch (type.kind) {
    case "list":
    case "map":
      return containerType(type, file);
    case "named":
      return declaredType(type.declaration, file);
    case "custom":
      return customType(type, file, boxed);
    default:
      return primitiveType(type, file);
  }
}

export function declaredType(declaration: Declaration, file: JavaFile): JavaType {
  const name = file.declared(declaration);
  return { name, codec: `${file.support("ofType")}(${name}.class)` };
}

function primitiveType(type: PrimitiveType, file: JavaFile): JavaType {
  const form = "type" in type ? type.type : type.kind;
  const unsigned = file.package.compat && unsignedClasses.get(form);
  if (unsigned) return { name: unsigned.name, codec: file.support(unsigned.codec) };
  const prefix = type.kind === "integer" && type.quoted ? "QUOTED_" : "";
  return {
    name: file.library(primitiveClasses[form]),
    codec: file.support(prefix + form.toUpperCase()),
  };
}

function containerType(type: ListType | MapType, file: JavaFile): JavaType {
  const item = javaType(type.item, file, true);
  const [standard, parameters] =
    type.kind === "list" ? ["List", item.name] : ["Map", `${file.library("String")}, ${item.name}`];
  const custom = metadataText(type.source, "javaJacksonContainer");
  const name = `${userCode(custom ?? standard, file)}<${parameters}>`;
  const { use } = file.package.support;
  const call = custom
    ? `${use(`inCustom${standard}`)}(${typeReference(name, file)})`
    : `${use(`in${standard}`)}()`;
  return { name, codec: `${item.codec}.${call}` };
}

function customType({ code }: CustomType, file: JavaFile, boxed: boolean): JavaType {
  const name = userCode((boxed && boxes.get(code)) || code, file);
  const codec = /^[\w$.[\]]+$/.test(name)
    ? `${file.support("ofCustom")}(${name}.class)`
    : `${file.support("ofCustomGeneric")}(${typeReference(name, file)})`;
  return { name, codec };
}

const standardNames = new Set([
  ...Object.values(primitiveClasses),
  ...boxes.values(),
  "List",
  "Map",
]);

/** The classes that we use for values mean the same in the user's code, whatever the schema hides. */
function userCode(code: string, file: JavaFile): string {
  return code.replace(/[\w$.]+/g, (word) => (standardNames.has(word) ? file.library(word) : word));
}

function typeReference(name: string, file: JavaFile): string {
  return `new ${file.library("TypeReference")}<${name}>() {}`;
}
