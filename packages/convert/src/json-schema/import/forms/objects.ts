import type { JsonObject, ReadonlySchema } from "@jtdkit/core";
import { jsonKinds, quote } from "@jtdkit/core";
import { defined } from "../../../defined.js";
import { expandToAlternatives, limitsOf, narrows } from "../alternatives.js";
import { branchMetadataOf, carry } from "../annotations/metadata.js";
import { anyOf } from "../expression.js";
import {
  type CheckedForm,
  type ConvertSubschema,
  type JsonSchemaImport,
  reportKeywordLoss,
  reportLoss,
  unionAdvice,
  withMetadata,
} from "../importing.js";
import type { Alternative, Atom, Expression } from "../model.js";
import { nodeAt, type SourceNode } from "../source/source-nodes.js";
import { reportNoValue } from "../written-form.js";
import { type ObjectConstraints, objectConstraintsOf } from "./members.js";
import { findTagging } from "./tags.js";

/** A union of objects that the string under one key tells apart; `undefined` if no key does. */
export function taggedForm(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
  place: SourceNode,
  convert: ConvertSubschema,
): CheckedForm | undefined {
  const tagging = findTagging(importing, alternatives);
  if (!tagging) return undefined;
  const { key, variants } = tagging;
  const shared = sharedAtoms(alternatives);
  const mapping = Array.from(variants, ([value, branches]) => {
    const form = propertiesForm(importing, branches, convert, key);
    const [branch, other] = branches;
    if (!branch || other) {
      const message = `The branches whose ${quote(key)} is ${quote(value)} became one variant that takes them all.${unionAdvice(importing)}`;
      reportLoss(importing, place, "union-widened", message);
      return [value, withMetadata(form, {})];
    }
    const own = branch.alternative.atoms.filter((atom) => !shared.includes(atom));
    const metadata = withTagNotes(importing, branch, key, branchMetadataOf(importing, own));
    const schema = withMetadata(form, metadata);
    const origin = definitionOf(importing, own);
    const isOneOfSeveral = [...variants.values()].filter(([one]) => one === branch).length > 1;
    if (origin)
      importing.variantOrigins.set(schema, {
        place: origin,
        tag: isOneOfSeveral ? value : undefined,
      });
    return [value, schema];
  });
  return { discriminator: key, mapping: Object.fromEntries(mapping) };
}

/** The definition that a branch refers to, through any unions between. */
function definitionOf({ targets }: JsonSchemaImport, own: readonly Atom[]): SourceNode | undefined {
  const branch = own.findLast(({ place }) => /^(one|any)Of$/.test(place.parent?.key ?? ""));
  return branch ? targets.get(branch.place) : own.find(({ tag }) => tag)?.tag?.variant;
}

/** The atoms that all alternatives share. They describe the union rather than one variant. */
function sharedAtoms([first, ...others]: readonly Alternative[]): Atom[] {
  return (first?.atoms ?? []).filter((atom) =>
    others.length === 0
      ? atom.place.parent?.key !== "oneOf" && !atom.tag
      : others.every(({ atoms }) => atoms.includes(atom)),
  );
}

/** JTD's tag has no schema, so its description serves a variant that has none of its own. */
function withTagNotes(
  importing: JsonSchemaImport,
  branch: ObjectConstraints,
  key: string,
  metadata: JsonObject,
): JsonObject {
  const letters = (text: unknown): string => String(text).toLowerCase().replace(/[ _-]/g, "");
  let { description } = metadata;
  for (const { place } of expandToAlternatives(importing, branch.at(key)).flatMap(
    ({ atoms }) => atoms,
  )) {
    const note = (name: string): unknown => nodeAt(place, name).value;
    description ??= note("description");
    // Generators such as pydantic repeat the tag's key as its title, and its value as its default.
    carry(importing, place, [
      ...(description === note("description") ? ["description"] : []),
      ...(letters(note("title")) === letters(key) ? ["title"] : []),
      ...([note("const"), note("enum")].flat().includes(note("default")) ? ["default"] : []),
    ]);
  }
  return defined({ ...metadata, description });
}

/** One object or map that takes the objects of all alternatives. */
export function objectForm(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
  convert: ConvertSubschema,
): CheckedForm {
  const branches = alternatives.map((one) => objectConstraintsOf(importing, one));
  const rest = anyOf(branches.map((branch) => branch.rest));
  if (branches.some(({ keys }) => keys.size > 0) || takesNothing(importing, rest))
    return propertiesForm(importing, branches, convert);
  const { min, max } = limitsOf(alternatives, "Properties");
  return { values: convert(rest), checks: { minValues: min, maxValues: max } };
}

function propertiesForm(
  importing: JsonSchemaImport,
  branches: readonly ObjectConstraints[],
  convert: ConvertSubschema,
  tag?: string,
): CheckedForm {
  const rest = anyOf(branches.map((branch) => branch.rest));
  const isOpen = !takesNothing(importing, rest);
  if (isOpen && !takesAll(importing, rest))
    for (const { alternative } of branches) loseRest(importing, alternative);
  const required: [string, ReadonlySchema][] = [];
  const optional: [string, ReadonlySchema][] = [];
  for (const key of new Set(branches.flatMap(({ keys }) => [...keys]))) {
    if (key === tag) continue;
    const member = anyOf(branches.map((branch) => branch.at(key)));
    if (branches.every((branch) => branch.required.has(key))) required.push([key, convert(member)]);
    else if (isOpen || !takesNothing(importing, member)) optional.push([key, convert(member)]);
    else reportNoValue(importing, member);
  }
  const { min, max } = limitsOf(
    branches.map(({ alternative }) => alternative),
    "Properties",
  );
  return {
    properties:
      required.length > 0 || optional.length === 0 ? Object.fromEntries(required) : undefined,
    optionalProperties: optional.length > 0 ? Object.fromEntries(optional) : undefined,
    additionalProperties: isOpen || undefined,
    checks: { minProperties: min, maxProperties: max },
  };
}

function loseRest(importing: JsonSchemaImport, alternative: Alternative): void {
  const message = "Widened: in an object with named keys, JTD cannot restrict the other keys.";
  for (const keyword of ["additionalProperties", "patternProperties", "unevaluatedProperties"]) {
    reportKeywordLoss(importing, alternative, keyword, "keyword-dropped", message);
  }
}

function takesNothing(importing: JsonSchemaImport, expression: Expression): boolean {
  return expandToAlternatives(importing, expression).length === 0;
}

function takesAll(importing: JsonSchemaImport, expression: Expression): boolean {
  return expandToAlternatives(importing, expression).some((one) =>
    jsonKinds.every((kind) => one.kinds.includes(kind) && !narrows(one, kind)),
  );
}
