/** The discriminator form: an abstract class, whose variants are objects. */
import type { Declaration, Field, UnionDeclaration } from "../../../model/types.js";
import { variantTypeName } from "../../../model/walk.js";
import { type Code, indent, spaced } from "../../../print/code.js";
import type { GeneratedFile } from "../../../target.js";
import { type ConverterClass, createConverter, printConverter } from "../converter.js";
import { decodeValue } from "../decoding.js";
import { freeName } from "../names.js";
import type { Output, SourceFile } from "../output.js";
import { block, literal, switchOver } from "../syntax.js";
import { baseClause, expectedChoices, typeAttributes } from "./declaration.js";
import { printObject } from "./objects.js";

export function printUnion(file: SourceFile, union: UnionDeclaration): Code {
  const converter = createConverter(file, union.name);
  const head = `public abstract partial class ${union.name}${baseClause(file, "SchemaType")}`;
  return spaced([
    block([typeAttributes(file, union), head], []),
    printConverter(converter, printDecode(converter, union), printEncode(converter, union)),
  ]);
}

/** Under `keepUnknown`, a union has one more variant: an open object with any tag. */
export function unknownVariantFiles(output: Output, union: Declaration): GeneratedFile[] {
  if (union.kind !== "union" || !union.unknown) return [];
  const { source } = union;
  const name = union.unknown.typeName;
  const tag: Field = {
    name: freeName(union.tag.name, [name]),
    key: union.tag.key,
    type: { kind: "string", source, nullable: false, acceptsNull: false },
    optional: false,
    threeState: false,
    doc: [],
    deprecated: undefined,
  };
  const variant = {
    name,
    doc: ["A variant that the schema does not declare."],
    deprecated: undefined,
    fields: [tag],
    additional: { name: freeName("AdditionalProperties", [name, tag.name]) },
  };
  return [output.typeFile(name, (file) => printObject(file, variant, union.name))];
}

function printDecode(converter: ConverterClass, union: UnionDeclaration): Code {
  const { helper, converterOf } = converter;
  const { variants, unknown, recursive } = union;
  const key = literal(union.tag.key);
  const decodeAs = (name: string): string => `${converterOf({ name })}.Decode(ref reader, options)`;
  const arms = variants.map(({ name, value, body }) => {
    const decoded =
      body.kind === "object" ? decodeAs(body.name) : decodeValue(converter, body, name);
    return `${literal(value)} => ${decoded},`;
  });
  const tag = recursive
    ? `${helper("PeekNestedTag")}(ref reader, ${key}, lookahead)`
    : `${helper("PeekTag")}(ref reader, ${key})`;
  const otherwise = unknown
    ? decodeAs(unknown.typeName)
    : `throw ${helper("BadTag")}(${expectedChoices(variants)}, ref reader, ${key})`;
  return [
    recursive && `using var lookahead = ${converter.supportType("Lookahead")}.Join();`,
    switchOver(`return ${tag}`, arms, otherwise),
  ];
}

function printEncode(converter: ConverterClass, { variants, unknown }: UnionDeclaration): Code {
  const declared = variants.filter(({ body }) => body.kind === "object").map(variantTypeName);
  const sections = [...declared, ...(unknown ? [unknown.typeName] : [])].map((name) => [
    `case ${name} variant:`,
    indent(`${converter.converterOf({ name })}.Encode(writer, variant, options);`, "break;"),
  ]);
  // A subclass that was written by hand is left to the serializer.
  const otherwise = indent(`${converter.helper("WriteAny")}(writer, value, options);`, "break;");
  return block("switch (value)", [sections, "default:", otherwise]);
}
