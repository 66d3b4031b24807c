/** Enums and unions, which are both decoded by a switch over text. */
import { quoteChoices } from "@jtdkit/core";
import type { EnumDeclaration, UnionDeclaration } from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import type { Printed } from "./declaration.js";
import { library } from "./library.js";
import { nameInConverter, type SourceFile } from "./output.js";
import { block, comment, literal } from "./syntax.js";
import { decoder } from "./types.js";

export function printEnum(file: SourceFile, declaration: EnumDeclaration): Printed {
  const { members } = declaration;
  const owner = nameInConverter(file, declaration);
  const declared = members.map(({ name, doc }) => [comment(doc), `${name},`]);
  return {
    members: members.some(({ doc }) => doc.length > 0) ? spaced(declared) : declared,
    decode: switchOver(
      `return ${file.helper("ReadString")}(json, options)`,
      members.map(({ name, value }) => `${literal(value)} => ${owner}.${name},`),
      `${file.helper("Mismatch")}(${expectation(members)}, json)`,
    ),
    write: [
      switchOver(
        "var text = value",
        members.map(({ name, value }) => `${owner}.${name} => ${literal(value)},`),
        `new ${library(file, "JsonException")}($"Expected a member of ${declaration.name}, found {value}.")`,
      ),
      "writer.WriteStringValue(text);",
    ],
  };
}

export function printUnion(file: SourceFile, { tag, variants }: UnionDeclaration): Printed {
  const { helper } = file;
  const key = literal(tag.key);
  const arms = variants.map(({ value, body }) => {
    const decode =
      body.kind === "object" ? `${file.converterOf(body)}.Decode` : decoder(file, body);
    return `${literal(value)} => ${decode}(json, options),`;
  });
  return {
    members: [],
    decode: switchOver(
      `return ${helper("Take")}(${helper("ReadMembers")}(json), ${key}, ${helper("ReadString")}, options)`,
      arms,
      `${helper("UnknownTag")}(json, ${key}, ${expectation(variants)})`,
    ),
    write: `${library(file, "JsonSerializer")}.Serialize(writer, value, value.GetType(), options);`,
  };
}

function switchOver(subject: string, arms: Code, exception: string): Code {
  return block(`${subject} switch`, [arms, `_ => throw ${exception},`], ";");
}

function expectation(choices: readonly { readonly value: string }[]): string {
  return literal(quoteChoices(choices.map(({ value }) => value)));
}
