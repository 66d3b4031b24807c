import { describeValue, isJsonObject, type JsonObject, quote } from "@jtdkit/core";
import { timestampSchema } from "../exact-text.js";
import { absenceOf } from "../export/objects.js";
import { type Importing, lose } from "./importing.js";
import { type Keywords, readKeywords } from "./keywords.js";
import { inside, type Place, placesIn } from "./places.js";

/** A schema as logic: its own keywords, joined with the other schemas that apply to the same value. */
export type Expression =
  | Atom
  | { readonly is: "ref"; readonly target: Place; readonly place: Place }
  | { readonly is: "all"; readonly parts: readonly Expression[] }
  | {
      readonly is: "any";
      readonly parts: readonly Expression[];
      /** Where no two parts may fit: the keywords that stand beside the `oneOf`. */
      readonly oneOf?: Atom;
    };

export interface Atom {
  readonly is: "atom";
  readonly place: Place;
  /** Without those that join schemas. */
  readonly keywords: Keywords;
  /** Set for the definition that our own export writes for timestamps. */
  readonly isTimestamp?: boolean;
  /** The values that OpenAPI's `discriminator` gives the tag of this branch. */
  readonly tag?: { readonly key: string; readonly values: readonly string[] };
}

export const always: Expression = { is: "all", parts: [] };
const never: Expression = { is: "any", parts: [] };

export function allOf(parts: readonly Expression[]): Expression {
  const [first = always, ...others] = new Set(parts.filter((part) => part !== always));
  return others.length > 0 ? { is: "all", parts: [first, ...others] } : first;
}

export function anyOf(parts: readonly Expression[]): Expression {
  if (parts.includes(always)) return always;
  const [first = never, ...others] = new Set(parts.filter((part) => part !== never));
  return others.length > 0 ? { is: "any", parts: [first, ...others] } : first;
}

/** The expression of the schema at a place. Where there is none, anything goes. */
export function expressionAt(importing: Importing, place: Place): Expression {
  const expression = importing.expressions.get(place) ?? read(importing, place);
  importing.expressions.set(place, expression);
  return expression;
}

function read(importing: Importing, place: Place): Expression {
  const { value } = place;
  if (value === false) return never;
  if (value === true || value === undefined) return always;
  if (!isJsonObject(value)) {
    lose(
      importing,
      place,
      "keyword-invalid",
      `Left out: expected a schema, found ${describeValue(value)}.`,
    );
    return always;
  }
  if (isTimestamp(importing, place, value))
    return { ...atom(place, { type: ["string"] }), isTimestamp: true };
  const {
    $ref,
    allOf: all,
    anyOf: any,
    oneOf,
    not,
    nullable,
    discriminator,
    ...own
  } = readKeywords(importing, place);
  const self = atom(place, own);
  const parts = [self, ...embedded(place, own)];
  if ($ref !== undefined) parts.push(readRef(importing, place));
  if (all)
    parts.push(...placesIn(inside(place, "allOf")).map((part) => expressionAt(importing, part)));
  if (any) parts.push({ is: "any", parts: readBranches(importing, place, "anyOf") });
  if (oneOf) parts.push({ is: "any", parts: readBranches(importing, place, "oneOf"), oneOf: self });
  if (not !== undefined) parts.push(readNot(importing, inside(place, "not")));
  if (discriminator && !any && !oneOf) {
    const message = 'Left out: it makes a union only beside "oneOf" or "anyOf".';
    lose(importing, inside(place, "discriminator"), "keyword-dropped", message);
  }
  const expression = allOf(parts);
  // Swagger has no null, and its tools agree on this extension.
  return nullable || value["x-nullable"] === true
    ? anyOf([
        expression,
        atom(inside(place, nullable ? "nullable" : "x-nullable"), { type: ["null"] }),
      ])
    : expression;
}

function atom(place: Place, keywords: Keywords): Atom {
  return { is: "atom", place, keywords };
}

function isTimestamp(importing: Importing, place: Place, value: JsonObject): boolean {
  if (value.format !== "date-time" || value.pattern === undefined) return false;
  const hasLeapSeconds = "anyOf" in value;
  if (JSON.stringify(value) !== JSON.stringify(timestampSchema(hasLeapSeconds))) return false;
  if (!hasLeapSeconds && !importing.extensions.includes("no-leap-seconds")) {
    const message =
      "A timestamp may be a leap second too, unless the extension no-leap-seconds is on.";
    lose(importing, inside(place, "pattern"), "keyword-dropped", message);
  }
  return true;
}

/** Whether the Collector puts a member's own keys in its place, as Go does with an embedded struct. */
export function isEmbedded(member: Place, keywords: Keywords): boolean {
  return inside(member, "embed").value === true && keywords.additionalProperties === undefined;
}

function embedded(place: Place, keywords: Keywords): Expression[] {
  const members = keywords.properties ? placesIn(inside(place, "properties")) : [];
  return members
    .filter((member) => isEmbedded(member, keywords))
    .map((member) => ({ is: "ref", target: member, place: member }));
}

function readRef(importing: Importing, from: Place): Expression {
  const place = inside(from, "$ref");
  const target = importing.targets.get(from);
  if (target) return { is: "ref", target, place };
  const ref = String(place.value);
  const cause = /^(https?:|\/\/)/i.test(ref)
    ? "and nothing is fetched over the network"
    : "in this file or another";
  lose(importing, place, "ref-unresolved", `Left out: ${quote(ref)} was not found, ${cause}.`);
  return always;
}

function readBranches(importing: Importing, place: Place, keyword: string): Expression[] {
  return placesIn(inside(place, keyword)).map((branch) =>
    allOf([
      expressionAt(importing, branch),
      impliedTag(importing, inside(place, "discriminator"), branch),
    ]),
  );
}

/** OpenAPI tags a branch with the keys that `mapping` gives its ref, or else with its name. */
function impliedTag(importing: Importing, discriminator: Place, branch: Place): Expression {
  const key = inside(discriminator, "propertyName").value;
  const target = importing.targets.get(branch);
  if (typeof key !== "string" || !target) return always;
  const mapped = placesIn(inside(discriminator, "mapping"))
    .filter(({ value }) => value === inside(branch, "$ref").value || value === target.key)
    .map((entry) => entry.key);
  const values = mapped.length > 0 ? mapped : [target.key];
  return {
    ...atom(inside(branch, "$ref"), { type: ["object"], required: [key] }),
    tag: { key, values },
  };
}

function readNot(importing: Importing, place: Place): Expression {
  const json = JSON.stringify(place.value);
  if (json === "{}" || json === "true") return never;
  // Our own export requires a key such as `constructor` in this way.
  const key = inside(place, "propertyNames", "not", "const").value;
  if (typeof key === "string" && json === JSON.stringify(absenceOf(key)) && place.draft > 4)
    return atom(place, { required: [key] });
  lose(importing, place, "keyword-dropped", 'Left out: JTD has nothing like "not".');
  return always;
}
