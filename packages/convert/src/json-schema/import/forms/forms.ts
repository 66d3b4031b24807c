import { type JsonKind, jsonKinds, quote, quoteChoices } from "@jtdkit/core";
import { limitsOf, narrows, operandsOf, satisfiableKinds } from "../alternatives.js";
import { allOf, anyOf, expressionAt } from "../expression.js";
import {
  type CheckedForm,
  type ConvertSubschema,
  type JsonSchemaImport,
  rejectAll,
  reportKeywordLoss,
  reportLoss,
  unionAdvice,
} from "../importing.js";
import type { Alternative, Atom, Expression } from "../model.js";
import { nodeAt, type SourceNode } from "../source/source-nodes.js";
import { placesUnder, schemaUnder } from "./members.js";
import { numberForm } from "./numbers.js";
import { objectForm, taggedForm } from "./objects.js";
import { enumForm, stringForm } from "./strings.js";

/**
 * The narrowest JTD form that takes all that the alternatives take. What it adds is reported at
 * `place`.
 */
export function narrowestForm(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
  place: SourceNode,
  convert: ConvertSubschema,
): CheckedForm {
  const taking = (kind: JsonKind): Alternative[] =>
    alternatives.filter((one) => satisfiableKinds(one).includes(kind));
  const kinds = jsonKinds.filter((kind) => taking(kind).length > 0);
  const [kind, other] = kinds.filter((one) => one !== "null");
  if (other) {
    if (!jsonKinds.every((one) => taking(one).some((alternative) => !narrows(alternative, one))))
      loseKinds(importing, place, kinds);
    return {};
  }
  const form = kind ? formOfKind(importing, kind, taking(kind), place, convert) : rejectAll;
  return { ...form, nullable: kinds.includes("null") || undefined };
}

function loseKinds(
  importing: JsonSchemaImport,
  place: SourceNode,
  kinds: readonly JsonKind[],
): void {
  if (kinds.length < jsonKinds.length) {
    const message = `Became {}, which takes anything: RFC 8927 has no type that is ${quoteChoices(kinds)}.${unionAdvice(importing)}`;
    reportLoss(importing, place, "union-widened", message);
  } else {
    const message =
      'Became {}: without "type", a value of any other kind passes these keywords. Add it, or pass --assume types.';
    reportLoss(importing, place, "type-missing", message);
  }
}

/** One form that takes the values of one kind in all of the alternatives. */
export function formOfKind(
  importing: JsonSchemaImport,
  kind: JsonKind,
  all: readonly Alternative[],
  place: SourceNode,
  convert: ConvertSubschema,
): CheckedForm {
  const widest = all.find((one) => !narrows(one, kind));
  const alternatives = widest && kind !== "object" ? [widest] : all;
  const [first, second] = alternatives;
  if (kind === "string" && alternatives.every(({ values }) => values))
    return enumForm(importing, alternatives);
  if (kind === "boolean") {
    const values = alternatives.flatMap((one) => one.values ?? [true, false]);
    if (!values.includes(true) || !values.includes(false)) loseValues(importing, alternatives);
    return { type: "boolean" };
  }
  if (kind === "array" || kind === "object") loseValues(importing, alternatives);
  const isUnion =
    second || first?.atoms.some(({ place, tag }) => tag || place.parent?.key === "oneOf");
  const tagged =
    kind === "object" && isUnion && taggedForm(importing, alternatives, place, convert);
  if (tagged) return tagged;
  if (second && !(kind === "number" && alternatives.every(({ values }) => values))) {
    const cause = kind === "object" ? whyUntagged(alternatives) : "";
    const advice = kind === "object" || kind === "array" ? unionAdvice(importing) : "";
    const message = `Its branches became one ${kind} that takes them all${cause}.${advice}`;
    reportLoss(importing, place, "union-widened", message);
  }
  if (kind === "number") return numberForm(importing, alternatives, place);
  if (kind === "array") return arrayForm(importing, alternatives, convert);
  if (kind === "object") return objectForm(importing, alternatives, convert);
  return first && all.length === 1 ? stringForm(importing, first) : { type: "string" };
}

function whyUntagged(alternatives: readonly Alternative[]): string {
  const tag = alternatives.flatMap(({ atoms }) => atoms).find((atom) => atom.tag)?.tag;
  const cause = ": no required key tells them apart by a fixed string";
  return tag ? `${cause}. If ${quote(tag.key)} is always there, pass --assume tags` : cause;
}

function loseValues(importing: JsonSchemaImport, alternatives: readonly Alternative[]): void {
  const message = "Widened to all values of its type: an enum of JTD holds only strings.";
  for (const alternative of alternatives) {
    for (const keyword of ["enum", "const"])
      reportKeywordLoss(importing, alternative, keyword, "enum-widened", message);
  }
}

function arrayForm(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
  convert: ConvertSubschema,
): CheckedForm {
  const item = anyOf(
    alternatives.map(({ atoms }) => allOf(atoms.map((atom) => itemOf(importing, atom)))),
  );
  const { min, max } = limitsOf(alternatives, "Items");
  const isUnique = alternatives.every((one) => operandsOf(one, "uniqueItems").includes(true));
  return {
    elements: convert(item),
    checks: { minElements: min, maxElements: max, uniqueElements: isUnique || undefined },
  };
}

/** An expression that every item of the array fits, whatever its index. */
function itemOf(importing: JsonSchemaImport, atom: Atom): Expression {
  const { items, maxItems = Infinity } = atom.keywords;
  const [head, tail] = Array.isArray(items)
    ? ["items", "additionalItems"]
    : ["prefixItems", "items"];
  const positions = placesUnder(atom, head).map((position) => expressionAt(importing, position));
  if (positions.length === 0) return schemaUnder(importing, atom, tail);
  reportLoss(
    importing,
    nodeAt(atom.place, head),
    "tuple-widened",
    "Became a list whose items may come in any order: JTD has no tuples.",
  );
  return anyOf(
    maxItems > positions.length ? [...positions, schemaUnder(importing, atom, tail)] : positions,
  );
}
