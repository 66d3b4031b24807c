import type { Described, EnumDeclaration, UnionDeclaration } from "../../../model/types.js";
import { type Code, indent, spaced } from "../../../print/code.js";
import { lineComments } from "../comments.js";
import { literal } from "../literal.js";
import type { ElmOutput } from "../output.js";
import type { Parts } from "../parts.js";
import { openedBy } from "../syntax.js";
import { dictType } from "../types.js";
import { wrapperType } from "./aliases.js";

/** `name` is followed by the types of its arguments. */
type Constructor = Described & { readonly name: string };

/** One branch of a `case`. */
export type Clause = readonly [pattern: string, result: Code];

export function enumParts(declaration: EnumDeclaration, { spell, helper }: ElmOutput): Parts {
  const { name, members, unknown } = declaration;
  const [text, value] = [spell("text"), spell("value")];
  const constructors: Constructor[] = [...members];
  const encoders = members.map(
    (each): Clause => [each.name, `Json.Encode.string ${literal(each.value)}`],
  );
  if (unknown) {
    const doc = ["A value that the schema does not list."];
    constructors.push({ name: `${unknown.name} ${spell("String")}`, doc });
    encoders.push([`${unknown.name} ${text}`, `Json.Encode.string ${text}`]);
  }
  return {
    types: [customType(name, constructors)],
    exposed: [`${name}(..)`],
    decoder: decodeByCase("Json.Decode.string", text, [
      ...members.map((each): Clause => [literal(each.value), `Json.Decode.succeed ${each.name}`]),
      [
        "_",
        unknown
          ? `Json.Decode.succeed (${unknown.name} ${text})`
          : `${helper("unknownValue")} ${text}`,
      ],
    ]),
    parameter: value,
    encoder: caseOf(value, encoders),
  };
}

export function unionParts(union: UnionDeclaration, output: ElmOutput): Parts {
  const { spell, helper } = output;
  const [tag, value, fields] = [spell("tag"), spell("value"), spell("fields")];
  const variants = union.variants.flatMap(({ constantName, value, body }) =>
    body.kind === "object" ? [{ constantName, value, body, ...output.namesOf(body) }] : [],
  );
  const key = literal(union.tag.key);
  const tagField = `Json.Decode.field ${key}`;
  const unknown = union.unknown?.typeName;
  const otherwise = unknown
    ? `Json.Decode.map (${unknown} ${tag}) (${helper("fieldsOtherThan")} [ ${key} ])`
    : `${tagField} (${helper("unknownValue")} ${tag})`;
  const decoder = decodeByCase(`${tagField} Json.Decode.string`, tag, [
    ...variants.map(
      (each): Clause => [
        literal(each.value),
        `Json.Decode.map ${each.constantName} ${each.decoder}`,
      ],
    ),
    ["_", otherwise],
  ]);
  const constructors = variants.map(
    ({ constantName, body }): Constructor => ({
      name: `${constantName} ${body.name}`,
      doc: [],
      deprecated: body.deprecated,
    }),
  );
  const encoders = variants.map(
    (each): Clause => [`${each.constantName} ${fields}`, `${each.encoder} ${fields}`],
  );
  if (unknown) {
    constructors.push({
      name: `${unknown} ${spell("String")} (${dictType(output)} Json.Decode.Value)`,
      doc: ["A variant that the schema does not list: its tag, and its other keys."],
    });
    const others = `${helper("entriesOtherThan")} [ ${key} ] ${fields}`;
    const entries = `( ${key}, Json.Encode.string ${tag} ) :: ${others}`;
    encoders.push([`${unknown} ${tag} ${fields}`, `${helper("exactObject")} (${entries})`]);
  }
  if (constructors.length === 0) return emptyTypeParts(union.name, decoder, output);
  return {
    types: [customType(union.name, constructors)],
    exposed: [`${union.name}(..)`],
    decoder,
    parameter: value,
    encoder: caseOf(value, encoders),
  };
}

/** A union of nothing, which has no value. */
export function emptyTypeParts(name: string, decoder: Code, { spell }: ElmOutput): Parts {
  return {
    types: [wrapperType(name, spell("Never"))],
    exposed: [`${name}(..)`],
    decoder,
    parameter: `(${name} ${spell("value")})`,
    encoder: `${spell("never")} ${spell("value")}`,
  };
}

export function customType(name: string, constructors: readonly Constructor[]): Code {
  const lines = constructors.map((each, index) =>
    index === 0
      ? openedBy("=", lineComments(each), each.name)
      : [lineComments(each).map((line) => `  ${line}`), `| ${each.name}`],
  );
  return [`type ${name}`, indent(lines)];
}

export function decodeByCase(first: string, subject: string, clauses: readonly Clause[]): Code {
  const choose = [`(\\${subject} ->`, indent(caseOf(subject, clauses)), ")"];
  return [first, indent("|> Json.Decode.andThen", indent(choose))];
}

export function caseOf(subject: string, clauses: readonly Clause[]): Code {
  const blocks = clauses.map(([pattern, result]) => [`${pattern} ->`, indent(result)]);
  return [`case ${subject} of`, indent(spaced(blocks))];
}
