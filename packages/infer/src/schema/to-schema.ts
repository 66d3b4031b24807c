import {
  type Diagnostic,
  type DiagnosticCode,
  isInt64Type,
  type ParseOptions,
  requireExtensions,
  requireSchema,
  type Schema,
} from "@jtdkit/core";
import { nameDefinitions } from "../definitions/name-definitions.js";
import { poolTypes } from "../definitions/pool-types.js";
import { noteRecursion } from "../definitions/recursion.js";
import { withLateMaps } from "../guess/review.js";
import { describeHint, groupHints, type Hints, includesHint } from "../hints.js";
import type { NumberType } from "../numbers.js";
import { type HintRule, rootScope } from "../summary/scope.js";
import type { Summary } from "../summary/summary.js";
import { type ApplyHintsOptions, applyHints, type HintOutcome } from "./apply-hints.js";
import type { InferredType } from "./type-graph.js";
import { emitSchema, type Note } from "./write-schema.js";

/** How `toSchema` turns a summary into a schema. */
export interface SchemaOptions extends ParseOptions {
  /** The type for numbers wherever it holds them all: `uint8`, or `int32` with `auto`. */
  readonly defaultNumberType?: NumberType;
  /** Those of the summary's hints that came from `guessHints`. They are dropped without a warning. */
  readonly guessed?: Partial<Hints>;
  /** Write types that repeat, recur or are large as named definitions. */
  readonly definitions?: boolean;
  /** Write definitions, and give numbers room to grow. `infer` also guesses hints. */
  readonly auto?: boolean;
  /** Allow undeclared keys in every object. */
  readonly open?: boolean;
  /** With `false`, timestamps stay strings. */
  readonly timestamps?: boolean;
  /** Also note where the data looks recursive, which takes as long as finding definitions. */
  readonly explain?: boolean;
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

/**
 * Returns a schema that accepts every record of the summary, which stays as it is.
 *
 * @example
 * const { schema, warnings } = toSchema(summary, { definitions: true, open: true });
 */
export function toSchema(given: Summary, options: SchemaOptions = {}): Inferred {
  const { auto = false, definitions = auto, guessed = {}, extensions } = options;
  const { defaultNumberType = auto ? "int32" : "uint8", open = false, timestamps = true } = options;
  const enabled = requireExtensions(extensions);
  // Names the switch, if it is off.
  if (isInt64Type(defaultNumberType)) requireSchema({ type: defaultNumberType }, { extensions });
  const summary = given.guessed ? withLateMaps(given) : given;
  const isGuess = (rule: HintRule): boolean => rule.isGuess || includesHint(guessed, rule);
  const hasUnions = enabled.includes("union");
  const { root, outcomes, dropped } = followHints(summary, {
    isGuess,
    hasUnions,
    reviewsGuesses: !definitions,
  });
  if (definitions) poolTypes(root, { hasUnions, guessesMaps: summary.guessed !== undefined });
  const { schema, notes } = emitSchema(root, {
    defaultNumberType,
    int64: enabled.includes("int64"),
    skipsUint32: auto && options.defaultNumberType === undefined,
    suggestsUnions: definitions && !hasUnions,
    open,
    timestamps,
    names: nameDefinitions(root, definitions ? "all" : "trees"),
  });
  if (options.explain && !definitions) notes.push(...noteRecursion(root, hasUnions));

  const { here, below } = rootScope(summary);
  const reported = [...dropped, ...outcomes];
  const warnings = [
    ...[...here, ...below].flatMap((rule) =>
      isGuess(rule) ? [] : (hintWarning(rule, reported) ?? []),
    ),
    ...depthWarning(notes),
  ];
  const applied = outcomes.filter(({ result }) => result === "applied");
  return { schema, hints: groupHints(applied.map(({ rule }) => rule)), warnings, notes };
}

/** Applies the hints again and again, without those that the data contradicts, until none is. */
function followHints(
  summary: Summary,
  options: Omit<ApplyHintsOptions, "ignored">,
): { root: InferredType; outcomes: HintOutcome[]; dropped: HintOutcome[] } {
  const dropped = new Map<HintRule, HintOutcome>();
  // Before types are pooled, a guess that fails in one variant may still serve the others.
  const mustHold = ({ rule }: HintOutcome): boolean =>
    options.reviewsGuesses || !options.isGuess(rule);
  const { here, below } = rootScope(summary);
  const unproven = [...here, ...below].filter((rule) => includesHint(summary.unproven ?? {}, rule));
  for (;;) {
    const { root, outcomes } = applyHints(summary, {
      ...options,
      ignored: new Set([...unproven, ...dropped.keys()]),
    });
    const contradictions = firstContradictions(outcomes.filter(mustHold));
    if (contradictions.length === 0) return { root, outcomes, dropped: [...dropped.values()] };
    for (const outcome of contradictions) dropped.set(outcome.rule, outcome);
  }
}

/**
 * The contradicted hints to drop before trying again. Dropping a union joins its variants, which
 * changes what the hints inside it meet, so the outermost go first. A values hint stays: the keys
 * are gone, and where it is contradicted the schema is `{}` either way. So does a recursive hint.
 */
function firstContradictions(outcomes: readonly HintOutcome[]): HintOutcome[] {
  const all = outcomes.filter(
    ({ rule, result }) =>
      result === "contradicted" && (rule.kind === "enum" || rule.kind === "discriminator"),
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
