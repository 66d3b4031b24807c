/** What the declarations of all kinds have in common. */
import { quoteChoices } from "@jtdkit/core";
import type { Described } from "../../../model/types.js";
import type { Code } from "../../../print/code.js";
import { library } from "../library.js";
import type { SourceFile } from "../output.js";
import { collection, comment, literal } from "../syntax.js";

export function documentation(file: SourceFile, { doc, deprecated }: Described): Code {
  const reason = deprecated ? `(${literal(deprecated)})` : "";
  return [comment(doc), deprecated !== undefined && `[${library(file, "Obsolete")}${reason}]`];
}

/** The comment and the attributes that go above a type. */
export function typeAttributes(file: SourceFile, type: Described & { name: string }): Code {
  const converter = `[${library(file, "JsonConverter")}(typeof(${file.converterOf(type)}))]`;
  return [documentation(file, type), converter];
}

/** What follows a class's name to give it a base class from the support code, if it gets one. */
export function baseClause(file: SourceFile, base: "SchemaType" | "ValueHolder"): string {
  return file.options.noBaseClass ? "" : ` : ${file.supportType(base)}`;
}

/** What the base class makes the string form and equality from: names, each with an expression. */
export function listMembers(
  file: SourceFile,
  members: readonly (readonly [name: string, value?: string])[],
): Code {
  if (file.options.noBaseClass) return [];
  const pairs = members.map(([name, value = name]) => `(${literal(name)}, ${value})`);
  return collection(
    `private protected override (string, object?)[] ${file.listMembers}() =>`,
    pairs,
    ";",
  );
}

/** The literal with which an error lists an enum's values or a union's tags. */
export function expectedChoices(choices: readonly { readonly value: string }[]): string {
  return literal(quoteChoices(choices.map(({ value }) => value)));
}
