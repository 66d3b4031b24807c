import type { Described, EnumDeclaration } from "../../../model/types.js";
import { type Code, spaced } from "../../../print/code.js";
import { decoderParameters } from "../converter.js";
import { library } from "../library.js";
import { avoidingNames, freeName, structMembers } from "../names.js";
import { nameInConverter, type SourceFile } from "../output.js";
import { block, comment, expressionMethod, literal, switchOver } from "../syntax.js";
import { expectedChoices, typeAttributes } from "./declaration.js";

export function printEnum(file: SourceFile, declaration: EnumDeclaration): Code {
  const { unknown } = declaration;
  return unknown
    ? printOpenEnum(file, declaration, unknown.name)
    : printClosedEnum(file, declaration);
}

function printClosedEnum(file: SourceFile, declaration: EnumDeclaration): Code {
  const { name, members } = declaration;
  const owner = nameInConverter(file, declaration);
  const binder = `${file.supportType("EnumTypeConverter")}<${name}, ${file.converterOf(declaration)}>`;
  const head = [
    typeAttributes(file, declaration),
    `[${library(file, "TypeConverter")}(typeof(${binder}))]`,
    `public enum ${name}`,
  ];
  const converter = printTextConverter(file, declaration, {
    parse: (method) =>
      switchOver(
        `${method} => text`,
        members.map((member) => `${literal(member.value)} => ${owner}.${member.name},`),
        "null",
      ),
    format: (method) =>
      switchOver(
        `${method} => value`,
        members.map((member) => `${owner}.${member.name} => ${literal(member.value)},`),
        `throw new ${library(file, "JsonException")}($"Expected a member of ${name}, found {value}.")`,
      ),
    decode: `Parse(${file.helper("ReadString")}(ref reader, options)) ?? throw ${file.helper("Mismatch")}(${expectedChoices(members)}, ref reader)`,
  });
  return spaced([block(head, enumBody(members)), converter]);
}

/** A C# enum cannot keep an unknown text, so this is a struct around it, with an enum to switch on. */
function printOpenEnum(file: SourceFile, declaration: EnumDeclaration, unknown: string): Code {
  const { name, members } = declaration;
  const values = avoidingNames(members, [name, ...structMembers]);
  const taken = new Set([name, ...structMembers, ...values.map((value) => value.name)]);
  const constants = values.map((member) => [
    comment(member.doc),
    `public static ${name} ${member.name} { get; } = new(${literal(member.value)});`,
  ]);
  const [text, kind] = [freeName("Value", taken), freeName("Kind", taken)];
  const kinds = file.claimType(`${name}Kind`);
  const owner = taken.has(kinds) ? `global::${file.options.namespace}.${kinds}` : kinds;
  const struct = block(
    [
      typeAttributes(file, declaration),
      `public readonly partial record struct ${name}(string ${text})`,
    ],
    spaced([
      ...constants,
      [
        comment(["Which of the schema's values this is, if any."]),
        switchOver(
          `public ${kinds} ${kind} => ${text}`,
          members.map((member) => `${literal(member.value)} => ${owner}.${member.name},`),
          `${owner}.${unknown}`,
        ),
      ],
      [
        comment(["Takes any text. ASP.NET Core binds parameters with this."]),
        block(`public static bool TryParse(string? text, out ${name} value)`, [
          "value = new(text!);",
          "return text is not null;",
        ]),
      ],
      `public override string ToString() => ${text} ?? "";`,
    ]),
  );
  const other = { name: unknown, doc: ["A value that the schema does not declare."] };
  const converter = printTextConverter(file, declaration, {
    parse: (method) => `${method} => new ${name}(text);`,
    format: (method) =>
      `${method} => value.${text} ?? throw ${file.helper("Unset")}(${literal(text)});`,
    decode: `new(${file.helper("ReadString")}(ref reader, options))`,
  });
  return spaced([struct, block(`public enum ${kinds}`, enumBody([...members, other])), converter]);
}

function enumBody(members: readonly (Described & { name: string })[]): Code {
  const declared = members.map(({ name, doc }) => [comment(doc), `${name},`]);
  return members.some(({ doc }) => doc.length > 0) ? spaced(declared) : declared;
}

interface TextMethods {
  /** These two complete a method, given its head. */
  parse(method: string): Code;
  format(method: string): Code;
  /** An expression. */
  readonly decode: string;
}

function printTextConverter(
  file: SourceFile,
  declaration: EnumDeclaration,
  methods: TextMethods,
): Code {
  const { name } = declaration;
  return block(
    `public class ${file.converterOf(declaration)}() : ${file.supportType("TextConverter")}<${name}>(Decode, Parse, Format)`,
    spaced([
      methods.parse(`public static ${name}? Parse(string text)`),
      methods.format(`public static string Format(${name} value)`),
      expressionMethod(
        `internal static ${name} Decode(${decoderParameters(file)})`,
        methods.decode,
      ),
    ]),
  );
}
