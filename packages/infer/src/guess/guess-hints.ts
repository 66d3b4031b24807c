import { formatPointer, isJsonObject } from "@jtdkit/core";
import { checkHints, groupHints, type Hint, type HintKind, type Hints } from "../hints.js";
import { type HintScope, itemScope, memberScope, rootScope } from "../scope.js";
import { maxObservedDepth } from "../summary.js";
import { columnsOf, looksLikeEnum, looksLikeMap } from "./evidence.js";
import { findTag } from "./find-tag.js";

interface GuessContext {
  /** Of the hints that the user gave. */
  readonly scope: HintScope;
  readonly path: readonly string[];
  /** The nearest key, which says what the values are for. */
  readonly key: string;
}

/** A hint cannot name the key "-", and no shell can be relied on to pass these characters. */
const unnameable = /^-$|[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/u;

/**
 * Finds enums, maps and tagged unions in sample records, and returns the hints for them that
 * `given` lacks. Where the evidence is thin, it guesses nothing.
 */
export function guessHints(records: readonly unknown[], given: Partial<Hints> = {}): Hints {
  const scope = rootScope(checkHints(given).hints);
  return groupHints(guessAt(records, { scope, path: [], key: "" }));
}

/** A pointer knows nothing of variants, so `values` are those of every variant together. */
function guessAt(values: readonly unknown[], place: GuessContext): Hint[] {
  const { scope, path, key } = place;
  if (values.length === 0 || scope.depth >= maxObservedDepth) return [];
  const strings = values.filter((value) => typeof value === "string");
  const items = values.filter(Array.isArray).flat();
  return [
    ...(!scope.isEnum && looksLikeEnum(key, strings) ? [hint("enum", path)] : []),
    ...guessAt(items, { scope: itemScope(scope), path: [...path, "-"], key }),
    ...guessInObjects(values, place),
  ];
}

function guessInObjects(values: readonly unknown[], { scope, path, key }: GuessContext): Hint[] {
  const objects = values.filter(isJsonObject);
  const columns = columnsOf(objects);
  const isOpen = !scope.isMap && scope.tags.length === 0;
  // A guess must not override a given hint, nor spread one from its own key to all.
  const unhinted = new Map([...columns].filter(([name]) => !memberScope(scope, name).isEnum));
  const tag = isOpen ? findTag(objects, unhinted) : undefined;
  const mayBeMap = isOpen && scope.below.every((rule) => rule.path[scope.depth] === "-");
  if (scope.isMap || (mayBeMap && tag === undefined && looksLikeMap(objects, columns))) {
    const inner = { scope: memberScope(scope), path: [...path, "-"], key };
    const hints = guessAt([...columns.values()].flat(), inner);
    return scope.isMap ? hints : [hint("values", path), ...hints];
  }
  return [...columns].flatMap(([name, column]) => {
    if (unnameable.test(name) || scope.tags.includes(name)) return [];
    if (name === tag) return [hint("discriminator", [...path, name])];
    return guessAt(column, { scope: memberScope(scope, name), path: [...path, name], key: name });
  });
}

function hint(kind: HintKind, path: readonly string[]): Hint {
  return { kind, pointer: formatPointer(path) };
}
