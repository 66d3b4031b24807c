/** The expression that reads a value of some type from a parser. */
import { integerRanges } from "@jtdkit/core";
import type { ListType, MapType, PrimitiveType, TypeUse } from "../../../model/types.js";
import type { JavaFile } from "../java-file.js";
import { capitalized, integerLiteral } from "../syntax.js";
import { customContainer, javaType, plainType, unsignedClassOf } from "../types.js";
import { scalarChecks, sizeChecks, uniqueChecks } from "./checks.js";
import { ioMethod, parameters } from "./methods.js";

/** Where a value is read. */
export interface ReadSite {
  readonly file: JavaFile;
  /** The variable that holds the parser. */
  readonly parser: string;
  /** What to name a method or a constant after, if the value needs one. */
  readonly name: string;
}

export function readExpression(type: TypeUse, site: ReadSite): string {
  const value = readNonNull(type, site);
  if (!type.acceptsNull || type.kind === "any") return value;
  return `${site.file.support("atNull")}(${site.parser}) ? null : ${value}`;
}

export function readNonNull(type: TypeUse, site: ReadSite): string {
  const { file, parser } = site;
  switch (type.kind) {
    case "named":
      return `${file.declared(type.declaration)}.readJson(${parser}, context)`;
    case "custom": {
      const name = javaType(type, file, true);
      return /^[\w$.[\]]+$/.test(name)
        ? `${file.support("readCustom")}(${parser}, context, ${name}.class)`
        : `${file.support("readCustomGeneric")}(${parser}, context, ${typeReference(name, file)})`;
    }
    case "list":
    case "map":
      return type.checks ? containerMethod(type, site) : readContainer(type, site);
    default: {
      const value = type.checks ? scalarMethod(type, site) : readScalar(type, site);
      const unsigned = unsignedClassOf(type, file);
      return unsigned ? `${unsigned.name}.of(${value})` : value;
    }
  }
}

const casts: Readonly<Record<string, string>> = {
  int8: "(byte) ",
  uint8: "(short) ",
  int16: "(short) ",
  uint16: "(int) ",
  int32: "(int) ",
};

function readScalar(type: PrimitiveType, { file, parser }: ReadSite): string {
  const call = (part: string, ...more: string[]): string =>
    `${file.support(part)}(${[parser, ...more].join(", ")})`;
  if (type.kind !== "integer")
    return call(`read${capitalized(type.kind === "float" ? type.type : type.kind)}`);
  if (type.type === "uint64") return type.quoted ? call("readDigits", "false") : call("readUint64");
  if (type.quoted) return `${call("readDigits", "true")}.longValue()`;
  const range = type.type === "int64" ? [-(2n ** 63n), 2n ** 63n - 1n] : integerRanges[type.type];
  return (casts[type.type] ?? "") + call("readInteger", ...range.map(integerLiteral));
}

function scalarMethod(type: PrimitiveType, site: ReadSite): string {
  const { file } = site;
  const result = plainType(type, file);
  const method = file.method(`read${capitalized(site.name)}`, (name) =>
    ioMethod(
      file,
      `private static ${result} ${name}`,
      parameters(file, "in"),
      `${result} value = ${readScalar(type, { ...site, parser: "in" })};`,
      scalarChecks(type, file, site.name),
      "return value;",
    ),
  );
  return `${method}(${site.parser})`;
}

function readContainer(type: ListType | MapType, site: ReadSite): string {
  const { file, parser } = site;
  const { item } = type;
  const itemSite = { ...site, name: `${site.name}Item` };
  // javac takes exponential time over nested lambdas, so an inner container gets a method.
  const read =
    item.kind === "list" || item.kind === "map"
      ? (item.acceptsNull ? `${file.support("atNull")}(${parser}) ? null : ` : "") +
        containerMethod(item, itemSite)
      : readExpression(item, itemSite);
  const isList = type.kind === "list";
  if (!customContainer(type))
    return `${file.support(isList ? "readList" : "readMap")}(${parser}, () -> ${read})`;
  const reference = typeReference(javaType(type, file), file);
  const empty = `${file.support("emptyContainer")}(context, ${isList ? '"[]"' : '"{}"'}, ${reference})`;
  return `${file.support(isList ? "readItems" : "readEntries")}(${parser}, ${empty}, () -> ${read})`;
}

function containerMethod(type: ListType | MapType, site: ReadSite): string {
  const { file } = site;
  const { checks } = type;
  const result = javaType(type, file);
  // These checks are about the JSON: Java's values compare otherwise, and a set drops items.
  const needsTree = checks?.some(({ kind }) => kind === "unique" || customContainer(type));
  const method = file.method(`read${capitalized(site.name)}`, (name) => {
    const value = readContainer(type, { ...site, parser: needsTree ? "tree" : "in" });
    return ioMethod(
      file,
      `private static ${result} ${name}`,
      parameters(file, "in", "context"),
      needsTree && `${file.support("Tree")} tree = ${file.support("Tree")}.of(in);`,
      checks
        ? [
            `${result} value = ${value};`,
            sizeChecks(checks, needsTree ? "tree.node.size()" : "value.size()", file),
            uniqueChecks(checks, "tree.node", file),
            "return value;",
          ]
        : `return ${value};`,
    );
  });
  return `${method}(${site.parser}, context)`;
}

function typeReference(name: string, file: JavaFile): string {
  return `new ${file.library("TypeReference")}<${name}>() {}`;
}
