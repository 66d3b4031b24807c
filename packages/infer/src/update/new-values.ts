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
}

export function startNewValues(
  rules: ProfileRules,
  hints: readonly HintPath[],
  position: Position,
): NewValues {
  return {
    tally: countRecord(undefined, position),
    summary: createSummary(toHints(hints)),
    profile: emptyProfile(rules, hints),
  };
}

export function addNewValue(
  rules: ProfileRules,
  { tally, summary, profile }: NewValues,
  value: unknown,
  position: Position,
): void {
  countRecord(tally, position);
  addRecord(summary, value);
  addToProfile(rules, profile, value);
}
