import {
  DiagnosticError,
  describeValue,
  failure,
  formatPointer,
  isExactNumber,
  isJsonArray,
  isJsonObject,
  isTimestamp,
  type JsonObject,
  ownMember,
  type ParseOptions,
  requireExtensions,
} from "@jtdkit/core";
import { checkHints, groupHints, type Hints, hintsExcept, listHints } from "../hints.js";
import { integersBetween, standInFor } from "../numbers.js";
import { forgetTags, narrowestFor, type SummaryWalk } from "./merge.js";
import { type HintScope, itemScope, memberScope, rootScope, type TreeScope } from "./scope.js";
import {
  addMember,
  branchFor,
  emptyObservedType,
  maxObservedDepth,
  type ObservedIntegers,
  type ObservedObjects,
  type ObservedStrings,
  type ObservedType,
  type ObservedVariant,
  type Summary,
  tagValuesKey,
  treeNode,
  type ValueKind,
  widenToAny,
} from "./summary.js";

/** The options of `createSummary`. Of the extensions, only `union` matters before `toSchema`. */
export interface SummaryOptions extends Pick<ParseOptions, "extensions"> {
  /** More hints, from `guessHints`. The records may overturn them without a warning. */
  readonly guessed?: Partial<Hints>;
}

/** A summary of no records. Malformed hints are refused: `checkHints` can sift them out first. */
export function createSummary(given: Partial<Hints> = {}, options: SummaryOptions = {}): Summary {
  const guesses = options.guessed && hintsExcept(options.guessed, given);
  const { hints, warnings } = checkHints(groupHints([...listHints(given), ...(guesses ?? [])]));
  if (warnings.length > 0) {
    throw new DiagnosticError(warnings.map((warning) => ({ ...warning, severity: "error" })));
  }
  // If a path forgot its contents, the order of the records would decide which nodes a tree has.
  const keepsKinds =
    requireExtensions(options.extensions).includes("union") || "recursive" in hints;
  const guessed = guesses && { guessed: groupHints(guesses) };
  return { hints, ...guessed, keepsKinds, root: emptyObservedType(), trees: new Map() };
}

/** Widens the summary to cover a JSON value. Returns true if the summary changed. */
export function addRecord(summary: Summary, record: unknown): boolean {
  return addValue(summary.root, record, rootScope(summary), { summary, path: [] });
}

export function addValue(
  observed: ObservedType,
  value: unknown,
  scope: HintScope,
  walk: SummaryWalk,
): boolean {
  if (value === null) {
    const widened = !observed.nullable;
    observed.nullable = true;
    return widened;
  }
  const isFirst = observed.seen.kind === "nothing";
  if (isFirst) observed.seen = narrowestFor(requireKind(value, walk.path), scope);
  return addToSeen(observed, value, scope, walk) || isFirst;
}

function addToSeen(
  observed: ObservedType,
  value: unknown,
  scope: HintScope,
  walk: SummaryWalk,
): boolean {
  const { seen } = observed;
  if (typeof value === "string") {
    if (seen.kind === "string") return addString(seen, value, scope);
  } else if (typeof value === "number" || isExactNumber(value)) {
    if (seen.kind === "float") return false;
    if (seen.kind === "integer") return addNumber(observed, seen, value);
  } else if (typeof value === "boolean") {
    if (seen.kind === "boolean") return false;
  } else if (isJsonArray(value)) {
    if (seen.kind === "array") return addEach(seen.items, value, itemScope(scope), walk);
  } else if (isJsonObject(value)) {
    if (seen.kind === "object") return addObject(seen, value, scope, walk);
    if (seen.kind === "map") {
      return addEach(seen.values, Object.values(value), memberScope(scope), walk);
    }
  }
  const kind = requireKind(value, walk.path);
  return walk.summary.keepsKinds && seen.kind !== "any" && scope.depth < maxObservedDepth
    ? addValue(branchFor(observed, kind), value, scope, walk)
    : widenToAny(observed, [kind]);
}

function addNumber(
  observed: ObservedType,
  { min, max }: ObservedIntegers,
  value: unknown,
): boolean {
  if (typeof value !== "bigint" && !Number.isInteger(value)) {
    observed.seen = { kind: "float" };
    return true;
  }
  const integer = standInFor(value as number | bigint);
  if (integer >= min && integer <= max) return false;
  observed.seen = integersBetween(Math.min(min, integer), Math.max(max, integer));
  return true;
}

function addString(seen: ObservedStrings, text: string, { maxValues }: HintScope): boolean {
  let widened = false;
  if (seen.timestamps && !isTimestamp(text)) {
    seen.timestamps = false;
    widened = true;
  }
  if (seen.values && !seen.values.has(text)) {
    if (seen.values.add(text).size > maxValues) seen.values = undefined;
    widened = true;
  }
  return widened;
}

function addEach(
  observed: ObservedType,
  values: Iterable<unknown>,
  scope: HintScope,
  walk: SummaryWalk,
): boolean {
  let widened = false;
  walk.path.push("-");
  for (const value of values) widened = addValue(observed, value, scope, walk) || widened;
  walk.path.pop();
  return widened;
}

function addObject(
  seen: ObservedObjects,
  object: JsonObject,
  scope: HintScope,
  walk: SummaryWalk,
): boolean {
  const { tree } = scope;
  const nodeName = nodeNameOf(object, tree);
  if (tree && nodeName !== undefined) {
    seen.nodes ??= { tag: tree.tag, variants: new Map() };
    const known = seen.nodes.variants.get(nodeName);
    const node =
      known ?? treeNode(walk.summary.trees, tree.rule.pointer, nodeName, Object.keys(object));
    if (!known) seen.nodes.variants.set(nodeName, node);
    return addMembers(node, object, tree.node, walk) || !known;
  }
  const tagValues = tagValuesOf(seen, object);
  const key = tagValuesKey(tagValues);
  const known = seen.variants.get(key);
  const variant = known ?? {
    tagValues,
    members: new Map(),
    required: new Set(Object.keys(object)),
  };
  if (!known) seen.variants.set(key, variant);
  const widened = addMembers(variant, object, scope, walk);
  if (seen.variants.size > scope.maxVariants) forgetTags(seen, scope, walk);
  return widened || !known;
}

function addMembers(
  variant: ObservedVariant,
  object: JsonObject,
  scope: HintScope,
  walk: SummaryWalk,
): boolean {
  let widened = false;
  for (const key of variant.required) {
    if (!Object.hasOwn(object, key)) widened = variant.required.delete(key);
  }
  for (const key of Object.keys(object)) {
    const member = variant.members.get(key) ?? addMember(variant, key, walk.path);
    walk.path.push(key);
    widened = addValue(member, object[key], memberScope(scope, key), walk) || widened;
    walk.path.pop();
  }
  return widened;
}

/** The tag value of an object that is a node of the tree. */
export function nodeNameOf(
  object: JsonObject,
  tree: Pick<TreeScope, "tag"> | undefined,
): string | undefined {
  const name = tree && ownMember(object, tree.tag);
  return typeof name === "string" ? name : undefined;
}

export function tagValuesOf(
  { tags }: ObservedObjects,
  object: JsonObject,
): ObservedVariant["tagValues"] {
  return tags.map((tag) => {
    const value = ownMember(object, tag);
    return typeof value === "string" ? value : null;
  });
}

/** The kind of a value other than `null`. Throws if it is not JSON. */
function requireKind(value: unknown, path: readonly string[]): ValueKind {
  const type = typeof value;
  if (isExactNumber(value)) return "number";
  if (type === "object") return isJsonArray(value) ? "array" : type;
  if (type === "boolean" || type === "number" || type === "string") return type;
  throw failure("not-json", `Expected a JSON value, found ${describeValue(value)}.`, {
    pointer: formatPointer(path),
  });
}
