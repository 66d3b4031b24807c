import { compareCodePoints } from "@jtdkit/core";
import { groupBy, shareOf } from "../collections.js";
import { splitWords } from "../guess/vocabulary.js";
import type {
  InferredMembers,
  InferredObject,
  InferredStrings,
  InferredType,
  TaggedForm,
} from "../schema/type-graph.js";
import {
  contentsOf,
  isVague,
  keyWords,
  qualifiersFor,
  type Words,
  wordsForEnum,
  wordsForObject,
} from "./choose-words.js";
import { listUses, type TypeOccurrence } from "./uses.js";

export interface DefinitionNames {
  readonly definitions: ReadonlyMap<InferredObject | InferredStrings, string>;
  /** The `metadata.name` of variants whose tag value is a type's name already. */
  readonly variants: ReadonlyMap<InferredMembers, string>;
}

/** A definition that waits for its name. */
interface Applicant {
  readonly shared: InferredObject | InferredStrings;
  readonly words: Words;
  readonly uses: readonly TypeOccurrence[];
}

/** An object with this many members deserves a name of its own. */
const manyMembers = 10;
/** Generators name an inline type after its whole path. Past this many letters, it gets a name. */
const maxInlineName = 26;
/** Stands for the name that the user will give to the root. */
const rootWords: Words = ["record"];

/**
 * Chooses which types become definitions, and names them. With `trees`, only those that a schema
 * cannot do without: the unions of recursive hints.
 */
export function nameDefinitions(root: InferredType, which: "all" | "trees"): DefinitionNames {
  const { objects, enums } = listUses(root);
  const variants =
    which === "all" ? nameVariants([...objects.keys()]) : new Map<InferredMembers, string>();
  /** What each object is called, and what a generator would call it. */
  const ownWords = new Map<InferredObject, Words>();
  const generatedWords = new Map<InferredObject, Words>();
  const inlineWords = (use: TypeOccurrence): Words => {
    const { owner, variant } = use;
    const members =
      owner?.form.kind === "tagged" ? owner.form.variants.get(variant ?? "") : undefined;
    const variantName = members && variants.get(members);
    const outer = [
      ...((owner && generatedWords.get(owner)) ?? rootWords),
      ...splitWords(variant ?? ""),
    ];
    return [...(variantName ? splitWords(variantName) : outer), ...keyWords(use)];
  };
  const applicants: Applicant[] = [];
  for (const [object, uses] of objects) {
    const words = wordsForObject(object, uses, ownWords);
    const inline = inlineWords(uses[0] as TypeOccurrence);
    const isDefinition =
      which === "all"
        ? deservesName(object, uses, inline)
        : isTree(object) || uses.length > 1 || object.form.kind === "map";
    ownWords.set(object, words);
    generatedWords.set(object, isDefinition ? words : inline);
    if (isDefinition) applicants.push({ shared: object, words, uses });
  }
  for (const [strings, uses] of groupBy(which === "all" ? enums : [], ({ type }) => type.strings)) {
    if (strings && uses.length > 1) {
      applicants.push({ shared: strings, words: wordsForEnum(uses, ownWords), uses });
    }
  }
  const taken = new Set(Array.from(variants.values(), (name) => name.toLowerCase()));
  const spell = usesCamelCase([...objects.keys()]) ? camelCase : (words: Words) => words.join("_");
  const names = assignWords(applicants, taken, ownWords);
  return {
    definitions: new Map(Array.from(names, ([shared, words]) => [shared, spell(words)])),
    variants,
  };
}

function isTree({ form }: InferredObject): boolean {
  return form.kind === "tagged" && form.isTree;
}

function deservesName(
  { form }: InferredObject,
  uses: readonly TypeOccurrence[],
  inline: Words,
): boolean {
  if (form.kind === "struct" && form.members.size === 0) return false;
  const [use, ...others] = uses;
  if (others.length > 0 || form.kind === "map") return true;
  if (use?.key === undefined) return false;
  if (form.kind === "tagged" ? form.isTree : form.variantName !== undefined) return true;
  // A payload has no better name than its variant's, however long that is.
  if (use.variant !== undefined && isVague(keyWords(use))) return false;
  const isLarge = form.kind === "tagged" || form.members.size >= manyMembers;
  const stutters = new Set(inline).size < inline.length;
  return (
    ((isLarge || stutters) && !isVague(keyWords(use))) || inline.join("").length > maxInlineName
  );
}

/** Of those who want one name, the largest and most used gets it. The others say how they differ. */
function assignWords(
  applicants: readonly Applicant[],
  taken: Set<string>,
  ownWords: ReadonlyMap<InferredObject, Words>,
): Map<Applicant["shared"], Words> {
  const names = new Map<Applicant["shared"], Words>();
  // Generators ignore case and underscores, so names must differ by more.
  const claim = ({ shared }: Applicant, words: Words): boolean => {
    if (taken.has(words.join(""))) return false;
    taken.add(words.join(""));
    names.set(shared, words);
    return true;
  };
  const weightOf = ({ shared, uses }: Applicant): number => uses.length * contentsOf(shared).length;
  const ranked = applicants.toSorted((left, right) => weightOf(right) - weightOf(left));
  const holders = new Map<string, Applicant>();
  for (const applicant of ranked) {
    if (claim(applicant, applicant.words)) holders.set(applicant.words.join(""), applicant);
  }
  for (const applicant of ranked.filter(({ shared }) => !names.has(shared))) {
    const { shared, words, uses } = applicant;
    const rival = holders.get(words.join(""))?.shared;
    for (const longer of qualifiersFor(shared, words, uses, rival, ownWords)) {
      if (claim(applicant, longer)) break;
    }
  }
  return names;
}

/** `PushEvent` names a type as it is, where a generator would write `EventPushEvent`. */
function nameVariants(objects: readonly InferredObject[]): Map<InferredMembers, string> {
  const proposals = objects.flatMap(({ form }) =>
    form.kind === "tagged" && hasTypeNames(form)
      ? Array.from(form.variants, ([value, members]) => ({
          members,
          name: pascalCase(splitWords(value)),
        }))
      : [],
  );
  const unique = [...groupBy(proposals, ({ name }) => name.toLowerCase()).values()].filter(
    (group) => group.length === 1,
  );
  return new Map(
    unique
      .flat()
      .filter(({ name }) => /^[A-Z][A-Za-z\d]{2,59}$/.test(name))
      .map(({ members, name }) => [members, name]),
  );
}

/** Most tag values are written like class names of several words, or all end in the same word. */
function hasTypeNames({ variants }: TaggedForm): boolean {
  const values = [...variants.keys()].sort(compareCodePoints);
  if (shareOf(values, (value) => /^[A-Z][A-Za-z\d]*[a-z][A-Z][a-z][A-Za-z\d]*$/.test(value)) >= 0.5)
    return true;
  const words = values.map(splitWords);
  return (
    values.length > 1 && words.every((own) => own.length > 1 && own.at(-1) === words[0]?.at(-1))
  );
}

function usesCamelCase(objects: readonly InferredObject[]): boolean {
  const keys = objects.flatMap(({ form }) => {
    if (form.kind === "map") return [];
    const groups = form.kind === "struct" ? [form.members] : [...form.variants.values()];
    return groups.flatMap((members) => [...members.keys()]);
  });
  return (
    shareOf(keys, (key) => /[a-z][A-Z]/.test(key)) > shareOf(keys, (key) => /[a-z]_[a-z]/.test(key))
  );
}

function pascalCase(words: Words): string {
  return words.map((word) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase())).join("");
}

function camelCase([first = "", ...others]: Words): string {
  return first + pascalCase(others);
}
