import { failure, type JsonKind, jsonKinds, maxSchemaDepth } from "@jtdkit/core";
import { expressionAt } from "./expression.js";
import { type JsonSchemaImport, reportLoss, reportOverlap } from "./importing.js";
import { kindAbout } from "./keywords.js";
import type { Alternative, Atom, Expression, Keywords } from "./model.js";
import { pointerOf, type SourceNode } from "./source/source-nodes.js";

/** Unions in an `allOf` multiply, so that a few lines could otherwise ask for millions. */
const mostCombinations = 256;

/**
 * An expression multiplied out into a union of intersections (disjunctive normal form).
 * Alternatives that no value fits are left out.
 */
export function expandToAlternatives(
  importing: JsonSchemaImport,
  expression: Expression,
  followed: readonly SourceNode[] = [],
): readonly Alternative[] {
  const alternatives =
    importing.alternatives.get(expression) ?? expand(importing, expression, followed);
  importing.alternatives.set(expression, alternatives);
  return alternatives;
}

const anything: readonly Alternative[] = [{ atoms: [], kinds: jsonKinds }];

function expand(
  importing: JsonSchemaImport,
  expression: Expression,
  followed: readonly SourceNode[],
): readonly Alternative[] {
  if (expression.is === "atom") return intersect(anything, [alternativeOf(importing, expression)]);
  if (expression.is === "ref") {
    const { target, place } = expression;
    if (followed.length > maxSchemaDepth) {
      const pointer = pointerOf(place);
      const message = `Refs lead straight to one another more often than the limit of ${maxSchemaDepth} times.`;
      throw failure("schema-too-deep", message, {
        pointer,
        location: place.file.document.locate?.(pointer),
      });
    }
    if (!followed.includes(target))
      return expandToAlternatives(importing, expressionAt(importing, target), [
        ...followed,
        target,
      ]);
    importing.cyclic.add(target);
    reportLoss(
      importing,
      place,
      "ref-cycle",
      "Left out: it leads back to itself without entering the value.",
    );
    return anything;
  }
  const parts = expression.parts.map((part) => expandToAlternatives(importing, part, followed));
  if (expression.is === "all")
    return parts.reduce((left, right) => combine(importing, left, right), anything);
  const { oneOf } = expression;
  if (oneOf) {
    // Branches often leave the type to the schema that holds them.
    const branches = parts.map((part) => intersect([alternativeOf(importing, oneOf)], part));
    if (areDisjoint(branches)) importing.exclusiveBranches.set(oneOf.place, branches);
    else reportOverlap(importing, oneOf.place);
  }
  return [...new Map(parts.flat().map((one) => [keyOf(one), one])).values()];
}

function combine(
  importing: JsonSchemaImport,
  left: readonly Alternative[],
  right: readonly Alternative[],
): readonly Alternative[] {
  const size = left.length * right.length;
  const place = right.flatMap(({ atoms }) => atoms)[0]?.place;
  if (!place || size <= Math.max(mostCombinations, left.length, right.length))
    return intersect(left, right);
  const message = `Left out, with the rest of its union: there are more than ${mostCombinations} ways to combine it with those before.`;
  reportLoss(importing, place, "union-widened", message);
  return left;
}

/** The alternatives of a value that fits one from each list. */
export function intersect(
  left: readonly Alternative[],
  right: readonly Alternative[],
): Alternative[] {
  return left
    .flatMap((one) => right.map((other) => both(one, other)))
    .filter(({ kinds }) => kinds.length > 0);
}

function both(one: Alternative, other: Alternative): Alternative {
  const kinds = one.kinds.filter((kind) => other.kinds.includes(kind));
  const values = common(one.values, other.values)?.filter((value) => kinds.includes(kindOf(value)));
  return {
    atoms: [...new Set([...one.atoms, ...other.atoms])],
    kinds: kinds.filter((kind) => values?.some((value) => kindOf(value) === kind) ?? true),
    values,
  };
}

/** Arrays and objects are not compared, and all stay. */
function common(one: Alternative["values"], other: Alternative["values"]): Alternative["values"] {
  if (!one || !other) return one ?? other;
  const allowed = new Set(other);
  return one.filter((value) => allowed.has(value) || (typeof value === "object" && value !== null));
}

function alternativeOf({ assume }: JsonSchemaImport, atom: Atom): Alternative {
  const { keywords } = atom;
  const implied = assume.includes("types")
    ? Object.keys(keywords).flatMap((key) => kindAbout(key) ?? [])
    : [];
  const named = keywords.type?.map((type) => (type === "integer" ? "number" : type));
  return {
    atoms: [atom],
    kinds: named ?? (implied.length > 0 && !keywords.enum ? implied : jsonKinds),
    values: common(keywords.enum, "const" in keywords ? [keywords.const] : undefined),
  };
}

function kindOf(value: unknown): JsonKind {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : (typeof value as JsonKind);
}

/**
 * Whether no value fits two branches. Objects of different descriptions pass, since they are told
 * apart by a tag later, or else reported.
 */
function areDisjoint(branches: readonly (readonly Alternative[])[]): boolean {
  const taken = new Map<JsonKind, Set<unknown> | "all">();
  for (const alternatives of branches) {
    const claims = alternatives.flatMap((one) =>
      one.kinds.map((kind) => [kind, claimOf(one, kind)] as const),
    );
    for (const [kind, claim] of claims) {
      const earlier = taken.get(kind);
      if (
        earlier &&
        (earlier === "all" || claim === "all" || claim.some((value) => earlier.has(value)))
      )
        return false;
    }
    for (const [kind, claim] of claims) {
      const earlier = taken.get(kind) ?? new Set();
      const isAll = earlier === "all" || claim === "all";
      taken.set(
        kind,
        isAll ? "all" : claim.reduce<Set<unknown>>((all, value) => all.add(value), earlier),
      );
    }
  }
  return true;
}

function claimOf(alternative: Alternative, kind: JsonKind): readonly unknown[] | "all" {
  if (kind === "object" && narrows(alternative, kind)) return [keyOf(alternative)];
  return alternative.values?.filter((value) => kindOf(value) === kind) ?? "all";
}

const serials = new WeakMap<Atom, number>();
let nextSerial = 0;

/** The same text for alternatives with the same atoms. */
export function keyOf({ atoms }: Alternative): string {
  for (const atom of atoms) if (!serials.has(atom)) serials.set(atom, nextSerial++);
  return atoms
    .map((atom) => serials.get(atom))
    .sort()
    .join();
}

/** Every value that the atoms give a keyword. */
export function operandsOf<Name extends keyof Keywords & string>(
  { atoms }: Alternative,
  name: Name,
): NonNullable<Keywords[Name]>[] {
  return atoms
    .map(({ keywords }) => keywords[name])
    .filter((operand) => operand !== undefined && operand !== null);
}

/** Whether an alternative takes only some of the values of a kind that it allows. */
export function narrows(alternative: Alternative, kind: JsonKind): boolean {
  return (
    (alternative.values !== undefined && kind !== "null") ||
    (kind === "number" && isInteger(alternative)) ||
    alternative.atoms.some(
      ({ keywords, isTimestamp }) =>
        isTimestamp || Object.keys(keywords).some((key) => kindAbout(key) === kind),
    )
  );
}

/** Whether the types of an alternative rule out fractions. */
export function isInteger(alternative: Alternative): boolean {
  return operandsOf(alternative, "type").some((type) => !type.includes("number"));
}

export interface Limits {
  readonly min?: number;
  readonly max?: number;
}

/** The limits on a count that all alternatives keep to, such as `minItems` and `maxItems`. */
export function limitsOf(
  alternatives: readonly Alternative[],
  noun: "Length" | "Items" | "Properties",
): Limits {
  const min = least(alternatives.map((one) => Math.max(0, ...operandsOf(one, `min${noun}`))));
  const max = greatest(alternatives.map((one) => least(operandsOf(one, `max${noun}`))));
  return { min: min || undefined, max: max < Infinity ? max : undefined };
}

export function least(numbers: readonly number[]): number {
  return numbers.reduce((one, other) => Math.min(one, other), Infinity);
}

export function greatest(numbers: readonly number[]): number {
  return numbers.reduce((one, other) => Math.max(one, other), -Infinity);
}

/** The kinds of an alternative for which its limits leave room. */
export function satisfiableKinds(alternative: Alternative): JsonKind[] {
  return alternative.kinds.filter((kind) => {
    const noun =
      kind === "string" ? "Length" : kind === "array" ? "Items" : kind === "object" && "Properties";
    const { min = 0, max = Infinity } = noun ? limitsOf([alternative], noun) : {};
    return min <= max;
  });
}
