/** Finds the key whose string tells the objects of a union apart. */
import { expandToAlternatives } from "../alternatives.js";
import type { JsonSchemaImport } from "../importing.js";
import type { Alternative } from "../model.js";
import { type ObjectConstraints, objectConstraintsOf } from "./members.js";
import { stringsOf } from "./strings.js";

/** A key that all branches require, and the branches that have each of its values. */
export interface Tagging {
  readonly key: string;
  readonly variants: ReadonlyMap<string, readonly ObjectConstraints[]>;
}

/** The first key that gives each branch its own values, or else the one that comes nearest. */
export function findTagging(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
): Tagging | undefined {
  const branches = alternatives.map((one) => objectConstraintsOf(importing, one));
  const named = alternatives.flatMap(({ atoms }) => atoms.flatMap(({ tag }) => tag?.key ?? []));
  const taggings = [...new Set([...named, ...(branches[0]?.required ?? [])])].flatMap(
    (key) => taggingBy(importing, branches, key) ?? [],
  );
  // A single object does not become a union just because one of its properties is an enum.
  if (branches.length === 1) return taggings.find(({ variants }) => variants.size === 1);
  const groupCount = ({ variants }: Tagging): number =>
    new Set(Array.from(variants.values(), ([first]) => first)).size;
  return (
    taggings.find(isDistinct) ??
    taggings
      .filter((tagging) => groupCount(tagging) > 1)
      .filter((tagging) => named.includes(tagging.key) || isPartition(tagging))
      .sort((one, other) => groupCount(other) - groupCount(one))[0]
  );
}

/** Whether a discriminator can hold these objects without merging any. */
export function hasDistinctTags(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
): boolean {
  const tagging = findTagging(importing, alternatives);
  return tagging !== undefined && isDistinct(tagging);
}

function isDistinct({ variants }: Tagging): boolean {
  return [...variants.values()].every((group) => group.length === 1);
}

/** Whether branches share all of their values or none. Enums that merely overlap are not tags. */
function isPartition({ variants }: Tagging): boolean {
  const groups = [...variants.values()];
  return groups.every((group) =>
    groups.every(
      (other) =>
        group.every((branch) => other.includes(branch)) ||
        !group.some((branch) => other.includes(branch)),
    ),
  );
}

function taggingBy(
  importing: JsonSchemaImport,
  branches: readonly ObjectConstraints[],
  key: string,
): Tagging | undefined {
  if (!branches.every(({ required }) => required.has(key))) return undefined;
  const lists = branches.map((branch) => listedStrings(importing, branch, key));
  const variants = new Map<string, ObjectConstraints[]>();
  for (const [index, branch] of branches.entries()) {
    const listed = lists[index];
    // The innermost discriminator is the one that names this branch.
    const implied = branch.alternative.atoms.find(({ tag }) => tag?.key === key)?.tag?.values;
    // Branches that extend one schema may all inherit its list of every tag.
    const isOwn = (value: string): boolean =>
      implied?.includes(value) || lists.every((list) => list === listed || !list?.includes(value));
    const isMapped = listed?.some((value) => implied?.includes(value));
    const values = isMapped ? listed?.filter(isOwn) : (listed ?? implied);
    if (!values) return undefined;
    for (const value of new Set(values))
      variants.set(value, [...(variants.get(value) ?? []), branch]);
  }
  return { key, variants };
}

/** The strings that an object may have under a key, if that is an enum. */
export function listedStrings(
  importing: JsonSchemaImport,
  branch: ObjectConstraints,
  key: string,
): string[] | undefined {
  const alternatives = expandToAlternatives(importing, branch.at(key));
  const isEnum = alternatives.every(({ values, kinds }) => values && kinds.join() === "string");
  return isEnum ? alternatives.flatMap(stringsOf) : undefined;
}
