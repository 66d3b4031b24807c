import { isJsonObject, kindOfValue, parsePointer } from "@jtdkit/core";
import {
  groupHints,
  type Hint,
  hintsExcept,
  includesHint,
  listHints,
  pointsAtTag,
} from "../hints.js";
import { addRecord, nodeNameOf, tagValuesOf } from "../summary/add.js";
import { withGuesses } from "../summary/merge.js";
import {
  type ObservedObjects,
  type ObservedType,
  type ObservedValues,
  type Summary,
  tagValuesKey,
  valuesByKind,
} from "../summary/summary.js";
import { findGuesses } from "./guess-hints.js";
import { type GuessSettings, partSize, sampleOf } from "./sample.js";

/** Adds records to a summary, which is complete only after `finish`. */
export interface RecordAdder {
  /** Returns true if the summary changed. */
  readonly add: (record: unknown) => boolean;
  readonly finish: () => void;
}

/** Data that keeps bringing new paths gets no more rounds of guesses than this. */
const maxRounds = 8;

/**
 * Guesses for the paths that the first sample lacked, as with a kind of event that starts late in a
 * log. Records with such a path are held back until there are enough to guess from. Whether a record
 * is held depends on the summary alone, so the fast path makes no difference to the result.
 */
export function guessingLate(
  summary: Summary,
  firstPart: readonly unknown[],
  options: GuessSettings,
): RecordAdder {
  const held: unknown[] = [];
  let room = partSize;
  let rounds = 0;
  const guessFrom = (sample: readonly unknown[]): void => {
    const { proved, unproven } = findGuesses(sample, summary.hints, {
      ...options,
      isPartial: true,
    });
    const isInTime = (hint: Hint): boolean => isUnseen(summary, hint);
    const guesses = [
      groupHints([
        ...proved.filter(isInTime),
        ...provedLate(summary, [...firstPart, ...sample], options),
      ]),
      groupHints(unproven.filter(isInTime)),
    ] as const;
    if (guesses.flatMap(listHints).length > 0) {
      const { root, ...rest } = withGuesses(summary, ...guesses);
      // The fast path holds on to the root.
      Object.assign(summary.root, root);
      Object.assign(summary, { unproven: undefined }, rest);
    }
    for (const record of held.splice(0)) addRecord(summary, record);
    room = partSize;
    rounds++;
  };
  return {
    add(record) {
      if (rounds >= maxRounds) return addRecord(summary, record);
      const { value, size } = sampleOf(record, partSize);
      if (!hasNewPath(summary.root, value)) return addRecord(summary, record);
      room -= size;
      if (room > 0) {
        held.push(value);
        return false;
      }
      guessFrom([...held, value]);
      addRecord(summary, record);
      return true;
    },
    finish() {
      if (held.length > 0) guessFrom([...held]);
    },
  };
}

/** Those of the summary's unproven hints that a larger sample proves. */
function provedLate(
  { hints, guessed, unproven }: Summary,
  sample: readonly unknown[],
  { definitions }: GuessSettings,
): Hint[] {
  if (!unproven) return [];
  const { proved } = findGuesses(sample, groupHints(hintsExcept(hints, guessed)), { definitions });
  return proved.filter((hint) => includesHint(unproven, hint));
}

/** Whether the value has strings or objects where the summary has none, or a new variant. */
function hasNewPath(observed: ObservedType | undefined, value: unknown): boolean {
  if (typeof value !== "string" && (typeof value !== "object" || value === null)) return false;
  const seen = observed?.seen;
  if (!seen || seen.kind === "nothing") return true;
  if (seen.kind === "mixed") {
    return hasNewPath(seen.branches.get(kindOfValue(value) as "array"), value);
  }
  if (Array.isArray(value)) {
    return seen.kind === "array" && value.some((item) => hasNewPath(seen.items, item));
  }
  if (!isJsonObject(value)) return false;
  if (seen.kind === "map") return Object.values(value).some((one) => hasNewPath(seen.values, one));
  if (seen.kind !== "object") return false;
  const nodeName = nodeNameOf(value, seen.nodes);
  const variant =
    nodeName === undefined
      ? seen.variants.get(tagValuesKey(tagValuesOf(seen, value)))
      : seen.nodes?.variants.get(nodeName);
  return (
    !variant || Object.keys(value).some((key) => hasNewPath(variant.members.get(key), value[key]))
  );
}

/** Whether the summary has nothing that the hint would have shaped, so that it comes in time. */
function isUnseen({ root }: Summary, hint: Hint): boolean {
  const path = parsePointer(hint.pointer) ?? [];
  let found = valuesByKind(root);
  for (const token of pointsAtTag(hint) ? path.slice(0, -1) : path) {
    found = [...new Set(found.flatMap((seen) => typesUnder(seen, token)))].flatMap(valuesByKind);
  }
  return found.every((seen) =>
    hint.kind === "enum"
      ? seen.kind !== "string"
      : seen.kind !== "object" || membersOf(seen).every(({ size }) => size === 0),
  );
}

function typesUnder(seen: ObservedValues, token: string): ObservedType[] {
  if (seen.kind === "array") return [seen.items];
  if (seen.kind === "map") return [seen.values];
  if (seen.kind !== "object") return [];
  return membersOf(seen).flatMap((members) =>
    token === "-" ? [...members.values()] : (members.get(token) ?? []),
  );
}

function membersOf({ variants, nodes }: ObservedObjects): Map<string, ObservedType>[] {
  return [...variants.values(), ...(nodes?.variants.values() ?? [])].map(({ members }) => members);
}
