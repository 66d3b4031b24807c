/** The statements that write a value of some type to the generator `out`. */
import { integerRanges } from "@jtdkit/core";
import type { ListType, MapType, PrimitiveType, TypeUse } from "../../../model/types.js";
import { type Code, indent } from "../../../print/code.js";
import type { JavaFile } from "../java-file.js";
import { capitalized, integerLiteral } from "../syntax.js";
import { isPrimitive, javaType, unsignedClassOf } from "../types.js";
import { ioMethod, parameters } from "./methods.js";

/** Where a value is written. */
export interface WriteSite {
  readonly file: JavaFile;
  /** The expression for the value. */
  readonly value: string;
  /** What to name a method after, if the value needs one. */
  readonly name: string;
  /** Whether null has been ruled out already. */
  readonly isSet?: boolean;
}

export function writeValue(type: TypeUse, site: WriteSite): Code {
  if (!type.acceptsNull || type.kind === "any") return writeNonNull(type, site);
  // Jackson writes a null string as null.
  if (type.kind === "string") return `out.writeString(${site.value});`;
  return [
    `if (${site.value} == null) {`,
    indent("out.writeNull();"),
    "} else {",
    indent(writeNonNull(type, { ...site, isSet: true })),
    "}",
  ];
}

export function writeNonNull(type: TypeUse, site: WriteSite): Code {
  switch (type.kind) {
    case "named":
      return `${checked(site)}.writeJson(out, provider);`;
    case "custom":
      return `provider.defaultSerializeValue(${checked(site)}, out);`;
    case "list":
    case "map":
      return writeContainer(type, site);
    default:
      return `${writeScalar(type, site)};`;
  }
}

function checked({ file, value, isSet }: WriteSite): string {
  return isSet ? value : `${file.support("nonNull")}(out, ${value})`;
}

function writeScalar(type: PrimitiveType, site: WriteSite): string {
  const { file, value } = site;
  const call = (part: string, ...more: string[]): string =>
    `${file.support(part)}(${["out", value, ...more].join(", ")})`;
  switch (type.kind) {
    case "any":
      return `${file.support("writeAny")}(out, provider, ${value})`;
    case "boolean":
    case "string":
      return `out.write${capitalized(type.kind)}(${checked(site)})`;
    case "timestamp":
      return call("writeTimestamp");
    case "float":
      return call(`write${capitalized(type.type)}`);
    case "integer":
      if (type.type === "uint64") return call(type.quoted ? "writeUint64Digits" : "writeUint64");
      if (type.quoted) return `out.writeString(${checked(site)}.toString())`;
      if (unsignedClassOf(type, file)) return `out.writeNumber(${checked(site)}.toLong())`;
      if (type.type !== "int64" && type.type.startsWith("u"))
        return call("writeUnsigned", integerLiteral(integerRanges[type.type][1]));
      return `out.writeNumber(${checked(site)}.${type.type === "int64" ? "long" : "int"}Value())`;
  }
}

function writeContainer(type: ListType | MapType, { file, value, name }: WriteSite): Code {
  const start = `${file.support(type.kind === "list" ? "writeList" : "writeMap")}(out, ${value}, item ->`;
  const item = writeItem(type.item, file, `${name}Item`);
  return typeof item === "string"
    ? `${start} ${item.slice(0, -1)});`
    : [`${start} {`, indent(item), "});"];
}

/** An inner container gets a method, as it does for reading. */
function writeItem(type: TypeUse, file: JavaFile, name: string): Code {
  if (type.kind !== "list" && type.kind !== "map")
    return writeValue(type, { file, value: "item", name });
  const method = file.method(`write${capitalized(name)}`, (methodName) =>
    ioMethod(
      file,
      `private static void ${methodName}`,
      [...parameters(file, "out", "provider"), `${javaType(type, file)} items`],
      writeValue(type, { file, value: "items", name }),
    ),
  );
  return `${method}(out, provider, item);`;
}

/** A field of the class, which may have a primitive type. */
export function writeField(type: TypeUse, file: JavaFile, name: string): Code {
  return writeValue(type, { file, value: `this.${name}`, name, isSet: isPrimitive(type) });
}
