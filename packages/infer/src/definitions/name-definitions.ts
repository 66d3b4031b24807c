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
  namesAThing,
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
/** Generators name an inline type after its whole path. These are the limits for such a name. */
const maxInlineParts = 2;
const maxInlineLetters = 28;
/** Stands for the name that the user will give to the root. */
const rootWords: Words = ["record"];

/**
 * Chooses which types become definitions, and names them. With `trees`, only those that a schema
 * cannot do without: the unions of recursive hints.
 */
export function nameDefinitions(root: InferredType, which: "all" | "trees"): DefinitionNames {
  const { objects, enums } = listUses(root);
  const isNeeded = ({ form }: InferredObject, uses: readonly TypeOccurrence[]): boolean =>
    form.kind === "map" || uses.length > 1 || (form.kind === "tagged" && form.isTree);
  if (which === "trees" && ![...objects].some(([object, uses]) => isNeeded(object, uses))) {
    return { definitions: new Map(), variants: new Map() };
  }
  const ownWords = new Map<InferredObject, Words>();
  const candidates: Applicant[] = [];
  for (const [object, uses] of objects) {
    const words = wordsForObject(object, uses, ownWords);
    ownWords.set(object, words);
    candidates.push({ shared: object, words, uses });
  }
  for (const [strings, uses] of groupBy(enums, ({ type }) => type.strings)) {
    if (strings) candidates.push({ shared: strings, words: wordsForEnum(uses, ownWords), uses });
  }
  const variants = nameVariants(which === "all" ? [...objects.keys()] : []);
  const applicants =
    which === "all"
      ? chooseDefinitions(candidates, variants)
      : candidates.filter(({ shared, uses }) => "form" in shared && isNeeded(shared, uses));
  const taken = new Set(Array.from(variants.values(), (name) => name.toLowerCase()));
  const spell = usesCamelCase([...objects.keys()]) ? camelCase : (words: Words) => words.join("_");
  const names = assignWords(applicants, taken, ownWords);
  return {
    definitions: new Map(Array.from(names, ([shared, words]) => [shared, spell(words)])),
    variants,
  };
}

/** The types that are shared, or that would get a clumsy name inline. Owners must come first. */
function chooseDefinitions(
  candidates: readonly Applicant[],
  variants: DefinitionNames["variants"],
): Applicant[] {
  const namesakes = groupBy(candidates, ({ words }) => words.join(""));
  /** What a generator would call each type, with a part for each step of its path. */
  const generated = new Map<Applicant["shared"], readonly Words[]>();
  const inlineName = (use: TypeOccurrence): readonly Words[] => {
    const { owner, variant } = use;
    const members =
      owner?.form.kind === "tagged" ? owner.form.variants.get(variant ?? "") : undefined;
    const variantName = members && variants.get(members);
    const outer = [...((owner && generated.get(owner)) ?? [rootWords]), splitWords(variant ?? "")];
    const parts = [...(variantName ? [splitWords(variantName)] : outer), keyWords(use)];
    return parts.filter(({ length }) => length > 0);
  };
  return candidates.filter((candidate) => {
    const { shared, words, uses } = candidate;
    const inline = inlineName(uses[0] as TypeOccurrence);
    const isDefinition = deservesName(
      candidate,
      inline,
      namesakes.get(words.join(""))?.length === 1,
    );
    generated.set(shared, isDefinition ? [words] : inline);
    return isDefinition;
  });
}

function deservesName(
  { shared, uses }: Applicant,
  inline: readonly Words[],
  isUnique: boolean,
): boolean {
  const form = "form" in shared ? shared.form : undefined;
  if (form?.kind === "struct" && form.members.size === 0) return false;
  const [use, ...others] = uses;
  if (others.length > 0 || form?.kind === "map") return true;
  if (use?.key === undefined) return false;
  if (form?.kind === "tagged" ? form.isTree : form?.variantName !== undefined) return true;
  const words = inline.flat();
  const isLong = words.join("").length > maxInlineLetters;
  // A payload has no better name than its variant's, however long that is.
  if (isVague(keyWords(use)))
    return isLong && inline.length > maxInlineParts && use.variant === undefined;
  // An enum reads best where it is used.
  if (!form) return isLong;
  const isLarge = form.kind === "tagged" || form.members.size >= manyMembers;
  const stutters = new Set(words).size < words.length;
  const isGoodName = isUnique && namesAThing(keyWords(use));
  return isLarge || isLong || stutters || (isGoodName && inline.length > maxInlineParts);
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
