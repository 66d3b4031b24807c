import {
  describeValue,
  failure,
  type Interruptible,
  type ParsedSchema,
  type ParseOptions,
  quoteChoices,
  requireSchema,
  runToEnd,
} from "@jtdkit/core";
import {
  type Change,
  type ChangeEntry,
  type DiffMode,
  type DiffReaders,
  type Direction,
  diffModes,
  diffReaders,
} from "./change.js";
import { codeChanges } from "./code/code-changes.js";
import { definitionChanges, startingClaims } from "./definitions.js";
import type { Sides } from "./inclusion/gap.js";
import { findGaps, type NodePairs } from "./inclusion/inclusion.js";
import { pairRenamed } from "./renames.js";
import { findSmallestValues } from "./samples/values.js";
import { createProver } from "./samples/witness.js";
import { createSide } from "./side.js";
import { describeGap, oldAndNew } from "./wording.js";

/** Which kinds of compatibility `diffSchemas` checks. */
export interface DiffOptions {
  /** Which data must stay valid. The default is `backward`. */
  readonly mode?: DiffMode;
  /** Who reads the data. The default is `strict`. */
  readonly readers?: DiffReaders;
  /** Also count the changes that break programs using the generated types. */
  readonly code?: boolean;
}

/**
 * The changes between two schemas, breaks first. A wrong schema throws a `DiagnosticError`.
 *
 * @example
 * const [change] = diffSchemas({ type: "int16" }, { type: "int8" });
 * // change.code is "type-narrowed", and change.witness is 128
 */
export function diffSchemas(
  before: unknown,
  after: unknown,
  options: DiffOptions & ParseOptions = {},
): Change[] {
  const work = listChangesInSteps(
    requireSchema(before, options),
    requireSchema(after, options),
    options,
  );
  return runToEnd(work).map(({ change }) => change);
}

/** As `diffSchemas`, for schemas that are already parsed, and with the subject of each change. */
export function* listChangesInSteps(
  before: ParsedSchema,
  after: ParsedSchema,
  { mode = "backward", readers = "strict", code = false }: DiffOptions = {},
): Interruptible<ChangeEntry[]> {
  requireChoice("mode", mode, diffModes);
  requireChoice("readers", readers, diffReaders);
  const inner = findSmallestValues(createSide(before));
  yield;
  const outer = findSmallestValues(createSide(after));
  const pairs: NodePairs = new Map();
  function* changesFor(
    sides: Sides,
    affects: Direction,
    met: NodePairs,
  ): Interruptible<ChangeEntry[]> {
    yield;
    const matters = mode === affects || mode === "full";
    if (!matters || readers === "strict") return yield* dataChanges(sides, affects, matters, met);
    // What a decoder cannot read is a break. All else that a validator would notice is listed as safe.
    const writer = findSmallestValues(createSide(sides.inner.schema, "writer"));
    const reader = createSide(sides.outer.schema, readers);
    return [
      ...(yield* dataChanges({ inner: writer, outer: reader }, affects, true, new Map())),
      ...(yield* dataChanges(sides, affects, false, met)),
    ];
  }
  const data = [
    ...(yield* changesFor({ inner, outer }, "backward", pairs)),
    ...(yield* changesFor({ inner: outer, outer: inner }, "forward", new Map())),
  ];
  yield;
  pairRenamed({ inner, outer }, pairs);
  const definitions = definitionChanges({ inner, outer }, pairs, mode !== "forward");
  const generated = yield* codeChanges(inner, outer, pairs, code);
  return oncePerEdit([...data, ...definitions.map((change) => ({ change })), ...generated]);
}

function requireChoice(name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw failure(
    "usage",
    `Expected the ${name} ${quoteChoices(choices)}, found ${describeValue(value)}.`,
  );
}

function* dataChanges(
  sides: Sides,
  affects: Direction,
  breaking: boolean,
  pairs: NodePairs,
): Interruptible<ChangeEntry[]> {
  const prove = createProver(sides.inner.schema, sides.outer.schema);
  const entries: ChangeEntry[] = [];
  for (const gap of findGaps(sides, startingClaims(sides), pairs)) {
    yield;
    const [{ pointer: oldPointer }, { pointer: newPointer }] = oldAndNew(gap, affects);
    const change = {
      breaking,
      ...describeGap(gap, affects, sides),
      affects,
      oldPointer,
      newPointer,
    };
    entries.push({ change: breaking ? prove(change, gap) : change, subject: gap.subject });
  }
  return entries;
}

/**
 * One edit can be found up to three times: backward, forward and in generated code. Keep every break
 * of data, since each has its own witness. Otherwise keep one entry, preferring a breaking one.
 */
function oncePerEdit(entries: readonly ChangeEntry[]): ChangeEntry[] {
  const told = new Map<string, Change[]>();
  return entries
    .toSorted((left, right) => Number(right.change.breaking) - Number(left.change.breaking))
    .filter(({ change, subject }) => {
      const { breaking, affects, code, oldPointer, newPointer } = change;
      const edit = JSON.stringify([oldPointer, newPointer, subject, code.startsWith("nullable")]);
      const earlier = told.get(edit) ?? [];
      const isNew = earlier.every((other) =>
        other.affects === affects ? other.code !== code : breaking && affects !== "code",
      );
      if (isNew) told.set(edit, [...earlier, change]);
      return isNew;
    });
}
