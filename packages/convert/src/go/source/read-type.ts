import { quote } from "@jtdkit/core";
import type { SyntaxNode } from "@lezer/common";
import type {
  ConstantExpression,
  SourceField,
  TypeExpression,
  TypeReference,
} from "./declarations.js";
import { parseTag, unquote } from "./literals.js";
import { deeper, type GoFileReader, namedChildren } from "./nodes.js";
import { syntaxError } from "./outline.js";

export function readType(reading: GoFileReader, node: SyntaxNode, depth = 0): TypeExpression {
  const parts = namedChildren(node);
  const [first = node, last = first] = parts;
  const at = reading.locate(node.from);
  const inner = (part: SyntaxNode): TypeExpression =>
    readType(reading, part, deeper(reading, node, depth));
  switch (node.name) {
    case "TypeName":
    case "QualifiedType":
      return readName(reading, node);
    case "ParameterizedType":
      return { ...readName(reading, first), arguments: namedChildren(last).map(inner) };
    case "ParenthesizedType":
      return inner(first);
    case "PointerType":
      return { is: "pointer", to: inner(first) };
    case "SliceType":
      return { is: "slice", of: inner(first) };
    case "ArrayType":
      return { is: "array", length: readConstantValue(reading, first), of: inner(last), at };
    case "MapType":
      return { is: "map", key: inner(first), of: inner(last), at };
    case "StructType":
      return {
        is: "struct",
        fields: namedChildren(first).flatMap((field) => readFields(reading, field, inner)),
      };
    case "InterfaceType":
      return { is: "interface", isEmpty: namedChildren(first).length === 0, at };
    case "FunctionType":
      return { is: "func", at };
    case "ChannelType":
      return { is: "chan", at };
    default:
      throw syntaxError(`Expected a type, found ${quote(reading.textOf(node))}.`, at);
  }
}

function readName({ textOf, locate, imports }: GoFileReader, node: SyntaxNode): TypeReference {
  const [qualifier, name = textOf(node)] = namedChildren(node).map(textOf);
  const from = qualifier === undefined ? undefined : { qualifier, path: imports.get(qualifier) };
  return { is: "named", name, from, arguments: [], at: locate(node.from) };
}

function readFields(
  reading: GoFileReader,
  node: SyntaxNode,
  typeOf: (node: SyntaxNode) => TypeExpression,
): SourceField[] {
  const { textOf, locate, docOf } = reading;
  const type = typeOf(namedChildren(node).findLast(({ name }) => name !== "String") ?? node);
  const tag = parseTag(unquote(textOf(node.getChild("String"))));
  // The comments around a struct that fits on one line are the struct's.
  const hasOwnLine = locate(node.parent?.from ?? 0).line < locate(node.from).line;
  const shared = { tag, doc: hasOwnLine ? docOf(node) : undefined };
  const names = node.getChildren("FieldName");
  if (names.length > 0 || type.is !== "named") {
    return names.map((name) => ({
      ...shared,
      name: textOf(name),
      type,
      isEmbedded: false,
      at: locate(name.from),
    }));
  }
  const embedded: TypeExpression =
    node.firstChild?.name === "*" ? { is: "pointer", to: type } : type;
  return [{ ...shared, name: type.name, type: embedded, isEmbedded: true, at: type.at }];
}

export function readConstantValue(
  reading: GoFileReader,
  node: SyntaxNode,
  depth = 0,
): ConstantExpression {
  const text = reading.textOf(node);
  const [first = node, second, third] = namedChildren(node);
  const inner = (part: SyntaxNode): ConstantExpression =>
    readConstantValue(reading, part, deeper(reading, node, depth));
  const [argument] = node.name === "CallExpr" ? namedChildren(second) : [];
  if (argument) return { is: "conversion", type: reading.textOf(first), of: inner(argument) };
  if (node.name === "String") return { is: "literal", value: unquote(text) };
  if (/^[1-9]\d*$/.test(text)) return { is: "literal", value: Number(text) };
  if (node.name === "ParenthesizedExpr") return inner(first);
  if (node.name !== "BinaryExp" || !third) return { is: "name", name: text };
  return { is: "operation", operator: reading.textOf(second), operands: [first, third].map(inner) };
}
