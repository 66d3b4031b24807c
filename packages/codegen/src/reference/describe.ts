/** The phrases about one node, which a section and a row of a table both need. */
import { isUnion, resolveRefs, type SchemaNode } from "@jtdkit/core";
import { firstAlongRefs } from "../model/along-refs.js";
import { descriptionOf, documentationOf, metadataText } from "../model/metadata.js";
import type { Model, TypeUse } from "../model/types.js";
import { untaggedOf } from "../model/walk.js";
import { describeConstraints } from "./constraints.js";
import { type GivenValues, withheld } from "./given-values.js";
import type { Outline } from "./outline.js";
import { code, joined, jsonText, paragraphs, quoted, spelled } from "./phrases.js";
import type { Phrase } from "./types.js";

export interface Describer {
  type(type: TypeUse): Phrase;
  /** Null belongs to the union, so a branch is told without it. */
  branch(type: TypeUse): Phrase;
  default(node: SchemaNode): Phrase;
  constraints(node: SchemaNode): Phrase;
}

/** A longer default or pattern is shown at its definition alone, not at each use. */
const maxInheritedLength = 80;

export function describerFor(
  { schema }: Model,
  { topics }: Outline,
  given: GivenValues,
): Describer {
  const defaultBehind = firstAlongRefs(schema, (node) => {
    const value = given.defaultOf(node);
    return value === undefined || value === withheld ? value : jsonText(value);
  });

  const nonNull = (type: TypeUse): Phrase => {
    if (type.kind === "list") return ["list of ", ...item(type.item)];
    if (type.kind === "map") return ["map of ", ...item(type.item)];
    const { node } = resolveRefs(schema, type.source);
    const scalar = node.form === "type" && node;
    const name = scalar ? (scalar.int64 ?? scalar.type) : "any";
    const format = metadataText(type.source, "format") ?? metadataText(node, "format");
    if (type.kind !== "named") {
      if (type.kind === "integer" && type.quoted) return [code("string"), ` (${name})`];
      return format ? [code(name), ` (${spelled(format)})`] : [code(name)];
    }
    const { declaration } = type;
    const link = topics.get(declaration.source)?.link;
    const detail = format && format !== link?.text ? `, ${spelled(format)}` : "";
    if (link) return scalar ? [link, ` (${scalar.type}${detail})`] : [link];
    const branches = untaggedOf(declaration)?.branches;
    if (branches)
      return joined(
        branches.map((branch) => inParentheses(branch.type)),
        " or ",
      );
    const members = declaration.kind === "enum" ? declaration.members : [];
    return joined(
      members.map(({ value }) => [code(quoted(value))]),
      " | ",
    );
  };
  const whole = (type: TypeUse): Phrase => {
    const { node, nullable } = resolveRefs(schema, type.source);
    if (!(isUnion(node) ? type.acceptsNull : nullable) || type.kind === "any") return nonNull(type);
    // "list of string or null" could mean either.
    if (type.kind === "list" || type.kind === "map")
      return [code("null"), " or ", ...nonNull(type)];
    return [...nonNull(type), " or ", code("null")];
  };
  const inParentheses = (type: TypeUse): Phrase =>
    type.kind === "list" || type.kind === "map" ? ["(", ...nonNull(type), ")"] : nonNull(type);
  const item = (type: TypeUse): Phrase => {
    const phrase = whole(type);
    return phrase.includes(" or ") || phrase.includes(" | ") ? ["(", ...phrase, ")"] : phrase;
  };

  return {
    type: whole,
    branch: nonNull,
    default(node) {
      const text = defaultBehind(node);
      if (text === undefined) return [];
      if (text === withheld) return ["not shown"];
      const isOwn = node.metadata.default !== undefined;
      return isOwn || text.length <= maxInheritedLength ? [code(text)] : ["see its type"];
    },
    constraints(node) {
      const target = resolveRefs(schema, node).node;
      // Of all that a ref may lead to, only a scalar is told in full where it is used.
      const owner = target.form === "type" ? target : node;
      const isLong = owner !== node && (owner.checks?.pattern?.length ?? 0) > maxInheritedLength;
      const checks = isLong ? ["see its type"] : describeConstraints(owner);
      return joined([given.isSecret(node) ? ["secret"] : [], checks], ", ");
    },
  };
}

export function isDeprecated(node: SchemaNode): boolean {
  return documentationOf(node).deprecated !== undefined;
}

/** Its deprecation, then its description. */
export function proseOf(node: SchemaNode): Phrase[] {
  const { deprecated } = documentationOf(node);
  const warning = { kind: "warning", text: "Deprecated." } as const;
  const notice =
    deprecated === undefined ? [] : [deprecated ? [warning, ` ${deprecated}`] : [warning]];
  return [...notice, ...paragraphs(descriptionOf(node))];
}
