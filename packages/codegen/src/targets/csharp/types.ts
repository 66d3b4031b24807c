/** How a type of the model is written in C#. */
import type { FloatType, Int64Type, IntegerType } from "@jtdkit/core";
import { metadataText } from "../../model/metadata.js";
import type { ListType, MapType, TypeUse } from "../../model/types.js";
import { library } from "./library.js";
import type { SourceFile } from "./output.js";

export const numberKeywords: Readonly<Record<IntegerType | Int64Type | FloatType, string>> = {
  int8: "sbyte",
  uint8: "byte",
  int16: "short",
  uint16: "ushort",
  int32: "int",
  uint32: "uint",
  int64: "long",
  uint64: "ulong",
  float32: "float",
  float64: "double",
};

export function typeName(file: SourceFile, type: TypeUse): string {
  const name = bareTypeName(file, type);
  return type.nullable ? orNull(name) : name;
}

export function orNull(name: string): string {
  return /\?$|^(System\.)?Nullable</.test(name) ? name : `${name}?`;
}

export function bareTypeName(file: SourceFile, type: TypeUse): string {
  switch (type.kind) {
    case "any":
      return "object?";
    case "boolean":
      return "bool";
    case "string":
      return "string";
    case "timestamp":
      return library(file, "DateTimeOffset");
    case "integer":
    case "float":
      return numberKeywords[type.type];
    case "list":
    case "map": {
      const own = ownContainer(type);
      const standard = type.kind === "list" ? "IList" : "IDictionary";
      return generic(file, own ? usersCode(file, own) : library(file, standard), type);
    }
    case "named":
      return type.declaration.name;
    case "custom":
      return usersCode(file, type.code);
  }
}

/** What a property that is not optional starts as, where the compiler would ask for a value. */
export function initializer(type: TypeUse): string {
  if (type.nullable || type.kind === "any" || isStruct(type)) return "";
  return isUsersOwn(type) ? " = default!;" : " = null!;";
}

/** Whether C# lets it be null although the schema does not. */
export function canBeUnset(type: TypeUse): boolean {
  return !type.acceptsNull && !isStruct(type) && !isUsersOwn(type);
}

export function isStruct(type: TypeUse): boolean {
  if (type.kind === "named") return type.declaration.kind === "enum";
  if (type.kind === "list") return /\bImmutableArray$/.test(ownContainer(type) ?? "");
  return ["boolean", "timestamp", "integer", "float"].includes(type.kind);
}

export function isUsersOwn(type: TypeUse): boolean {
  return type.kind === "custom" || ownContainer(type) !== undefined;
}

export function ownContainer({ kind, source }: TypeUse): string | undefined {
  const isContainer = kind === "list" || kind === "map";
  return isContainer ? metadataText(source, "csharpSystemTextContainer") : undefined;
}

export function generic(
  file: SourceFile,
  container: string,
  { kind, item }: ListType | MapType,
): string {
  return `${container}<${kind === "map" ? "string, " : ""}${typeName(file, item)}>`;
}

/** Lets `Guid` and `HashSet` stand unqualified. */
function usersCode(file: SourceFile, code: string): string {
  file.usings.add("System").add("System.Collections.Generic");
  return code;
}
