/** How a type of the model is written in C#, and the expression that decodes it. */
import { metadataText } from "../../model/metadata.js";
import type { ListType, MapType, TypeUse } from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import { library } from "./library.js";
import type { SourceFile } from "./output.js";

const numberTypes = {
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

function bareTypeName(file: SourceFile, type: TypeUse): string {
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
      return numberTypes[type.type];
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

/** An expression for a `Decoder` of that type. */
export function decoder(file: SourceFile, type: TypeUse): string {
  const bare = bareDecoder(file, type);
  if (!type.nullable) return bare;
  return `${file.helper(isStruct(type) ? "ValueOrNull" : "OrNull")}(${bare})`;
}

function bareDecoder(file: SourceFile, type: TypeUse): string {
  const readAs = (helper: string): string => `${file.helper(helper)}<${bareTypeName(file, type)}>`;
  switch (type.kind) {
    case "any":
      return file.helper("ReadAny");
    case "boolean":
      return file.helper("ReadBoolean");
    case "string":
      return file.helper("ReadString");
    case "timestamp":
      return file.helper("ReadTimestamp");
    case "integer":
      return readAs(type.quoted ? "ReadQuoted" : "ReadInteger");
    case "float":
      return readAs("ReadFloat");
    case "list":
    case "map":
      return containerDecoder(file, type);
    case "named":
      return `${file.converterOf(type.declaration)}.Decode`;
    case "custom":
      return readAs("ReadCustom");
  }
}

function containerDecoder(file: SourceFile, type: ListType | MapType): string {
  const isList = type.kind === "list";
  const items = `${file.helper(isList ? "ListOf" : "MapOf")}(${decoder(file, type.item)})`;
  if (!ownContainer(type)) return items;
  const decoded = generic(file, library(file, isList ? "List" : "Dictionary"), type);
  return `${file.helper("IntoContainer")}<${bareTypeName(file, type)}, ${decoded}>(${items})`;
}

/** The serializer options to write a value of that type with. */
export function writeOptions(file: SourceFile, type: TypeUse): string {
  const inner = innermostType(type);
  return inner.kind === "integer" && inner.quoted ? file.helper("QuotedNumbers") : "options";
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

function isStruct(type: TypeUse): boolean {
  if (type.kind === "named") return type.declaration.kind === "enum";
  if (type.kind === "list") return /\bImmutableArray$/.test(ownContainer(type) ?? "");
  return ["boolean", "timestamp", "integer", "float"].includes(type.kind);
}

function isUsersOwn(type: TypeUse): boolean {
  return type.kind === "custom" || ownContainer(type) !== undefined;
}

function ownContainer({ kind, source }: TypeUse): string | undefined {
  const isContainer = kind === "list" || kind === "map";
  return isContainer ? metadataText(source, "csharpSystemTextContainer") : undefined;
}

function generic(file: SourceFile, container: string, { kind, item }: ListType | MapType): string {
  return `${container}<${kind === "map" ? "string, " : ""}${typeName(file, item)}>`;
}

/** Lets `Guid` and `HashSet` stand unqualified. */
function usersCode(file: SourceFile, code: string): string {
  file.usings.add("System").add("System.Collections.Generic");
  return code;
}
