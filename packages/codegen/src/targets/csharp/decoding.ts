/** The expressions that decode a value from `reader` and `options`. */
import type { Field, ListType, MapType, TypeUse, ValueCheck } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import { passesCheck } from "./checks.js";
import { type ConverterClass, decoderParameters } from "./converter.js";
import { library } from "./library.js";
import { nameInConverter } from "./output.js";
import { block, expressionMethod, literal } from "./syntax.js";
import { bareTypeName, generic, ownContainer, typeName } from "./types.js";

/** The immutable collections that have a `CreateRange` which keeps the items' order. */
const immutableCollection = /\bImmutable(Array|List|Queue|(Hash|Sorted)Set|(Sorted)?Dictionary)$/;

/** `label` names any method that has to be added for it. */
export function decodeValue(converter: ConverterClass, type: TypeUse, label: string): string {
  const value =
    type.kind === "list" || type.kind === "map"
      ? decodeContainer(converter, type, label)
      : `${singleDecoder(converter, type, label)}(ref reader, options)`;
  return type.nullable ? `${converter.helper("IsNull")}(ref reader) ? null : ${value}` : value;
}

/** A literal where that is simple, and otherwise the default's JSON, decoded anew each time. */
export function decodeDefault(
  converter: ConverterClass,
  type: TypeUse,
  { value, json }: NonNullable<Field["default"]>,
  label: string,
): string {
  if (value === null && (type.nullable || type.kind === "any")) return "null";
  if (type.kind === "string") return literal(value as string);
  if (type.kind === "boolean") return json;
  if (type.kind === "integer" && /^-?\d+$/.test(json)) return json;
  if (type.kind === "named" && type.declaration.kind === "enum" && !type.declaration.unknown) {
    const member = type.declaration.members.find((each) => each.value === value);
    if (member) return `${nameInConverter(converter, type.declaration)}.${member.name}`;
  }
  const decoder = decoderOf(converter, type, `${label}Default`);
  return `${converter.helper("ReadDefault")}(${literal(json)}u8, options, ${decoder})`;
}

/** Statements that throw if the `count` of items or keys is out of bounds. */
export function checkSize(
  converter: ConverterClass,
  checks: readonly ValueCheck[] | undefined,
  count: string,
): Code {
  return checks?.map(
    (check) =>
      check.kind === "size" &&
      `if (${count} ${check.operator === ">=" ? "<" : ">"} ${check.bound}) throw ${converter.helper("WrongSize")}(${literal(check.expected)}, ${count});`,
  );
}

/** The name of a method that decodes the type. */
function decoderOf(converter: ConverterClass, type: TypeUse, label: string): string {
  if (!type.nullable && type.kind !== "list" && type.kind !== "map")
    return singleDecoder(converter, type, label);
  return addDecoder(converter, typeName(converter, type), label, (head) =>
    expressionMethod(head, decodeValue(converter, type, label)),
  );
}

function addDecoder(
  converter: ConverterClass,
  returnType: string,
  label: string,
  print: (head: string) => Code,
): string {
  const name = converter.claim(`Decode${label}`);
  const method = print(`private static ${returnType} ${name}(${decoderParameters(converter)})`);
  converter.methods.push(method);
  return name;
}

type SingleType = Exclude<TypeUse, ListType | MapType>;

function singleDecoder(converter: ConverterClass, type: SingleType, label: string): string {
  const { checks } = type;
  const decoder = uncheckedDecoder(converter, type);
  if (!checks) return decoder;
  const regex = (source: string): string => {
    const name = converter.claim(`${label}Pattern`);
    const declared = `private static readonly ${library(converter, "Regex")} ${name}`;
    converter.fields.push(`${declared} = new(${literal(source)});`);
    return name;
  };
  const tests = checks.map((check) => {
    const passes = passesCheck(type, check, { json: "reader", regex });
    return `if (!(${passes})) throw ${converter.helper("Mismatch")}(${literal(check.expected)}, ref reader);`;
  });
  return addDecoder(converter, bareTypeName(converter, type), label, (head) =>
    block(head, [`var value = ${decoder}(ref reader, options);`, tests, "return value;"]),
  );
}

function uncheckedDecoder(converter: ConverterClass, type: SingleType): string {
  const { helper } = converter;
  const readAs = (name: string): string => `${helper(name)}<${bareTypeName(converter, type)}>`;
  switch (type.kind) {
    case "any":
      return helper("ReadAny");
    case "boolean":
      return helper("ReadBoolean");
    case "string":
      return helper("ReadString");
    case "timestamp":
      return helper("ReadTimestamp");
    case "integer":
      return readAs(type.quoted ? "ReadQuoted" : "ReadInteger");
    case "float":
      return readAs("ReadFloat");
    case "named":
      return `${converter.converterOf(type.declaration)}.Decode`;
    case "custom":
      return readAs("ReadCustom");
  }
}

function decodeContainer(
  converter: ConverterClass,
  type: ListType | MapType,
  label: string,
): string {
  const { helper } = converter;
  const [read, standard] =
    type.kind === "list" ? (["ReadList", "List"] as const) : (["ReadMap", "Dictionary"] as const);
  const items = `${helper(read)}(ref reader, options, ${decoderOf(converter, type.item, `${label}Item`)})`;
  const own = ownContainer(type);
  const isImmutable = own !== undefined && immutableCollection.test(own);
  if (!type.checks && !own) return items;
  if (!type.checks && isImmutable) return `${own}.CreateRange(${items})`;

  const decoded = generic(converter, library(converter, standard), type);
  const isUnique = type.checks?.some(({ kind }) => kind === "unique");
  const decoder = addDecoder(converter, decoded, label, (head) =>
    type.checks
      ? block(head, [
          isUnique && "var start = reader;",
          `var items = ${items};`,
          checkSize(converter, type.checks, "items.Count"),
          isUnique && `${helper("RequireUnique")}(start);`,
          "return items;",
        ])
      : expressionMethod(head, items),
  );
  if (!own) return `${decoder}(ref reader, options)`;
  if (isImmutable) return `${own}.CreateRange(${decoder}(ref reader, options))`;
  return `${helper("ReadContainer")}<${bareTypeName(converter, type)}, ${decoded}>(ref reader, options, ${decoder})`;
}
