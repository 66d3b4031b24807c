import { metadataText } from "../../model/metadata.js";
import type { CustomType, ListType, MapType, PrimitiveType, TypeUse } from "../../model/types.js";
import type { JavaFile } from "./java-file.js";
import { type UnsignedClass, unsignedClasses } from "./library.js";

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
export function javaType(type: TypeUse, file: JavaFile, boxed = false): string {
  switch (type.kind) {
    case "list":
    case "map":
      return containerType(type, file);
    case "named":
      return file.declared(type.declaration);
    case "custom":
      return customType(type, file, boxed || type.acceptsNull);
    default:
      return unsignedClassOf(type, file)?.name ?? plainType(type, file);
  }
}

/** The class of a primitive type without `compat`. */
export function plainType(type: PrimitiveType, file: JavaFile): string {
  return file.library(primitiveClasses["type" in type ? type.type : type.kind]);
}

/** The class that `compat` has for an unsigned type. */
export function unsignedClassOf(type: TypeUse, file: JavaFile): UnsignedClass | undefined {
  if (!file.package.compat || type.kind !== "integer") return undefined;
  const unsigned = unsignedClasses.get(type.type);
  if (unsigned) file.package.unsigned.add(unsigned.name);
  return unsigned;
}

/** The user's replacement for `List` or `Map`. */
export function customContainer(type: ListType | MapType): string | undefined {
  return metadataText(type.source, "javaJacksonContainer");
}

/** Whether it is a type of the user's that cannot be null in Java, unless it is boxed. */
export function isPrimitive(type: TypeUse): boolean {
  return type.kind === "custom" && !type.acceptsNull && boxes.has(type.code);
}

/** The primitive for a class such as `Short`. */
export function unboxed(className: string): string | undefined {
  return [...boxes].find(([, box]) => box === className.split(".").at(-1))?.[0];
}

function containerType(type: ListType | MapType, file: JavaFile): string {
  const item = javaType(type.item, file, true);
  const [standard, parameters] =
    type.kind === "list" ? ["List", item] : ["Map", `${file.library("String")}, ${item}`];
  return `${userCode(customContainer(type) ?? standard, file)}<${parameters}>`;
}

function customType({ code }: CustomType, file: JavaFile, boxed: boolean): string {
  return userCode((boxed && boxes.get(code)) || code, file);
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
