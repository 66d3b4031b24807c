import type { JsonObject, ReadonlySchema } from "@jtdkit/core";
import { jsonKinds } from "@jtdkit/core";
import { defined } from "../../../defined.js";
import { expandToAlternatives, limitsOf, narrows } from "../alternatives.js";
import { anyOf } from "../expression.js";
import {
  type CheckedForm,
  type ConvertSubschema,
  type JsonSchemaImport,
  reportKeywordLoss,
  withMetadata,
} from "../importing.js";
import { carry, metadataOf } from "../metadata.js";
import type { Alternative, Atom, Expression } from "../model.js";
import { nodeAt } from "../source/source-nodes.js";
import { type ObjectConstraints, objectConstraintsOf } from "./members.js";
import { stringsOf } from "./strings.js";

/** A union of objects that the string under one key tells apart; `undefined` if no key does. */
export function taggedForm(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
  convert: ConvertSubschema,
): CheckedForm | undefined {
  const branches = alternatives.map((one) => objectConstraintsOf(importing, one));
  const named = alternatives.flatMap(({ atoms }) => atoms.flatMap(({ tag }) => tag?.key ?? []));
  for (const key of new Set([...named, ...(branches[0]?.required ?? [])])) {
    const variants = variantsBy(importing, branches, key);
    if (!variants) continue;
    const shared = sharedAtoms(alternatives);
    const mapping = Array.from(variants, ([value, branch]) => {
      // The branch itself, or what it refers to, comes before the schemas that it extends.
      const own = branch.alternative.atoms.filter((atom) => !shared.includes(atom));
      const end = own.findIndex(({ place }) => !importing.targets.has(place)) + 1;
      const metadata = withTagNotes(
        importing,
        branch,
        key,
        metadataOf(importing, own.slice(0, end)),
      );
      return [value, withMetadata(propertiesForm(importing, [branch], convert, key), metadata)];
    });
    return { discriminator: key, mapping: Object.fromEntries(mapping) };
  }
  return undefined;
}

/** The atoms that all alternatives share. They describe the union rather than one variant. */
function sharedAtoms([first, ...others]: readonly Alternative[]): Atom[] {
  return (first?.atoms ?? []).filter((atom) =>
    others.length === 0
      ? atom.place.parent?.key !== "oneOf"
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

function variantsBy(
  importing: JsonSchemaImport,
  branches: readonly ObjectConstraints[],
  key: string,
): Map<string, ObjectConstraints> | undefined {
  const variants = new Map<string, ObjectConstraints>();
  for (const branch of branches) {
    const values = branch.required.has(key) ? tagValues(importing, branch, key) : undefined;
    if (!values || values.some((value) => variants.has(value))) return undefined;
    for (const value of values) variants.set(value, branch);
  }
  // A single object does not become a union just because one of its properties is an enum.
  return branches.length > 1 || variants.size === 1 ? variants : undefined;
}

function tagValues(
  importing: JsonSchemaImport,
  branch: ObjectConstraints,
  key: string,
): readonly string[] | undefined {
  const alternatives = expandToAlternatives(importing, branch.at(key));
  const listsStrings = alternatives.every(
    ({ values, kinds }) => values && kinds.join() === "string",
  );
  const implied = branch.alternative.atoms.find(({ tag }) => tag?.key === key)?.tag?.values;
  const listed = listsStrings ? alternatives.flatMap(stringsOf) : undefined;
  // Branches that extend one schema may all inherit its list of every tag.
  const narrowed = listed?.filter((value) => implied?.includes(value));
  return narrowed?.length ? narrowed : (listed ?? implied);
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
  const message = "Widened: beside named keys, JTD lets the others hold anything.";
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
