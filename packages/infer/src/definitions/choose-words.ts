import { singular } from "@jtdkit/core";
import { groupBy, shareOf, sumOf } from "../collections.js";
import { splitWords, vocabularyOf } from "../guess/vocabulary.js";
import type { InferredObject, InferredStrings, TaggedForm } from "../schema/type-graph.js";
import { isChoice } from "./likeness.js";
import type { TypeOccurrence } from "./uses.js";

/** A name as lower-case words. */
export type Words = readonly string[];

type KnownWords = ReadonlyMap<InferredObject, Words>;

/** Words that fit any type, and so need their owner's name in front. */
const vagueWords = vocabularyOf(`data datum payload item value entry element result response request
  record row object body content detail info list edge param parameter arg kwarg argument property prop
  attribute attr option config setting spec status state type kind mode meta metadata field extra of`);

/** Many languages have a type of this name already. */
const builtInWords =
  vocabularyOf(`function string number boolean array map set date time error exception
  symbol class type object list record`);

/** Keys that name the part that a value plays, not what it is. Each group has a likely noun. */
const roleNouns: readonly (readonly [roles: ReadonlySet<string>, noun: string])[] = [
  [
    vocabularyOf(`author owner sender assignee assigner reviewer creator committer actor reporter recipient
      maintainer contributor member by approver editor requester follower friend manager pusher`),
    "user",
  ],
  [vocabularyOf("child parent left right next previous prev"), "node"],
  [vocabularyOf("start end begin"), "position"],
  [
    vocabularyOf("from to src dst source destination target client server local remote"),
    "endpoint",
  ],
  [vocabularyOf("head base"), "ref"],
  [vocabularyOf("old new before after current first last min max self default"), ""],
];

const personNouns = vocabularyOf("user person account customer profile employee contact player");

/** Objects that are known by their keys alone, which are sorted and joined by spaces here. */
const layoutNouns: readonly (readonly [keys: RegExp, noun: string])[] = [
  [/^href$/, "link"],
  [/^((id|index|key|slug) name url|href (id|key) name|name url)$/, "reference"],
  [/^x y( z)?$/, "point"],
  [/^height width$/, "size"],
  [/^lat(itude)? (lng|lon|longitude)$/, "coordinates"],
  [/^(amount currency|currency value)$/, "money"],
  [/^(max min|from to)$/, "range"],
  [/^(?=.*\bcity\b)(?=.*\b(street|zip|postal))(?!.*\b(id|name)\b)/i, "address"],
];

/** What to call a second type that would have the same noun. */
const synonyms: ReadonlyMap<string, string> = new Map([
  ["position", "point"],
  ["user", "person"],
]);

const maxWords = 4;
const maxWordLength = 24;

export function isVague(words: Words): boolean {
  return singular(words).every(
    (word) => vagueWords.has(word) || builtInWords.has(word) || word === "",
  );
}

/** Whether the words say what a value is, unlike `start`, `enabled` or `tm`. */
export function namesAThing(words: Words): boolean {
  const last = words.at(-1) ?? "";
  return (
    words.join("").length > 2 &&
    !last.endsWith("ed") &&
    [undefined, "user"].includes(roleNounOf(words))
  );
}

/** The words of the key that a type stands under, made singular for the items of a list. */
export function keyWords({ key = "", isItem }: TypeOccurrence): Words {
  // A number alone names nothing.
  const words = splitWords(/\p{L}/u.test(key) ? key : "")
    .map((word) => word.slice(0, maxWordLength))
    .slice(-maxWords);
  if (!isItem || words.length === 0) return words;
  const isList = words.length > 1 && /^(list|set|array|map)$/.test(words.at(-1) ?? "");
  return singular(isList ? words.slice(0, -1) : words);
}

/** What a person would call an object. `known` has the words for the objects around it. */
export function wordsForObject(
  object: InferredObject,
  uses: readonly TypeOccurrence[],
  known: KnownWords,
): Words {
  const { form } = object;
  if (form.kind === "struct" && form.variantName !== undefined) {
    const words = splitWords(form.variantName).slice(-maxWords);
    if (words.length > 0) return words;
  }
  const family = form.kind === "tagged" ? familyOf(form) : undefined;
  if (family) return [family];
  const isRecursive = uses.some(({ owner }) => owner === object);
  // A key that many variants of one union have counts once.
  const named = [...groupBy(uses, ({ owner }) => owner).values()]
    .flatMap((own) =>
      Array.from(groupBy(own, ({ key }) => key).values(), ([first]) => first as TypeOccurrence),
    )
    .filter((use) => keyWords(use).length > 0);
  const outside = named.filter(({ owner }) => owner !== object);
  if (
    form.kind === "tagged" &&
    isRecursive &&
    (new Set(named.map(({ key }) => key)).size > 2 || outside.length === 0)
  ) {
    return ["node"];
  }
  // `comments` says more about a type than the `replies` inside it.
  const chosen = chooseAmong(
    outside.some((use) => !isVague(keyWords(use))) ? outside : named,
    object,
    known,
  );
  // Not every record that has a `manager` is one.
  if (outside.length === 0 && roleNounOf(chosen) === "user") return ["person"];
  // A `retweeted_status` inside the record makes the record a `status`.
  if (
    outside.length === 0 &&
    chosen.length > 1 &&
    /ed$|^(parent|child|sub|inner)$/.test(chosen[0] ?? "")
  )
    return chosen.slice(1);
  if (!isVague(chosen)) return chosen;
  return isRecursive ? ["node"] : qualified(chosen, uses, known);
}

export function wordsForEnum(uses: readonly TypeOccurrence[], known: KnownWords): Words {
  const chosen = chooseAmong(uses, undefined, known);
  return isVague(chosen) ? qualified(chosen, uses, known) : chosen;
}

/** The word that most variants end in, as "expression" or "event". */
function familyOf({ variants }: TaggedForm): string | undefined {
  const endings = [...variants.keys()]
    .map(splitWords)
    .flatMap((words) => (words.length > 1 ? words.slice(-1) : []));
  const [commonest] = mostFrequent(endings.map((word) => [word]));
  const count = sumOf(endings, (word) => word === commonest);
  return count > 1 && count >= 0.6 * variants.size && !/ed$/.test(commonest ?? "")
    ? commonest
    : undefined;
}

function chooseAmong(
  uses: readonly TypeOccurrence[],
  object: InferredObject | undefined,
  known: KnownWords,
): Words {
  const spelt = uses.map(keyWords).filter((words) => words.length > 0);
  // `team1` and `team2` are each a `team`.
  const all = new Set(spelt.map(String)).size > 1 ? spelt.map(withoutNumber) : spelt;
  if (all.length === 0) return [];
  const distinct = new Set(all.map((words) => words.join(" ")));
  const nouns = all.filter((words) => roleNounOf(words) === undefined && !isVague(words));
  const roleNoun = mostFrequent(
    all.flatMap((words) => (roleNounOf(words) ? [[roleNounOf(words) ?? ""]] : [])),
  );
  if (distinct.size === 1) return roleNoun[0] === "node" ? roleNoun : (all[0] as Words);
  const keys = object?.form.kind === "struct" ? [...object.form.members.keys()].sort() : [];
  const layout = keys.length <= 12 ? keys.join(" ") : "";
  const byLayout = layoutNouns.find(([pattern]) => pattern.test(layout))?.[1];
  if (byLayout) return [byLayout];

  const nounKeys = Array.from(groupBy(nouns, String).values(), ([words]) => words as Words);
  if (nounKeys.length >= 5) return nameOfCommonType(nounKeys, all, object);

  // `billing_address` and `shipping_address` are an `address`; a `repo` is a `repository`.
  const ending = commonEnding(nouns.map((words) => spellOut(words, nouns)));
  const agreeing = sumOf(nouns, (words) => spellOut(words, nouns).at(-1) === ending.at(-1));
  const isOnlyNoun =
    nouns.length === 1 && (roleNoun[0] !== "user" || personNouns.has(ending.at(-1) ?? ""));
  if ((agreeing > 1 && agreeing >= 0.5 * nouns.length) || isOnlyNoun) return ending;
  if (nouns.length === 1 && all.length === 2) return all[0] as Words;
  if (roleNoun.length > 0 && nouns.length <= all.length / 2) return roleNoun;
  // The members of `sizes` or `links` that have one type are each a `size` or a `link`.
  const [owner] =
    [...groupBy(uses, (use) => use.owner)].find(([, own]) => own.length > 0.6 * uses.length) ?? [];
  const ownerWords = (owner && known.get(owner)) || [];
  if (singular(ownerWords).join("") !== ownerWords.join("")) return singular(ownerWords);
  const start = all[0]?.[0] ?? "";
  if (all.every((words) => words[0] === start)) return [start];
  if (agreeing < 2 && keys.length > 0 && keys.length < distinct.size && keys.length <= 2) {
    return keys.flatMap(splitWords).slice(0, maxWords);
  }
  // The key of a list names what its items are, where other keys name a part that one plays.
  const listed = uses
    .filter(({ isItem }) => isItem)
    .map(keyWords)
    .filter((words) => !isVague(words));
  // Best is a name that the members echo, as `SCORE` does `FEATURE_SCORES`.
  const memberWords = new Set(keys.flatMap(splitWords));
  const echoed = nouns.filter((words) => memberWords.has(words.at(-1) ?? ""));
  return mostFrequent([echoed, listed, nouns].find(({ length }) => length > 0) ?? all);
}

/** A type that stands under many keys is not what any one of them says. */
function nameOfCommonType(
  nouns: readonly Words[],
  all: readonly Words[],
  object: InferredObject | undefined,
): Words {
  const [ending] = [...groupBy(nouns, (words) => words.at(-1)).values()]
    .filter(
      (group) =>
        group.length >= Math.min(3, nouns.length / 2) && !isVague(group[0]?.slice(-1) ?? []),
    )
    .map((group) => ({ words: commonEnding(group), count: group.length }))
    .sort((left, right) => right.count - left.count || right.words.length - left.words.length);
  if (ending) return ending.words;
  if (shareOf(all, (words) => roleNounOf(words) === "user") >= 0.3) return ["user"];
  if (object?.form.kind === "struct") {
    const { members } = object.form;
    if (members.size > 1 && isChoice(members)) return ["node"];
    if (members.size <= 2) return contentsOf(object).flatMap(splitWords).slice(0, maxWords);
  }
  return mostFrequent(all);
}

function withoutNumber(words: Words): Words {
  const last = (words.at(-1) ?? "").replace(/\d+$/, "");
  return [...words.slice(0, -1), ...(last ? [last] : [])];
}

function roleNounOf(words: Words): string | undefined {
  return roleNouns.find(([roles]) => roles.has(words.at(-1) ?? ""))?.[1];
}

/** Replaces an abbreviated last word by the full one, if another key has that. */
function spellOut(words: Words, others: readonly Words[]): Words {
  const last = words.at(-1) ?? "";
  const isFull = (word = ""): boolean =>
    last.length >= 3 && word.length > last.length + 2 && word.startsWith(last);
  const full = others
    .slice(0, 50)
    .find((other) => isFull(other.at(-1)))
    ?.at(-1);
  return full ? [...words.slice(0, -1), full] : words;
}

/** The commonest last word, with as many words before it as all that end in it share. */
function commonEnding(names: readonly Words[]): Words {
  const [last] = mostFrequent(names.map((words) => words.slice(-1)));
  const [first = [], ...others] = names.filter((words) => words.at(-1) === last);
  let length = 1;
  while (
    length < first.length &&
    others.every((words) => words.at(-length - 1) === first.at(-length - 1))
  )
    length++;
  const ending = first.slice(-length);
  return isVague(ending) ? mostFrequent([first, ...others]) : ending;
}

/** Of equally frequent names, the shortest, and then the first. */
function mostFrequent(names: readonly Words[]): Words {
  const groups = [...groupBy(names, (words) => words.join(" "))];
  groups.sort(
    ([left, lefts], [right, rights]) => rights.length - lefts.length || left.length - right.length,
  );
  return groups[0]?.[1][0] ?? [];
}

/** Puts the owner's name before a vague one: `user_type`, `push_payload`. */
function qualified(words: Words, uses: readonly TypeOccurrence[], known: KnownWords): Words {
  const inOneVariant = new Set(uses.map(({ variant }) => variant)).size === 1;
  const owners = uses.map((use) =>
    ownerWords(inOneVariant ? use : { ...use, variant: undefined }, known),
  );
  const owner = commonEnding(owners);
  const isShared = shareOf(owners, (own) => own.at(-1) === owner.at(-1)) > 0.5;
  const isBuiltIn = words.length === 1 && builtInWords.has(words[0] ?? "");
  const fallback = isBuiltIn
    ? joinWords(owners.find(({ length }) => length > 0) ?? ["item"], words)
    : words;
  const joined = isShared && owner.length > 0 ? joinWords(owner, words) : fallback;
  return joined.length > 0 ? joined : ["item"];
}

function ownerWords({ owner, variant }: TypeOccurrence, known: KnownWords): Words {
  if (variant !== undefined) return splitWords(variant).slice(-3);
  const words = (owner && known.get(owner)) ?? [];
  return words.join() === "item" ? [] : words.slice(-3);
}

/** Without saying a word twice. */
function joinWords(first: Words, second: Words): Words {
  const stems = new Set(second.flatMap((word) => singular([word])));
  return [...first.filter((word) => !stems.has(singular([word])[0] ?? "")), ...second];
}

/**
 * Longer and longer names for a type whose own is taken by `rival`: by its other keys, by its
 * owners, and by the members that it has. The last ones never run out.
 */
export function* qualifiersFor(
  shared: InferredObject | InferredStrings,
  words: Words,
  uses: readonly TypeOccurrence[],
  rival: InferredObject | InferredStrings | undefined,
  known: KnownWords,
): Generator<Words> {
  const [own, others] = [contentsOf(shared), new Set(rival ? contentsOf(rival) : [])];
  const extra = own.filter((name) => !others.has(name)).map((name) => splitWords(name).slice(0, 2));
  const isAbridged =
    "form" in shared && own.length <= others.size / 2 && extra.length <= own.length / 3;
  const synonym = synonyms.get(words.join());
  if (synonym) yield [synonym];
  if (words.join() === "node") yield [...mostFrequent(uses.map(keyWords)), "node"];
  if (isAbridged && uses.length > 1) yield [...words, "summary"];
  for (const use of uses) {
    if (!isVague(keyWords(use)) && roleNounOf(keyWords(use)) === undefined) yield keyWords(use);
  }
  for (const use of uses) yield joinWords(ownerWords(use, known), words);
  for (const use of uses) yield joinWords((use.owner && known.get(use.owner)) || [], words);
  for (const use of uses) yield joinWords(keyWords(use), words);
  if (isAbridged) yield [...words, "summary"];
  const stem = joinWords(uses[0] ? ownerWords(uses[0], known) : [], words);
  for (const member of extra) yield [...words, "with", ...member];
  for (const member of extra) yield [...stem, "with", ...member];
  let path = stem;
  for (const name of own.slice(0, 4)) {
    path = [...path, ...splitWords(name).slice(0, 2)];
    yield path;
  }
  // Only types with the same keys under the same names come this far.
  for (let digest = digestOf(own.join()); ; digest = digestOf(digest)) yield [...stem, digest];
}

/** The keys of a struct, the variants of a union or the values of an enum, sorted. */
export function contentsOf(shared: InferredObject | InferredStrings): string[] {
  if (!("form" in shared)) return [...(shared.values ?? [])].sort();
  const { form } = shared;
  return form.kind === "map"
    ? []
    : [...(form.kind === "struct" ? form.members : form.variants).keys()].sort();
}

/** A few letters that depend on all of the text. */
function digestOf(text: string): string {
  let hash = 0;
  for (const letter of text) hash = (Math.imul(hash, 31) + (letter.codePointAt(0) ?? 0)) >>> 0;
  return `x${hash.toString(36)}`;
}
