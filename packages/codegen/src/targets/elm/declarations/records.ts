import type { Field, ObjectDeclaration } from "../../../model/types.js";
import { declaredKeys } from "../../../model/walk.js";
import { type Code, indent } from "../../../print/code.js";
import { checkStep } from "../checks.js";
import { lineComments } from "../comments.js";
import { exactLiteral, literal, literals } from "../literal.js";
import { inheritedKeys } from "../names.js";
import type { ElmOutput } from "../output.js";
import type { Parts } from "../parts.js";
import { apply, bracketed, grouped, openedBy } from "../syntax.js";
import { type Codec, codecOf, dictType, encoded } from "../types.js";
import { wrapperType } from "./aliases.js";

type Member = Field & { readonly codec: Codec };

export function recordParts(object: ObjectDeclaration, output: ElmOutput): Parts {
  const { name } = object;
  const { record, isWrapped } = output.namesOf(object);
  const members = object.fields.map((field) => ({
    ...field,
    codec: codecOf(field.type, object, output),
  }));
  const alias = [`type alias ${record} =`, indent(recordType(object, members, output))];
  const value = members.length > 0 || object.additional ? output.spell("value") : "_";
  return {
    types: isWrapped ? [wrapperType(name, record), alias] : [alias],
    exposed: isWrapped ? [`${name}(..)`, record] : [name],
    decoder: recordDecoder(object, members, output),
    parameter: isWrapped ? `(${name} ${value})` : value,
    encoder: recordEncoder(object, members, output),
  };
}

function recordType(
  { additional }: ObjectDeclaration,
  members: readonly Member[],
  output: ElmOutput,
): Code {
  const items = members.map((member) => {
    const { name, optional, codec } = member;
    const type = optional ? apply(output.spell("Maybe"), codec.type) : codec.type;
    return { comments: lineComments(member), code: `${name} : ${type}` };
  });
  if (additional) {
    items.push({
      comments: [],
      code: `${additional.name} : ${dictType(output)} Json.Decode.Value`,
    });
  }
  if (items.length === 0) return "{}";
  const lines = items.map(({ comments, code }, index) =>
    index === 0
      ? openedBy("{", comments, code)
      : [comments.length > 0 && "", comments, `, ${code}`],
  );
  return [lines, "}"];
}

function recordDecoder(
  object: ObjectDeclaration,
  members: readonly Member[],
  output: ElmOutput,
): Code {
  const { helper, reads, namesOf } = output;
  const { record, isWrapped } = namesOf(object);
  const declared = literals(declaredKeys(object));
  const steps = members.map((member) => fieldStep(member, output));
  if (object.additional)
    steps.push(`${helper("andMap")} (${helper("fieldsOtherThan")} ${declared})`);
  else if (reads === "strict-json") steps.push(`${helper("onlyFields")} ${declared}`);
  for (const check of object.checks ?? []) steps.push(checkStep(check, output));
  if (isWrapped) steps.push(`Json.Decode.map ${object.name}`);
  const start = reads === "javascript" ? "Json.Decode.succeed" : helper("objectInto");
  return [`${start} ${record}`, indent(steps.map((step) => `|> ${step}`))];
}

function fieldStep(member: Member, { helper, reads, spell }: ElmOutput): string {
  const { key, optional, codec } = member;
  if (!member.default)
    return apply(`${helper(readerOf(member, reads))} ${literal(key)}`, codec.decoder);
  const decoder = optional
    ? apply(`Json.Decode.map ${spell("Just")}`, codec.decoder)
    : codec.decoder;
  return apply(
    `${helper("fieldOr")} ${literal(key)} ${exactLiteral(member.default.json)}`,
    decoder,
  );
}

function readerOf({ key, optional, threeState }: Field, reads: ElmOutput["reads"]): string {
  if (!optional) return inheritedKeys.has(key) ? "requiredOwnField" : "requiredField";
  if (reads !== "javascript") return inheritedKeys.has(key) ? "optionalOwnField" : "optionalField";
  // The readers below take an inherited method for `undefined`, but this one is an object.
  if (key === "__proto__") return "optionalOwnField";
  return threeState ? "definedField" : "nonNullField";
}

function recordEncoder(
  object: ObjectDeclaration,
  members: readonly Member[],
  { helper, spell }: ElmOutput,
): Code {
  const { additional, variantOf } = object;
  const value = spell("value");
  const declared = declaredKeys(object);
  const isFixed = !additional && members.every(({ optional }) => !optional);
  const entry = (key: string, json: string): string =>
    isFixed ? `( ${literal(key)}, ${json} )` : `[ ( ${literal(key)}, ${json} ) ]`;
  const items = members.map(({ key, name, optional, codec }) =>
    optional
      ? `${helper("entryIfJust")} ${literal(key)} ${grouped(codec.encoder)} ${value}.${name}`
      : entry(key, encoded(codec, `${value}.${name}`)),
  );
  if (variantOf) {
    items.push(entry(variantOf.union.tag.key, `Json.Encode.string ${literal(variantOf.value)}`));
  }
  if (additional) {
    items.push(`${helper("entriesOtherThan")} ${literals(declared)} ${value}.${additional.name}`);
  }
  const build =
    additional || declared.includes("__proto__") ? helper("exactObject") : "Json.Encode.object";
  const list = bracketed("[", items, "]");
  if (items.length === 0) return `${build} []`;
  return isFixed ? [build, indent(list)] : [list, indent("|> List.concat", `|> ${build}`)];
}
