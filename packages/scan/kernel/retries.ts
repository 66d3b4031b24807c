// Keeps time linear where a value may be walked more than once: after a wrong guess of a variant,
// and under an untagged union. Remembered verdicts spare most second walks. Whatever is walked in
// vain is counted, and a record that wastes too much is left to the plain path.
import { skipsStart, stampsStart, verdictCount, verdictSize, verdictsStart } from "../src/layout";
import { reach, resetReach } from "./text";

/** Marks what the caches have learnt in this run, so that older entries need no clearing. */
export let runSerial: u32 = 0;

export function startRun(start: usize): void {
  resetReach(start);
  if (++runSerial) return;
  memory.fill(skipsStart, 0, stampsStart - skipsStart);
  runSerial = 1;
}

let recordStart: usize = 0;
let furthestFailure: usize = 0;
/** The bytes that failures have sent the walk back by, less those that verdicts let it skip. */
let wastedBytes: i64 = 0;

/** What a failed attempt costs beside its bytes. */
const bytesPerAttempt: usize = 16;
const freeWaste: i64 = 8192;
/** About where parsing and validating the record becomes the quicker way. */
const wastePerByte: i64 = 32;

// @inline
export function startRecord(at: usize): void {
  recordStart = at;
  furthestFailure = at;
  wastedBytes = 0;
}

/** Starts a walk that may fail without failing the record. Pass the result to `endAttempt`. */
// @inline
export function startAttempt(at: usize): usize {
  const outerReach = reach;
  resetReach(at);
  return outerReach;
}

// @inline
export function endAttempt(at: usize, end: usize, outerReach: usize): void {
  if (!end) {
    wastedBytes += <i64>(reach - at + bytesPerAttempt);
    furthestFailure = max(furthestFailure, reach);
  }
  resetReach(max(reach, outerReach));
}

// @inline
export function mayRetry(): bool {
  return wastedBytes <= freeWaste + wastePerByte * <i64>(furthestFailure - recordStart);
}

export const unknownEnd: usize = 1;

/** What the value here gave against these alternatives: its end, 0, or `unknownEnd`. */
// @inline
export function recallEnd(at: usize, alternatives: usize): usize {
  const entry = verdictEntry(at, alternatives);
  const isKnown =
    load<usize>(entry) === at &&
    load<usize>(entry, 4) === alternatives &&
    load<u32>(entry, 8) === runSerial;
  if (!isKnown) return unknownEnd;
  const end = load<usize>(entry, 12);
  if (end) wastedBytes -= <i64>(end - at);
  return end;
}

// @inline
export function rememberEnd(at: usize, alternatives: usize, end: usize): void {
  const entry = verdictEntry(at, alternatives);
  store<usize>(entry, at);
  store<usize>(entry, alternatives, 4);
  store<u32>(entry, runSerial, 8);
  store<usize>(entry, end, 12);
}

// @inline
function verdictEntry(at: usize, alternatives: usize): usize {
  const hash = ((at + (alternatives << 13)) * 0x9e3779b1) >> 20;
  return (hash & (verdictCount - 1)) * verdictSize + verdictsStart;
}
