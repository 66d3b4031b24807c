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
} from "@jtdkit/core";
import { checkHints, type Hints } from "./hints.js";
import { forgetTags } from "./merge.js";
import { integersBetween, standInFor } from "./numbers.js";
import { type HintScope, itemScope, memberScope, rootScope } from "./scope.js";
import {
  addMember,
  emptyObservedType,
  type JsonKind,
  maxEnumValues,
  maxObservedDepth,
  maxVariants,
  type ObservedIntegers,
  type ObservedObjects,
  type ObservedStrings,
  type ObservedType,
  type ObservedValues,
  type ObservedVariant,
  type Summary,
  variantKey,
  widenToAny,
} from "./summary.js";

/** A summary of no records. Malformed hints are refused: `checkHints` can sift them out first. */
export function createSummary(given: Partial<Hints> = {}): Summary {
  const { hints, warnings } = checkHints(given);
  if (warnings.length > 0) {
    throw new DiagnosticError(warnings.map((warning) => ({ ...warning, severity: "error" })));
  }
  return { hints, root: emptyObservedType() };
}

/** Widens the summary to cover a JSON value, and returns true if the summary changed. */
export function addRecord(summary: Summary, record: unknown): boolean {
  return addValue(summary.root, record, rootScope(summary.hints), []);
}

/** `path` is a stack of the tokens that lead to the value, for messages. */
export function addValue(
  observed: ObservedType,
  value: unknown,
  scope: HintScope,
  path: string[],
): boolean {
  if (value === null) {
    const widened = !observed.nullable;
    observed.nullable = true;
    return widened;
  }
  const isFirst = observed.seen.kind === "nothing";
  if (isFirst) observed.seen = narrowestFor(kindOfValue(value, path), scope);
  return addToSeen(observed, value, scope, path) || isFirst;
}

function narrowestFor(kind: JsonKind, scope: HintScope): ObservedValues {
  if (kind === "boolean") return { kind };
  if (kind === "number") return integersBetween(0, 0);
  if (kind === "string") {
    return { kind, timestamps: true, values: scope.isEnum ? new Set() : undefined };
  }
  if (scope.depth >= maxObservedDepth) return { kind: "any", kinds: new Set() };
  if (kind === "array") return { kind, items: emptyObservedType() };
  if (scope.isMap) return { kind: "map", values: emptyObservedType() };
  return { kind, tags: scope.tags, variants: new Map() };
}

function addToSeen(
  observed: ObservedType,
  value: unknown,
  scope: HintScope,
  path: string[],
): boolean {
  const { seen } = observed;
  if (typeof value === "string") {
    if (seen.kind === "string") return addString(seen, value);
  } else if (typeof value === "number" || isExactNumber(value)) {
    if (seen.kind === "float") return false;
    if (seen.kind === "integer") return addNumber(observed, seen, value);
  } else if (typeof value === "boolean") {
    if (seen.kind === "boolean") return false;
  } else if (isJsonArray(value)) {
    if (seen.kind === "array") return addEach(seen.items, value, itemScope(scope), path);
  } else if (isJsonObject(value)) {
    if (seen.kind === "object") return addObject(seen, value, scope, path);
    if (seen.kind === "map") {
      return addEach(seen.values, Object.values(value), memberScope(scope), path);
    }
  }
  return widenToAny(observed, [kindOfValue(value, path)]);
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

function addString(seen: ObservedStrings, text: string): boolean {
  let widened = false;
  if (seen.timestamps && !isTimestamp(text)) {
    seen.timestamps = false;
    widened = true;
  }
  if (seen.values && !seen.values.has(text)) {
    if (seen.values.add(text).size > maxEnumValues) seen.values = undefined;
    widened = true;
  }
  return widened;
}

function addEach(
  observed: ObservedType,
  values: Iterable<unknown>,
  scope: HintScope,
  path: string[],
): boolean {
  let widened = false;
  path.push("-");
  for (const value of values) widened = addValue(observed, value, scope, path) || widened;
  path.pop();
  return widened;
}

function addObject(
  seen: ObservedObjects,
  object: JsonObject,
  scope: HintScope,
  path: string[],
): boolean {
  const keys = Object.keys(object);
  const tagValues = tagValuesOf(seen, object);
  let variant = seen.variants.get(variantKey(tagValues));
  let widened = variant === undefined;
  if (!variant) {
    variant = { tagValues, members: new Map(), required: new Set(keys) };
    seen.variants.set(variantKey(tagValues), variant);
  }
  for (const key of variant.required) {
    if (!Object.hasOwn(object, key)) widened = variant.required.delete(key);
  }
  for (const key of keys) {
    const member = variant.members.get(key) ?? addMember(variant, key, path);
    path.push(key);
    widened = addValue(member, object[key], memberScope(scope, key), path) || widened;
    path.pop();
  }
  if (seen.variants.size > maxVariants) forgetTags(seen, path);
  return widened;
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

/** The kind of a value other than `null`. */
function kindOfValue(value: unknown, path: readonly string[]): JsonKind {
  const type = typeof value;
  if (isExactNumber(value)) return "number";
  if (type === "object") return isJsonArray(value) ? "array" : type;
  if (type === "boolean" || type === "number" || type === "string") return type;
  throw failure("not-json", `Expected a JSON value, found ${describeValue(value)}.`, {
    pointer: formatPointer(path),
  });
}
