import { expandToAlternatives, keyOf, operandsOf } from "../alternatives.js";
import { allOf, always, anyOf, expressionAt, isEmbedded, never } from "../expression.js";
import { type JsonSchemaImport, reportKeywordLoss, reportLoss } from "../importing.js";
import type { Alternative, Atom, Expression } from "../model.js";
import { childNodes, enclosingSchemas, nodeAt, type SourceNode } from "../source/source-nodes.js";
import { matcherOf } from "./strings.js";

/** The constraints that one alternative puts on an object's members. */
export interface ObjectConstraints {
  readonly alternative: Alternative;
  readonly keys: ReadonlySet<string>;
  readonly required: ReadonlySet<string>;
  /** What the value under any key must fit. */
  readonly at: (key: string) => Expression;
  /** What the values under all other keys than `keys` fit. */
  readonly rest: Expression;
}

export function objectConstraintsOf(
  importing: JsonSchemaImport,
  alternative: Alternative,
): ObjectConstraints {
  const { atoms } = alternative;
  const declared = new Set(atoms.flatMap(keysOf));
  const listed = operandsOf(alternative, "required").flat();
  const required = new Set(
    listed.filter((key) => !atoms.some((one) => isOneWay(importing, one, key))),
  );
  const keys = new Set([...declared, ...listed]);
  const unevaluated = unevaluatedOf(importing, alternative);
  const isClosed =
    importing.assume.includes("closed") && declared.size > 0 && !atoms.some(speaksOfOtherKeys);
  // A schema's own declaration of a member takes precedence over those that it inherits.
  const outermost = atoms[0] && enclosingSchemas(atoms[0].place).at(-1);
  const isOwn = ({ place }: Atom): boolean => enclosingSchemas(place).at(-1) === outermost;
  const ownFirst = [...atoms.filter(isOwn), ...atoms.filter((atom) => !isOwn(atom))];
  return {
    alternative,
    keys,
    required,
    at: (key) =>
      allOf([
        ...ownFirst.map((atom) => memberOf(importing, atom, key)),
        declared.has(key) ? always : unevaluated,
        isClosed && !keys.has(key) ? never : always,
      ]),
    rest: isClosed ? never : allOf([...atoms.map((atom) => restOf(importing, atom)), unevaluated]),
  };
}

function speaksOfOtherKeys({ keywords }: Atom): boolean {
  return ["additionalProperties", "patternProperties", "unevaluatedProperties"].some(
    (keyword) => keyword in keywords,
  );
}

/**
 * Before OpenAPI 3.1, a `readOnly` property is required only in responses, and a `writeOnly` one
 * only in requests. The schema serves both.
 */
function isOneWay({ isApi, targets }: JsonSchemaImport, { place }: Atom, key: string): boolean {
  if (!isApi || place.draft > 4) return false;
  const schemas = new Set([nodeAt(place, "properties", key)]);
  for (const schema of schemas) {
    if (["readOnly", "writeOnly"].some((flag) => nodeAt(schema, flag).value === true)) return true;
    for (const part of [targets.get(schema) ?? [], childNodes(nodeAt(schema, "allOf"))].flat())
      schemas.add(part);
  }
  return false;
}

/** The subschema under a keyword, if the atom has that keyword. */
export function schemaUnder(
  importing: JsonSchemaImport,
  { place, keywords }: Atom,
  keyword: string,
): Expression {
  return keyword in keywords ? expressionAt(importing, nodeAt(place, keyword)) : always;
}

export function placesUnder({ place, keywords }: Atom, keyword: string): SourceNode[] {
  return keyword in keywords ? childNodes(nodeAt(place, keyword)) : [];
}

/** The one key that a pattern such as `^name$` matches. */
function literalOf({ key }: SourceNode): string | undefined {
  return /^\^([\w-]+)\$$/.exec(key)?.[1];
}

function keysOf(atom: Atom): string[] {
  const properties = placesUnder(atom, "properties").filter(
    (member) => !isEmbedded(member, atom.keywords),
  );
  return [
    ...properties.map(({ key }) => key),
    ...placesUnder(atom, "patternProperties").flatMap((pattern) => literalOf(pattern) ?? []),
  ];
}

function memberOf(importing: JsonSchemaImport, atom: Atom, key: string): Expression {
  if (atom.tag?.isEnforced && atom.tag.key === key)
    return { is: "atom", place: atom.place, keywords: { enum: atom.tag.values } };
  const property = nodeAt(atom.place, "properties", key);
  const isDeclared =
    atom.keywords.properties &&
    property.value !== undefined &&
    !isEmbedded(property, atom.keywords);
  const patterns = placesUnder(atom, "patternProperties");
  const places = [
    ...(isDeclared ? [property] : []),
    ...patterns.filter((pattern) => matcherOf(pattern.key)?.test(key)),
  ];
  if (places.length > 0 || patterns.some((pattern) => !matcherOf(pattern.key))) {
    return allOf(places.map((place) => expressionAt(importing, place)));
  }
  return schemaUnder(importing, atom, "additionalProperties");
}

function restOf(importing: JsonSchemaImport, atom: Atom): Expression {
  const patterns = placesUnder(atom, "patternProperties").filter(
    (pattern) => literalOf(pattern) === undefined,
  );
  // Not `^.*$`, which a key with a line break escapes.
  const catchAll = patterns.find(({ key }) => /^\^?(\.\*)?$/.test(key));
  const isUnstated = patterns.length > 0 && !("additionalProperties" in atom.keywords);
  const mayMissPatterns = !(isUnstated && importing.assume.includes("patterns"));
  const advice =
    isUnstated && mayMissPatterns
      ? " If every other key matches one, pass --assume patterns to keep the type of the values."
      : "";
  for (const pattern of patterns.filter((one) => one !== catchAll)) {
    reportLoss(
      importing,
      pattern,
      "keyword-dropped",
      `Widened: JTD cannot tell the other keys of an object apart by a pattern.${advice}`,
    );
  }
  if (catchAll) return expressionAt(importing, catchAll);
  return anyOf([
    ...patterns.map((pattern) => expressionAt(importing, pattern)),
    mayMissPatterns ? schemaUnder(importing, atom, "additionalProperties") : never,
  ]);
}

/** With one of these, the keys that count as evaluated are not just the declared ones. */
const evaluators =
  "anyOf if dependentSchemas dependencies patternProperties additionalProperties unevaluatedProperties $dynamicRef $recursiveRef".split(
    " ",
  );

/** `unevaluatedProperties` acts as `additionalProperties` does, where it sees all that is declared. */
function unevaluatedOf(importing: JsonSchemaImport, alternative: Alternative): Expression {
  const holder = alternative.atoms.find(({ keywords }) => "unevaluatedProperties" in keywords);
  if (!holder) return always;
  const isPlain = ({ place }: Atom): boolean =>
    !importing.losses.has(nodeAt(place, "$ref")) &&
    evaluators.every(
      (keyword) =>
        nodeAt(place, keyword).value === undefined ||
        (place === holder.place && keyword === "unevaluatedProperties"),
    );
  const seesAll = expandToAlternatives(importing, expressionAt(importing, holder.place)).some(
    (one) => keyOf(one) === keyOf(alternative),
  );
  if (seesAll && alternative.atoms.every(isPlain))
    return schemaUnder(importing, holder, "unevaluatedProperties");
  const message = "Left out: which keys it applies to depends on the value.";
  reportKeywordLoss(importing, alternative, "unevaluatedProperties", "keyword-dropped", message);
  return always;
}
