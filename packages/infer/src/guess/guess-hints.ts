import { formatPointer, type JsonObject } from "@jtdkit/core";
import { getOrAdd, shareOf } from "../collections.js";
import { checkHints, groupHints, type Hint, type Hints } from "../hints.js";
import { createSummary, nodeNameOf, type SummaryOptions } from "../summary/add.js";
import { withGuesses } from "../summary/merge.js";
import { type HintScope, itemScope, memberScope, rootScope } from "../summary/scope.js";
import { maxObservedDepth, type Summary } from "../summary/summary.js";
import { type Columns, columnsOf, type Occurrence, SampledColumn } from "./columns.js";
import { findEnums, type StringColumn } from "./find-enums.js";
import { looksLikeMap } from "./find-map.js";
import { findTag, type TagCandidate, tagCandidates } from "./find-tag.js";
import { collectNodes, findNestedKeys, findTreeTag } from "./find-tree.js";
import { findUnproven, type TagChoice } from "./find-unproven.js";
import type { GuessOptions, GuessSettings } from "./sample.js";
import { traitsOf } from "./traits.js";
import { isNameable, roleOfKey } from "./vocabulary.js";

/** The hints that a sample suggests. */
export interface Guesses {
  readonly proved: Hint[];
  /** For a shard or the start of a long input, the enums and tags that other records might prove. */
  readonly unproven: Hint[];
}

type Objects = readonly Occurrence<JsonObject>[];

/** What one call of `guessHints` collects. */
interface Findings extends GuessSettings {
  /** The keys that could be the tags of trees. */
  readonly nestedKeys: ReadonlySet<string>;
  readonly hints: Hint[];
  readonly strings: StringColumn[];
  /** The keys that each variant of the unions found has, by tag and value. */
  readonly variantKeys: Map<string, Map<string, Set<string>>>;
  /** Objects whose own evidence was too thin for a tag. */
  readonly undecided: { path: readonly string[]; objects: Objects; candidates: TagCandidate[] }[];
  readonly tagChoices: TagChoice[];
}

interface GuessContext {
  readonly found: Findings;
  /** Of the hints that the user gave. */
  readonly scope: HintScope;
  readonly path: readonly string[];
  /** The nearest key, which says what the values are for. */
  readonly key: string;
  /** How many records the occurrences are numbered by. */
  readonly records: number;
  /** Whether each value here is a record, or an item that counts as one. */
  readonly isRecord: boolean;
  /** The tag of the enclosing tree, whose nodes have been dealt with. */
  readonly tree: { readonly tag: string } | undefined;
}

/** With fewer records than this, the items of their lists count as records instead. */
const fewRecords = 5;

/**
 * Finds enums, maps, tagged unions and trees in sample records, and returns the hints for them that
 * `given` lacks. Where the evidence is thin, it guesses nothing.
 */
export function guessHints(
  records: readonly unknown[],
  given: Partial<Hints> = {},
  options: GuessOptions = {},
): Hints {
  return groupHints(findGuesses(records, given, options).proved);
}

export function findGuesses(
  records: readonly unknown[],
  given: Partial<Hints>,
  options: GuessSettings,
): Guesses {
  const found: Findings = {
    ...options,
    isPartial: options.isPartial || options.isCut || options.isShard,
    nestedKeys: findNestedKeys(records),
    hints: [],
    strings: [],
    variantKeys: new Map(),
    undecided: [],
    tagChoices: [],
  };
  const column = new SampledColumn();
  for (const [index, record] of records.entries()) column.add(record, index, "");
  const scope = rootScope(checkHints(given));
  guessAt(column, {
    found,
    scope,
    path: [],
    key: "",
    records: records.length,
    isRecord: true,
    tree: undefined,
  });
  if (options.definitions) spreadTags(found);
  const enums = findEnums(found.strings, found).map((pointer): Hint => ({ kind: "enum", pointer }));
  const proved = [...found.hints, ...enums];
  return {
    proved,
    unproven: findUnproven(found.strings, found.tagChoices, groupHints(proved), options),
  };
}

/** A summary of no records, with the given hints and those that the sample suggests. */
export function guessSummary(
  sample: readonly unknown[],
  given: Partial<Hints>,
  options: GuessSettings & Pick<SummaryOptions, "extensions">,
): Summary {
  const { proved, unproven } = findGuesses(sample, given, options);
  const summary = createSummary(given, { extensions: options.extensions });
  return withGuesses(summary, groupHints(proved), groupHints(unproven));
}

/** A pointer knows nothing of variants, so the column holds the values of every variant. */
function guessAt(column: SampledColumn, context: GuessContext): void {
  const { found, scope, path, key, tree } = context;
  if (scope.depth >= maxObservedDepth) return;
  if (column.strings.length > 0 && !scope.isEnum) {
    found.strings.push({ pointer: formatPointer(path), key, strings: column.strings });
  }
  if (column.arrays.length > 0) guessInItems(column.arrays, itemScope(scope), context);
  const objects = tree
    ? column.objects.filter(({ value }) => nodeNameOf(value, tree) === undefined)
    : column.objects;
  if (objects.length > 0) guessInObjects(objects, objects.length < column.objects.length, context);
}

/** Guesses in the items of arrays, or the values of maps. */
function guessInItems(
  lists: readonly Occurrence<readonly unknown[]>[],
  scope: HintScope,
  context: GuessContext,
): void {
  const isRecord = context.records < fewRecords;
  const items = new SampledColumn();
  for (const { value, record, variant } of lists) {
    for (const item of value) items.add(item, isRecord ? items.size : record, variant);
  }
  const records = isRecord ? items.size : context.records;
  guessAt(items, { ...context, scope, path: [...context.path, "-"], records, isRecord });
}

function guessInObjects(objects: Objects, hasNodes: boolean, context: GuessContext): void {
  const { found, scope, path } = context;
  const givenTree = scope.here.find(({ kind }) => kind === "recursive");
  if (givenTree?.tag !== undefined && !scope.isMap) {
    guessInTree(objects, givenTree.tag, context);
    return;
  }
  const columns = columnsOf(objects);
  const isFree = !scope.isMap && scope.tags.length === 0 && !hasNodes;
  // A guess must not override a given hint, nor spread one from its own key to all.
  const candidates = (isFree ? tagCandidates(objects, columns) : []).filter(
    ({ key }) => isNameable(key) && !memberScope(scope, key).isEnum,
  );
  const treeTag =
    context.tree || scope.below.length > 0
      ? undefined
      : findTreeTag(
          objects,
          candidates.filter(({ key }) => found.nestedKeys.has(key)),
        );
  if (treeTag !== undefined) {
    found.hints.push(hintAt("recursive", [...path, treeTag]));
    guessInTree(objects, treeTag, context);
    return;
  }
  const tag = findTag(objects, candidates, {
    records: context.records,
    definitions: found.definitions ?? false,
    isCut: found.isCut ?? false,
  });
  const mayBeMap =
    isFree && tag === undefined && scope.below.every((rule) => rule.path[scope.depth] === "-");
  if (scope.isMap || (mayBeMap && looksLikeMap(objects, columns, path.length === 0))) {
    if (!scope.isMap) found.hints.push(hintAt("values", path));
    const lists = objects.map((object) => ({ ...object, value: Object.values(object.value) }));
    guessInItems(lists, memberScope(scope), context);
    return;
  }
  if (tag === undefined) keepCandidates(objects, candidates, context);
  else keepTag(objects, tag, context);
  if (candidates.length > 0)
    found.tagChoices.push({ path, isRecord: context.isRecord, candidates });
  const splitBy = tag ?? scope.tags[0];
  guessInMembers(splitBy === undefined ? columns : columnsOf(objects, splitBy), tag, context);
}

/** All nodes share the hints of the top one, so they are judged together. */
function guessInTree(objects: Objects, tag: string, context: GuessContext): void {
  const columns = columnsOf(collectNodes(objects, tag), tag);
  guessInMembers(columns, tag, { ...context, tree: { tag } });
}

function guessInMembers(columns: Columns, tag: string | undefined, context: GuessContext): void {
  const { scope, path } = context;
  for (const [key, column] of columns) {
    if (key === tag || !isNameable(key) || scope.tags.includes(key)) continue;
    guessAt(column, {
      ...context,
      scope: memberScope(scope, key),
      path: [...path, key],
      key,
      isRecord: false,
    });
  }
}

function keepTag(objects: Objects, tag: string, { found, path }: GuessContext): void {
  found.hints.push(hintAt("discriminator", [...path, tag]));
  if (!found.definitions) return;
  const variants = getOrAdd(found.variantKeys, tag, () => new Map<string, Set<string>>());
  for (const { value } of objects) {
    const keys = getOrAdd(variants, value[tag] as string, () => new Set<string>());
    for (const key of Object.keys(value)) keys.add(key);
  }
}

/** Keeps the keys that other paths, or later records, may yet show to be tags. */
function keepCandidates(objects: Objects, candidates: TagCandidate[], context: GuessContext): void {
  const { found, path, isRecord } = context;
  if (candidates.length > 0) found.undecided.push({ path, objects, candidates });
  if (!found.isPartial || !isRecord) return;
  // Logs are often sorted by kind, so that the first records are all of one. A tag tends to lead.
  const constants = candidates.filter(({ values }) => values.length === 1).map(({ key }) => key);
  const keys = Object.keys(objects[0]?.value ?? {});
  const named = candidates.map(({ key }) => key).filter((key) => roleOfKey(key) === "tag");
  // Where the objects have differed already, a key with several values has been judged.
  const tag =
    keys.find((key) => named.includes(key) && constants.includes(key)) ??
    (named.length > 0 && areUniform(objects) ? named[0] : undefined) ??
    keys.slice(0, 3).find((key) => constants.includes(key));
  if (tag !== undefined) found.hints.push(hintAt("discriminator", [...path, tag]));
}

function areUniform(objects: Objects): boolean {
  return traitsOf(
    objects.map(({ value }) => value),
    () => false,
  ).every(({ kind }) => kind !== undefined);
}

/** Objects that fit the variants of a union found elsewhere get its tag, so that the two can pool. */
function spreadTags({ undecided, variantKeys, hints }: Findings): void {
  for (const { path, objects, candidates } of undecided) {
    const fitting = candidates.find(({ key }) => {
      const variants = variantKeys.get(key);
      const fits = ({ value }: Occurrence<JsonObject>): boolean => {
        const known = variants?.get(value[key] as string);
        if (!known) return false;
        const keys = Object.keys(value);
        return keys.length >= 0.5 * known.size && shareOf(keys, (name) => known.has(name)) >= 0.8;
      };
      return variants !== undefined && shareOf(objects, fits) >= 0.5;
    });
    if (fitting) hints.push(hintAt("discriminator", [...path, fitting.key]));
  }
}

function hintAt(kind: Hint["kind"], path: readonly string[]): Hint {
  return { kind, pointer: formatPointer(path) };
}
