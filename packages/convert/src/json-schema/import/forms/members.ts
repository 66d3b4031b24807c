import { expandToAlternatives, keyOf, operandsOf } from "../alternatives.js";
import { allOf, always, anyOf, expressionAt, isEmbedded } from "../expression.js";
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
  const required = new Set(operandsOf(alternative, "required").flat());
  const unevaluated = unevaluatedOf(importing, alternative);
  // A schema's own declaration of a member takes precedence over those that it inherits.
  const outermost = atoms[0] && enclosingSchemas(atoms[0].place).at(-1);
  const isOwn = ({ place }: Atom): boolean => enclosingSchemas(place).at(-1) === outermost;
  const ownFirst = [...atoms.filter(isOwn), ...atoms.filter((atom) => !isOwn(atom))];
  return {
    alternative,
    keys: new Set([...declared, ...required]),
    required,
    at: (key) =>
      allOf([
        ...ownFirst.map((atom) => memberOf(importing, atom, key)),
        declared.has(key) ? always : unevaluated,
      ]),
    rest: allOf([...atoms.map((atom) => restOf(importing, atom)), unevaluated]),
  };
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
  for (const pattern of patterns.filter((one) => one !== catchAll)) {
    reportLoss(
      importing,
      pattern,
      "keyword-dropped",
      "Widened: JTD cannot tell the other keys of an object apart by a pattern.",
    );
  }
  if (catchAll) return expressionAt(importing, catchAll);
  return anyOf([
    ...patterns.map((pattern) => expressionAt(importing, pattern)),
    schemaUnder(importing, atom, "additionalProperties"),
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
