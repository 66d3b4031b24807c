/** The statements that write a value to `writer`. They go past the converters in `options`. */
import type { ListType, MapType, TypeUse } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import type { ConverterClass } from "./converter.js";
import { library } from "./library.js";
import { block, literal } from "./syntax.js";
import { canBeUnset, isStruct, ownContainer, typeName } from "./types.js";

export interface Written {
  readonly type: TypeUse;
  /** The expression that gives it. */
  readonly value: string;
  /** What an error calls it. */
  readonly label: string;
  /** An expression for the key to write before it. */
  readonly key?: string;
  /** How many lists and maps it is in, which keeps their loops' variables apart. */
  readonly depth?: number;
}

/** An expression for a key. One that no encoder escapes is prepared once, in a field named after `name`. */
export function encodeKey(
  converter: ConverterClass,
  { name, key }: { name: string; key: string },
): string {
  if (!/^[\w$@.: -]*$/.test(key)) return `${literal(key)}u8`;
  const field = converter.claim(`${name}Key`);
  const declared = `private static readonly ${library(converter, "JsonEncodedText")} ${field}`;
  converter.fields.push(`${declared} = ${converter.helper("Escaped")}(${literal(key)});`);
  return field;
}

/** Writes a null if the schema allows one, and throws if it does not. */
export function encodeValue(converter: ConverterClass, written: Written): Code {
  const { type, value, label, key } = written;
  if (canBeUnset(type)) {
    const guarded = `${value} ?? throw ${converter.helper("Unset")}(${literal(label)})`;
    return encodeNonNull(converter, { ...written, value: guarded });
  }
  const writesNullItself = ["any", "custom", "string"].includes(type.kind);
  if (!type.acceptsNull || writesNullItself) return encodeNonNull(converter, written);
  return [
    block(`if (${value} is not null)`, encodePresent(converter, written)),
    block("else", key ? `writer.WriteNull(${key});` : "writer.WriteNullValue();"),
  ];
}

/** Writes a value of the nullable form of the type, which was found not to be null. */
export function encodePresent(converter: ConverterClass, written: Written): Code {
  const { type, value } = written;
  return encodeNonNull(converter, { ...written, value: isStruct(type) ? `${value}.Value` : value });
}

function encodeNonNull(converter: ConverterClass, written: Written): Code {
  const { type, value, key } = written;
  const scalar = (kind: string, argument = value): string =>
    key ? `writer.Write${kind}(${key}, ${argument});` : `writer.Write${kind}Value(${argument});`;
  const call = (encoder: string): Code => [
    key && `writer.WritePropertyName(${key});`,
    `${encoder}(writer, ${value}, options);`,
  ];
  switch (type.kind) {
    case "boolean":
      return scalar("Boolean");
    case "string":
    case "timestamp":
      return scalar("String");
    case "float":
      return scalar("Number");
    case "integer":
      return type.quoted
        ? scalar("String", `${converter.helper("Quoted")}(${value})`)
        : scalar("Number");
    case "any":
      return call(converter.helper("WriteAny"));
    case "custom":
      return call(converter.helper("WriteCustom"));
    case "named": {
      const owner = converter.converterOf(type.declaration);
      return type.declaration.kind === "enum"
        ? scalar("String", `${owner}.Format(${value})`)
        : call(`${owner}.Encode`);
    }
    case "list":
    case "map": {
      if (!ownContainer(type)) return encodeItems(converter, type, written);
      const items = converter.claim("items");
      return [
        block(
          `if ((object)${value} is ${enumerableOf(converter, type)} ${items})`,
          encodeItems(converter, type, { ...written, value: items }),
        ),
        block("else", call(converter.helper("WriteCustom"))),
      ];
    }
  }
}

function enumerableOf(converter: ConverterClass, { kind, item }: ListType | MapType): string {
  const name = typeName(converter, item);
  const entry = kind === "list" ? name : `${library(converter, "KeyValuePair")}<string, ${name}>`;
  return `${library(converter, "IEnumerable")}<${entry}>`;
}

function encodeItems(converter: ConverterClass, type: ListType | MapType, written: Written): Code {
  const { value, label, key = "", depth = 0 } = written;
  const suffix = depth === 0 ? "" : depth + 1;
  const item = { type: type.item, value: `item${suffix}`, label: `${label}[]`, depth: depth + 1 };
  const [kind, variables, itemKey] =
    type.kind === "list"
      ? ["Array", item.value]
      : ["Object", `(key${suffix}, ${item.value})`, `key${suffix}`];
  return [
    `writer.WriteStart${kind}(${key});`,
    block(
      `foreach (var ${variables} in ${value})`,
      encodeValue(converter, { ...item, key: itemKey }),
    ),
    `writer.WriteEnd${kind}();`,
  ];
}
