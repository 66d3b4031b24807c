import type { Described, EnumDeclaration, UnionDeclaration } from "../../model/types.js";
import { type Code, indent, spaced } from "../../print/code.js";
import { wrapperType } from "./aliases.js";
import { lineComments } from "./comments.js";
import { literal } from "./literal.js";
import type { ElmOutput } from "./output.js";
import type { Parts } from "./parts.js";
import { openedBy } from "./syntax.js";

type Branch = readonly [pattern: string, result: string];

export function enumParts({ name, members }: EnumDeclaration, { spell, helper }: ElmOutput): Parts {
  const [text, value] = [spell("text"), spell("value")];
  return {
    types: [customType(name, members)],
    exposed: [`${name}(..)`],
    decoder: decodeByCase("Json.Decode.string", text, [
      ...members.map((each): Branch => [literal(each.value), `Json.Decode.succeed ${each.name}`]),
      ["_", `${helper("unknownValue")} ${text}`],
    ]),
    parameter: value,
    encoder: caseOf(
      value,
      members.map((each) => [each.name, `Json.Encode.string ${literal(each.value)}`]),
    ),
  };
}

export function unionParts(union: UnionDeclaration, output: ElmOutput): Parts {
  const { spell, helper } = output;
  const [tag, value, fields] = [spell("tag"), spell("value"), spell("fields")];
  const variants = union.variants.flatMap(({ constantName, value, body }) =>
    body.kind === "object" ? [{ constantName, value, body, ...output.namesOf(body) }] : [],
  );
  const tagField = `Json.Decode.field ${literal(union.tag.key)}`;
  const decoder = decodeByCase(`${tagField} Json.Decode.string`, tag, [
    ...variants.map(
      (each): Branch => [
        literal(each.value),
        `Json.Decode.map ${each.constantName} ${each.decoder}`,
      ],
    ),
    ["_", `${tagField} (${helper("unknownValue")} ${tag})`],
  ]);
  const shared = { exposed: [`${union.name}(..)`], decoder };
  if (variants.length === 0) {
    return {
      ...shared,
      types: [wrapperType(union.name, spell("Never"))],
      parameter: `(${union.name} ${value})`,
      encoder: `${spell("never")} ${value}`,
    };
  }
  const constructors = variants.map(({ constantName, body }) => ({
    name: `${constantName} ${body.name}`,
    doc: [],
    deprecated: body.deprecated,
  }));
  return {
    ...shared,
    types: [customType(union.name, constructors)],
    parameter: value,
    encoder: caseOf(
      value,
      variants.map((each) => [`${each.constantName} ${fields}`, `${each.encoder} ${fields}`]),
    ),
  };
}

function customType(name: string, constructors: readonly (Described & { name: string })[]): Code {
  const lines = constructors.map((each, index) =>
    index === 0
      ? openedBy("=", lineComments(each), each.name)
      : [lineComments(each).map((line) => `  ${line}`), `| ${each.name}`],
  );
  return [`type ${name}`, indent(lines)];
}

function decodeByCase(first: string, subject: string, branches: readonly Branch[]): Code {
  const choose = [`(\\${subject} ->`, indent(caseOf(subject, branches)), ")"];
  return [first, indent("|> Json.Decode.andThen", indent(choose))];
}

function caseOf(subject: string, branches: readonly Branch[]): Code {
  const blocks = branches.map(([pattern, result]) => [`${pattern} ->`, indent(result)]);
  return [`case ${subject} of`, indent(spaced(blocks))];
}
