import { DiagnosticError, type Extension, formatPointer } from "@jtdkit/core";
import { guessSummary } from "../guess/guess-hints.js";
import { sampleOf, sampleSize } from "../guess/sample.js";
import { addRecord, createSummary } from "../summary/add.js";
import type { Summary } from "../summary/summary.js";
import { type HintPath, toHints } from "./hint-paths.js";
import { addToProfile, emptyProfile, type Profile, type ProfileRules } from "./profile.js";
import { countRecord, type Position, type Tally } from "./tally.js";

/** All values of something that the schema lacks: a key, a variant or a branch. */
export interface NewValues {
  readonly tally: Tally;
  readonly summary: Summary;
  readonly profile: Profile;
  /** The first values, while they are held back to guess hints from. */
  sample?: { readonly values: unknown[]; size: number };
  /** The summary under guessed hints, once the sample is complete. */
  guessed?: Summary;
}

/** What all new values of one update share. */
export interface NewValueRules extends ProfileRules {
  readonly extensions: readonly Extension[];
  /** How much more may be held back in all samples together. Without it, nothing is guessed. */
  sampleRoom?: number;
}

export function startNewValues(
  rules: NewValueRules,
  hints: readonly HintPath[],
  position: Position,
): NewValues {
  return {
    tally: countRecord(undefined, position),
    summary: createSummary(toHints(hints), { extensions: rules.extensions }),
    profile: emptyProfile(rules, hints),
    sample: rules.sampleRoom === undefined ? undefined : { values: [], size: 0 },
  };
}

export function addNewValue(
  rules: NewValueRules,
  values: NewValues,
  value: unknown,
  position: Position,
): void {
  countRecord(values.tally, position);
  try {
    addRecord(values.summary, value);
    holdBack(rules, values, value);
    if (values.guessed) addRecord(values.guessed, value);
  } catch (error) {
    throw error instanceof DiagnosticError ? seenFromRecord(error, position) : error;
  }
  addToProfile(rules, values.profile, value);
}

/** The summary under guessed hints, if any are guessed. Call it after the last value. */
export function guessedSummary(rules: NewValueRules, values: NewValues): Summary | undefined {
  if (values.sample) startGuessed(rules, values, []);
  return values.guessed;
}

function holdBack(rules: NewValueRules, values: NewValues, value: unknown): void {
  const { sample } = values;
  if (!sample || rules.sampleRoom === undefined) return;
  const room = Math.min(sampleSize - sample.size, rules.sampleRoom);
  const { value: copy, size } = sampleOf(value, room);
  if (size >= room) {
    startGuessed(rules, values, [copy]);
    return;
  }
  sample.values.push(copy);
  sample.size += size;
  rules.sampleRoom -= size;
}

/** `cut` is the start of a value that the sample had no room for. */
function startGuessed(rules: NewValueRules, values: NewValues, cut: readonly unknown[]): void {
  const { values: held = [], size = 0 } = values.sample ?? {};
  const options = { extensions: rules.extensions, isPartial: cut.length > 0 };
  values.guessed = guessSummary([...held, ...cut], values.summary.hints, options);
  for (const value of held) addRecord(values.guessed, value);
  values.sample = undefined;
  rules.sampleRoom = (rules.sampleRoom ?? 0) + size;
}

/** Inference takes the new value for a whole record, so its pointers lack their start. */
function seenFromRecord(
  { diagnostics }: DiagnosticError,
  { path, locate }: Position,
): DiagnosticError {
  const start = formatPointer(path);
  return new DiagnosticError(
    diagnostics.map((found) => ({
      ...found,
      message: found.message.replace("--values-hint=", (flag) => flag + start),
      pointer: start + (found.pointer ?? ""),
      location: locate?.(path),
    })),
  );
}
