import {
  describeValue,
  failure,
  type ParsedSchema,
  type ParseOptions,
  quoteChoices,
  requireSchema,
} from "@jtdkit/core";
import { type Change, type DiffMode, type Direction, diffModes, type Finding } from "./change.js";
import { codeChanges } from "./code-changes.js";
import { definitionChanges, startingClaims } from "./definitions.js";
import type { Sides } from "./gap.js";
import { findGaps, type Pairs } from "./inclusion.js";
import { pairRenamed } from "./renames.js";
import { createSide } from "./side.js";
import { findSmallestValues } from "./values.js";
import { createProver } from "./witness.js";
import { describeGap, oldAndNew } from "./wording.js";

export interface DiffOptions {
  /** Which data must stay valid. The default is `backward`. */
  readonly mode?: DiffMode;
  /** Also count the changes that break programs using the generated types. */
  readonly code?: boolean;
}

/** The changes between two schemas, breaks first. A wrong schema throws a `DiagnosticError`. */
export function diffSchemas(
  before: unknown,
  after: unknown,
  options: DiffOptions & ParseOptions = {},
): Change[] {
  return diffParsed(requireSchema(before, options), requireSchema(after, options), options);
}

/** As `diffSchemas`, for schemas that are already parsed. */
export function diffParsed(
  before: ParsedSchema,
  after: ParsedSchema,
  { mode = "backward", code = false }: DiffOptions = {},
): Change[] {
  if (!diffModes.includes(mode)) {
    const message = `Expected the mode ${quoteChoices(diffModes)}, found ${describeValue(mode)}.`;
    throw failure("usage", message);
  }
  const inner = findSmallestValues(createSide(before));
  const outer = findSmallestValues(createSide(after));
  const pairs: Pairs = new Map();
  const data = [
    ...dataChanges({ inner, outer }, "backward", mode !== "forward", pairs),
    ...dataChanges({ inner: outer, outer: inner }, "forward", mode !== "backward", new Map()),
  ];
  pairRenamed({ inner, outer }, pairs);
  const definitions = definitionChanges({ inner, outer }, pairs, mode !== "forward");
  const generated = codeChanges(inner, outer, pairs, code);
  return oncePerEdit([...data, ...definitions.map((change) => ({ change })), ...generated]);
}

function dataChanges(sides: Sides, affects: Direction, breaking: boolean, pairs: Pairs): Finding[] {
  const prove = createProver(sides.inner.schema, sides.outer.schema);
  return Array.from(findGaps(sides, startingClaims(sides), pairs), (gap) => {
    const [{ pointer: oldPointer }, { pointer: newPointer }] = oldAndNew(gap, affects);
    const change = {
      breaking,
      ...describeGap(gap, affects, sides),
      affects,
      oldPointer,
      newPointer,
    };
    return { change: breaking ? prove(change, gap) : change, subject: gap.subject };
  });
}

/**
 * One edit shows from up to three sides: backward, forward and in code. Each break of data is kept,
 * since it has a witness of its own. Beyond those, an edit is told once, as a break if it is one.
 */
function oncePerEdit(findings: readonly Finding[]): Change[] {
  const told = new Map<string, Change[]>();
  return findings
    .toSorted((left, right) => Number(right.change.breaking) - Number(left.change.breaking))
    .filter(({ change, subject }) => {
      const { breaking, affects, code, oldPointer, newPointer } = change;
      const edit = JSON.stringify([oldPointer, newPointer, subject, code.startsWith("nullable")]);
      const earlier = told.get(edit) ?? [];
      const isNews = earlier.every((other) =>
        other.affects === affects ? other.code !== code : breaking && affects !== "code",
      );
      if (isNews) told.set(edit, [...earlier, change]);
      return isNews;
    })
    .map(({ change }) => change);
}
