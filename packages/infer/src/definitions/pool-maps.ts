import { getOrAdd, shareOf } from "../collections.js";
import { keysAreNamespaced } from "../guess/find-map.js";
import { isIdentifier, splitWords } from "../guess/vocabulary.js";
import {
  emptyInferredType,
  type InferredMembers,
  type InferredObject,
  type InferredType,
  innermostOf,
  objectOf,
  type TypeMerger,
  withItemType,
} from "../schema/type-graph.js";
import { fitTogether } from "./likeness.js";
import { reachObjects } from "./recursion.js";

/** So many optional members of one object type are the entries of a map. */
const manyEntries = 6;

/** Turns into maps the structs that only the other types show to be maps. Returns how many. */
export function poolMaps(root: InferredType, merger: TypeMerger): number {
  const reached = reachObjects(root);
  const valuesByNoun = new Map<string | undefined, InferredType[]>();
  for (const { object, key } of reached) {
    if (object.form.kind === "map")
      getOrAdd(valuesByNoun, pluralOf(key), () => []).push(object.form.values);
  }
  valuesByNoun.delete(undefined);
  let count = 0;
  for (const { object, key } of reached) {
    const { form } = object;
    if (object.mergedInto || form.kind !== "struct") continue;
    const types = Array.from(form.members.values(), ({ type }) => type);
    // If `dependencies` is a map, so is `devDependencies`.
    const like = valuesByNoun
      .get(pluralOf(key))
      ?.slice(0, 8)
      .find(
        (values) =>
          values.kinds.size === 1 &&
          types.every((type) => type.kinds.size <= 1 && fitTogether(type, values)),
      );
    // An object that is always empty has no fields to declare, and its keys are yet to be seen.
    if (
      !like &&
      types.length > 0 &&
      ![hasEntries, hasLabels, hasFreeKeys].some((has) => has(form.members))
    )
      continue;
    const map: InferredObject = { form: { kind: "map", values: emptyInferredType() } };
    merger.mergeObjects(object, map);
    if (like && object.form.kind === "map" && types.length === 0)
      merger.mergeTypes(object.form.values, like);
    count++;
  }
  return count;
}

function pluralOf(key = ""): string | undefined {
  const word = splitWords(key).at(-1);
  return word && /[^su]s$/.test(word) ? word : undefined;
}

/** Strings under keys that no program would declare, such as the names of files. */
function hasLabels(members: InferredMembers): boolean {
  const keys = [...members.keys()];
  const entries = [...members.values()];
  if (!entries.every(({ type }) => type.strings && type.kinds.size === 1)) return false;
  const areFileNames = keys.length >= 3 && keys.every((key) => /\.\w+$/.test(key));
  return keysAreNamespaced(keys) || (areFileNames && entries.every(({ required }) => !required));
}

/** Many optional scalars of one kind, under keys that are often no identifiers: names from the data. */
function hasFreeKeys(members: InferredMembers): boolean {
  const entries = [...members.values()];
  const kinds = new Set(entries.flatMap(({ type }) => [...type.kinds]));
  return (
    members.size >= 4 * manyEntries &&
    kinds.size === 1 &&
    entries.every(({ type, required }) => !required && !type.object && !type.items) &&
    shareOf([...members.keys()], isIdentifier) <= 0.6
  );
}

function hasEntries(members: InferredMembers): boolean {
  const entries = [...members.values()];
  const [first] = entries;
  const object = first && objectOf(innermostOf(first.type));
  if (!first || !object || entries.length < manyEntries) return false;
  const depth = withItemType(first.type).length;
  return (
    shareOf(entries, ({ required }) => required) <= 0.2 &&
    entries.every(
      ({ type }) =>
        type.kinds.size === 1 &&
        withItemType(type).length === depth &&
        objectOf(innermostOf(type)) === object,
    )
  );
}
