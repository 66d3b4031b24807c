import { quoteChoices } from "@jtdkit/core";
import {
  type Alternative,
  allKinds,
  hasRoom,
  limitsOf,
  narrows,
  operandsOf,
} from "./alternatives.js";
import { type Atom, allOf, anyOf, type Expression, expressionAt } from "./expression.js";
import {
  type Convert,
  type Form,
  type Importing,
  lose,
  loseKeyword,
  noValue,
} from "./importing.js";
import type { Kind } from "./keywords.js";
import { placesUnder, schemaUnder } from "./members.js";
import { numberForm } from "./numbers.js";
import { objectForm, taggedForm } from "./objects.js";
import { inside, type Place } from "./places.js";
import { enumForm, stringForm } from "./strings.js";

/** The narrowest JTD form that takes all that the alternatives take. What it adds is reported at `place`. */
export function formOf(
  importing: Importing,
  alternatives: readonly Alternative[],
  place: Place,
  convert: Convert,
): Form {
  const taking = (kind: Kind): Alternative[] =>
    alternatives.filter((one) => one.kinds.includes(kind) && hasRoom(one, kind));
  const kinds = allKinds.filter((kind) => taking(kind).length > 0);
  const [kind, other] = kinds.filter((one) => one !== "null");
  if (other) {
    if (!allKinds.every((one) => taking(one).some((alternative) => !narrows(alternative, one))))
      loseKinds(importing, place, kinds);
    return {};
  }
  const form = kind ? formOfKind(importing, kind, taking(kind), place, convert) : noValue;
  return { ...form, nullable: kinds.includes("null") || undefined };
}

function loseKinds(importing: Importing, place: Place, kinds: readonly Kind[]): void {
  if (kinds.length < allKinds.length) {
    const message = `Became {}, which takes anything: JTD has no type that is ${quoteChoices(kinds)}.`;
    lose(importing, place, "union-widened", message);
  } else {
    const message =
      'Became {}: without "type", a value of any other kind passes these keywords. Add it, or pass --assume types.';
    lose(importing, place, "type-missing", message);
  }
}

function formOfKind(
  importing: Importing,
  kind: Kind,
  all: readonly Alternative[],
  place: Place,
  convert: Convert,
): Form {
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
  const isUnion = second || first?.atoms.some(({ place }) => place.parent?.key === "oneOf");
  const tagged = kind === "object" && isUnion && taggedForm(importing, alternatives, convert);
  if (tagged) return tagged;
  if (second) {
    const cause =
      kind === "object"
        ? "no required key tells them apart by a fixed string"
        : "JTD has unions only of objects";
    lose(
      importing,
      place,
      "union-widened",
      `Its branches became one ${kind} that takes them all: ${cause}.`,
    );
  }
  if (kind === "number") return numberForm(importing, alternatives);
  if (kind === "array") return arrayForm(importing, alternatives, convert);
  if (kind === "object") return objectForm(importing, alternatives, convert);
  return first && all.length === 1 ? stringForm(importing, first) : { type: "string" };
}

function loseValues(importing: Importing, alternatives: readonly Alternative[]): void {
  const message = "Widened to all values of its type: an enum of JTD holds only strings.";
  for (const alternative of alternatives) {
    for (const keyword of ["enum", "const"])
      loseKeyword(importing, alternative, keyword, "enum-widened", message);
  }
}

function arrayForm(
  importing: Importing,
  alternatives: readonly Alternative[],
  convert: Convert,
): Form {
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

/** What every item fits, wherever it stands. */
function itemOf(importing: Importing, atom: Atom): Expression {
  const { items, maxItems = Infinity } = atom.keywords;
  const [head, tail] = Array.isArray(items)
    ? ["items", "additionalItems"]
    : ["prefixItems", "items"];
  const positions = placesUnder(atom, head).map((position) => expressionAt(importing, position));
  if (positions.length === 0) return schemaUnder(importing, atom, tail);
  lose(
    importing,
    inside(atom.place, head),
    "tuple-widened",
    "Became a list whose items may stand in any order: JTD has no tuples.",
  );
  return anyOf(
    maxItems > positions.length ? [...positions, schemaUnder(importing, atom, tail)] : positions,
  );
}
