/** What the declarations of all kinds have in common. */
import type { Declaration, Documented } from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import { library } from "./library.js";
import type { SourceFile } from "./output.js";
import { block, comment, literal } from "./syntax.js";

/** A type's members, and the bodies of its converter's two methods. */
export interface Printed {
  readonly members: Code;
  /** Makes the type from `json` and `options`. */
  readonly decode: Code;
  /** Writes `value` to `writer`. */
  readonly write: Code;
}

export function documentation(file: SourceFile, { doc, deprecated }: Documented): Code {
  const reason = deprecated ? `(${literal(deprecated)})` : "";
  return [comment(doc), deprecated !== undefined && `[${library(file, "Obsolete")}${reason}]`];
}

export function withConverter(file: SourceFile, declaration: Declaration, printed: Printed): Code {
  const { name } = declaration;
  const converter = file.converterOf(declaration);
  const options = `${library(file, "JsonSerializerOptions")} options`;
  const json = `${library(file, "JsonElement")} json`;
  const writer = `${library(file, "Utf8JsonWriter")} writer`;
  const head = [
    documentation(file, declaration),
    `[${library(file, "JsonConverter")}(typeof(${converter}))]`,
    `public ${typeHead(declaration)}`,
  ];
  const methods = spaced([
    block(`internal static ${name} Decode(${json}, ${options})`, printed.decode),
    block(`public override void Write(${writer}, ${name} value, ${options})`, printed.write),
  ]);
  return spaced([
    block(head, printed.members),
    block(`public class ${converter}() : ${file.supportName}.Converter<${name}>(Decode)`, methods),
  ]);
}

function typeHead(declaration: Declaration): string {
  const { kind, name } = declaration;
  if (kind === "enum") return `enum ${name}`;
  if (kind === "union") return `abstract partial class ${name}`;
  const base = kind === "object" && declaration.variantOf?.union.name;
  return `partial class ${name}${base ? ` : ${base}` : ""}`;
}
