import {
  type Diagnostic,
  type DiagnosticCode,
  isInt64Type,
  type ParseOptions,
  requireExtensions,
  requireSchema,
  type Schema,
} from "@jtdkit/core";
import { draftSchema, type HintOutcome, type Note } from "./draft-schema.js";
import { describeHint, groupHints, type Hints, includesHint } from "./hints.js";
import type { NumberType } from "./numbers.js";
import { type HintRule, rootScope } from "./scope.js";
import type { Summary } from "./summary.js";

/** How `toSchema` turns a summary into a schema. */
export interface SchemaOptions extends ParseOptions {
  /** The type for numbers wherever it holds them all. `uint8` unless given. */
  readonly defaultNumberType?: NumberType;
  /** Those of the summary's hints that came from `guessHints`. They are dropped without a warning. */
  readonly guessed?: Partial<Hints>;
}

/** A schema, with an account of how it came about. */
export interface Inferred {
  /** Valid JTD that accepts every record seen. */
  readonly schema: Schema;
  /** The hints that took effect. */
  readonly hints: Hints;
  readonly warnings: Diagnostic[];
  readonly notes: Note[];
}

/** A guess that led to more enum values or variants than this mistook an open set for a closed one. */
const guessLimit = 200;

/** Returns the schema that accepts every record of the summary. */
export function toSchema(summary: Summary, options: SchemaOptions = {}): Inferred {
  const { defaultNumberType = "uint8", guessed = {}, extensions } = options;
  const int64 = requireExtensions(extensions).includes("int64");
  // Names the switch, if it is off.
  if (isInt64Type(defaultNumberType)) requireSchema({ type: defaultNumberType }, { extensions });
  const limitFor = (rule: HintRule): number =>
    includesHint(guessed, rule) ? guessLimit : Infinity;
  const dropped = new Map<HintRule, HintOutcome>();
  for (;;) {
    const ignored = new Set(dropped.keys());
    const draft = draftSchema(summary, { defaultNumberType, int64, ignored, limitFor });
    const contradictions = firstContradictions(draft.outcomes);
    for (const outcome of contradictions) dropped.set(outcome.rule, outcome);
    if (contradictions.length > 0) continue;

    const { schema, notes, outcomes } = draft;
    const { here, below } = rootScope(summary.hints);
    const rules = [...here, ...below].filter((rule) => !includesHint(guessed, rule));
    const reported = [...dropped.values(), ...outcomes];
    const warnings = [
      ...rules.flatMap((rule) => hintWarning(rule, reported) ?? []),
      ...depthWarning(notes),
    ];
    const applied = outcomes.filter(({ result }) => result === "applied");
    return { schema, hints: groupHints(applied.map(({ rule }) => rule)), warnings, notes };
  }
}

/**
 * The contradicted hints to drop before drafting again. Dropping a union joins its variants, which
 * changes what the hints inside it meet, so the outermost go first. A values hint stays: the keys
 * are gone, and where it is contradicted the schema is `{}` either way.
 */
function firstContradictions(outcomes: readonly HintOutcome[]): HintOutcome[] {
  const all = outcomes.filter(
    ({ rule, result }) => result === "contradicted" && rule.kind !== "values",
  );
  const unions = all.filter(({ rule }) => rule.kind === "discriminator");
  const outermost = unions.reduce((depth, { rule }) => Math.min(depth, rule.path.length), Infinity);
  return unions.length > 0 ? unions.filter(({ rule }) => rule.path.length === outermost) : all;
}

function hintWarning(rule: HintRule, outcomes: readonly HintOutcome[]): Diagnostic | undefined {
  const first = (result: HintOutcome["result"]): HintOutcome | undefined =>
    outcomes.find((outcome) => outcome.rule === rule && outcome.result === result);
  const warning = (code: DiagnosticCode, text: string, pointer?: string): Diagnostic => {
    const message = `The ${describeHint(rule)} ${text}.`;
    return { severity: "warning", code, message, ...(pointer && { pointer }) };
  };
  const contradiction = first("contradicted");
  if (first("applied")) {
    if (!contradiction) return undefined;
    const { reason, pointer } = contradiction;
    return warning("hint-partly-applied", `does not apply here: ${reason}`, pointer);
  }
  const obstacle = contradiction ?? first("overridden") ?? first("unfit");
  if (!obstacle) return warning("hint-unmatched", "matched nothing");
  const code = obstacle.result === "overridden" ? "hint-overridden" : "hint-contradicted";
  return warning(code, `is ignored: ${obstacle.reason}`, obstacle.pointer);
}

function depthWarning(notes: readonly Note[]): Diagnostic[] {
  const note = notes.find(({ code }) => code === "nested-too-deep");
  return note ? [{ severity: "warning", ...note }] : [];
}
