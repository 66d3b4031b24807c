import { generatedHeader } from "../header.js";
import { dependenciesFirst } from "../model/recursion/cycles.js";
import type { Declaration, Model } from "../model/types.js";
import { variantObjects } from "../model/walk.js";
import { type Code, indent, render, spaced } from "../print/code.js";
import type { ElmPort } from "../targets/elm/output.js";
import {
  type InlineType,
  printMembers,
  printType,
  type TypeStyle,
} from "../targets/typescript/declarations.js";
import { comment, literal, propertyKey } from "../targets/typescript/syntax.js";

export interface Program {
  readonly name: string;
  readonly flags: Declaration | undefined;
  readonly ports: readonly ElmPort[];
}

const nothing = "Record<string, never>";

// Definitions that each use the next one twice would otherwise double in length at every step.
const longestInlineType = 10_000;

/** The global declarations of `Elm`. Only a type that cannot be written in place gets a name. */
export function printTypeScript(model: Model, programs: readonly Program[]): string {
  const payloads = programs.flatMap(({ flags, ports }) => [
    ...(flags ? [flags] : []),
    ...ports.map(({ payload }) => payload),
  ]);
  const { typeOf, aliases } = inlineTypes(model, new Set(payloads));
  const members = programs.map((program) => ({
    path: program.name.split("."),
    code: printProgram(program, typeOf),
  }));
  const body = spaced([...aliases, ...namespaces(members)]);
  return render([`// ${generatedHeader}`, "", "declare namespace Elm {", indent(body), "}"], "  ");
}

function inlineTypes(
  model: Model,
  payloads: ReadonlySet<Declaration>,
): { typeOf: (declaration: Declaration) => string; aliases: Code[] } {
  const definitions = new Set(model.definitions.values());
  // Every cycle passes a definition, or a union with a ref for a variant.
  const mayBeNamed = (each: Declaration): boolean =>
    !payloads.has(each) && (definitions.has(each) || each.kind === "union");
  const used = dependenciesFirst([...payloads]).flat();
  const named = new Set(used.filter((each) => each.recursive && mayBeNamed(each)));
  const written = new Map<Declaration, InlineType>();
  const inline = (each: Declaration): InlineType | undefined =>
    named.has(each) ? undefined : write(each);
  const write = (each: Declaration): InlineType => {
    const useRecord = each.kind !== "alias" || !each.expandsForever;
    const style: TypeStyle = { enums: "union", anyType: nothing, useRecord, inline };
    const type = written.get(each) ?? writeInPlace(each, style);
    written.set(each, type);
    return type;
  };
  for (const each of used) {
    if (write(each).code.length > longestInlineType && mayBeNamed(each)) named.add(each);
  }
  return {
    typeOf: (declaration) => write(declaration).code,
    aliases: [...named].map((each) => [comment(each), `type ${each.name} = ${write(each).code};`]),
  };
}

function writeInPlace(declaration: Declaration, style: TypeStyle): InlineType {
  const oneOf = (choices: readonly string[]): InlineType => ({
    code: choices.join(" | ") || "never",
    isUnion: choices.length > 1,
  });
  switch (declaration.kind) {
    case "alias": {
      const { type } = declaration;
      const inner = type.kind === "named" ? style.inline?.(type.declaration) : undefined;
      return { code: printType(type, style), isUnion: type.nullable || inner?.isUnion === true };
    }
    case "enum":
      return oneOf(declaration.members.map(({ value }) => literal(value)));
    case "union":
      return oneOf(variantObjects(declaration).map((each) => writeInPlace(each, style).code));
    case "object": {
      const { additional, fields, variantOf } = declaration;
      if (additional && fields.length === 0 && !variantOf) return oneOf(["object"]);
      const members = printMembers({ ...declaration, additional: undefined }, style);
      // A variant's comment falls to its tag, which comes first.
      return oneOf([braced([variantOf && comment(declaration), members])]);
    }
  }
}

function braced(members: Code): string {
  return render(["{", indent(members), "}"], "  ").trimEnd();
}

function printProgram({ flags, ports }: Program, typeOf: (payload: Declaration) => string): Code {
  const members = ports.map((port) => {
    const { name, direction, payload } = port;
    const receiver = `(value: ${typeOf(payload)}) => void`;
    const method =
      direction === "JsToElm"
        ? `send: ${receiver};`
        : `subscribe: (callback: ${receiver}) => void;`;
    return [comment(port), `${propertyKey(name)}?: ${braced(method)};`];
  });
  return spaced([
    [flags && comment(flags), `type Flags = ${flags ? typeOf(flags) : nothing};`],
    `type Ports = ${ports.length > 0 ? braced(members) : nothing};`,
    `function init(config: { flags: Flags; node: HTMLElement }): ${braced("ports?: Ports;")};`,
  ]);
}

interface Member {
  readonly path: readonly string[];
  readonly code: Code;
}

function namespaces(members: readonly Member[]): Code[] {
  const children = new Map<string, Member[]>();
  for (const { path, code } of members) {
    const [first, ...rest] = path;
    if (first === undefined) continue;
    const siblings = children.get(first) ?? [];
    siblings.push({ path: rest, code });
    children.set(first, siblings);
  }
  return [
    ...members.filter(({ path }) => path.length === 0).map(({ code }) => code),
    ...[...children].map(([name, inner]) => [
      `namespace ${name} {`,
      indent(spaced(namespaces(inner))),
      "}",
    ]),
  ];
}
