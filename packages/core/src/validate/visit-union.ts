import { int64TypeOf } from "../extensions/int64.js";
import { isJsonObject } from "../json/json.js";
import { type JsonKind, kindOfType, kindOfValue } from "../json/kinds.js";
import type { ReadonlySchema } from "../schema/schema.js";
import type { Mismatch } from "./mismatch.js";
import { toJson } from "./program-values.js";

import {
  definitionNamed,
  enterRefs,
  type KnownUnion,
  type ResolvedBranch,
  report,
  type Walk,
} from "./walk.js";

/** The validator's `visit`, passed in to avoid an import cycle. */
type Visit = (walk: Walk, schema: ReadonlySchema, value: unknown) => void;

/**
 * A value that no branch accepts gets the errors of the nearest branch of its own kind. This is on
 * the stack once for each level of data, so it keeps few variables and calls `visit` directly.
 */
export function visitUnion(walk: Walk, union: ReadonlySchema, value: unknown, visit: Visit): void {
  const candidates = candidatesFor(walk, union, value);
  // An enclosing union may try this value again, so cache the verdict even for a single candidate.
  if (candidates.length > (walk.isTrial ? 0 : 1)) {
    const { verdicts } = knownUnion(walk, union);
    let isAccepted = verdicts.get(value as object);
    for (let index = 0; isAccepted === undefined; index++) {
      const trial = trialOf(walk, 1);
      visit(trial, enterBranch(trial, candidates[index] as ResolvedBranch), value);
      if (trial.errorsLeft > 0 || index === candidates.length - 1)
        isAccepted = trial.errorsLeft > 0;
    }
    if (Object(value) === value) verdicts.set(value as object, isAccepted);
    if (isAccepted) return;
  }
  const chosen = nearestBranch(walk, union, candidates, value, visit);
  if (chosen) visit(walk, enterBranch(walk, chosen), value);
}

/** The branches of the value's kind. If there is none, the value is an allowed `null` or an error. */
function candidatesFor(walk: Walk, union: ReadonlySchema, value: unknown): ResolvedBranch[] {
  const { branches, nullable } = knownUnion(walk, union);
  if (value === null && nullable) return [];
  const candidates = branches.filter((branch) => takesKind(walk, branch, value));
  if (!candidates.length) {
    const kinds = [...new Set(branches.map(kindOfBranch))] as JsonKind[];
    if (nullable) kinds.push("null");
    report(walk, "union-mismatch", union, value, ["metadata", "union"], undefined, { kinds });
  }
  return candidates;
}

function trialOf(walk: Walk, errorsLeft: number, onMismatch?: Walk["onMismatch"]): Walk {
  return { ...walk, isTrial: true, errorsLeft, onMismatch };
}

function knownUnion(walk: Walk, union: ReadonlySchema): KnownUnion {
  walk.unions ??= new Map();
  const known = walk.unions.get(union) ?? {
    ...flattenUnion(union, (name) => definitionNamed(walk, name), walk.assertSchema),
    verdicts: new WeakMap(),
  };
  walk.unions.set(union, known);
  return known;
}

function takesKind({ program, extensions }: Walk, branch: ResolvedBranch, value: unknown): boolean {
  const kind = kindOfBranch(branch);
  const int64 = extensions.includes("int64") ? int64TypeOf(branch.schema) : undefined;
  const json = program ? toJson(value, { type: branch.schema.type, int64 }) : value;
  return !kind || kind === kindOfValue(json);
}

function enterBranch(
  walk: Walk,
  { schema, definition, path, refs }: ResolvedBranch,
): ReadonlySchema {
  enterRefs(walk, refs);
  const base = definition === undefined ? walk.schemaPath : ["definitions", definition];
  walk.schemaPath = [...base, ...path];
  return schema;
}

/**
 * Chooses the branch whose errors to report. During a trial it reports one `union-mismatch`
 * instead, so that only the outermost union pays for comparing branches.
 */
function nearestBranch(
  walk: Walk,
  union: ReadonlySchema,
  candidates: readonly ResolvedBranch[],
  value: unknown,
  visit: Visit,
): ResolvedBranch | undefined {
  if (candidates.length < 2) return candidates[0];
  if (walk.isTrial) return report(walk, "union-mismatch", union, value, []);
  const distances = candidates.map((branch) => {
    let distance = 0;
    const trial = trialOf(walk, mostErrorsWeighed, (mismatch) => {
      distance += weightOf(
        mismatch,
        mismatch.instancePath.length - walk.instancePath.length,
        value,
      );
    });
    visit(trial, enterBranch(trial, branch), value);
    return distance;
  });
  return candidates[distances.indexOf(Math.min(...distances))];
}

const mostErrorsWeighed = 100;

/** The branches as they are written, if the schema is a union. */
export function unionOf(schema: ReadonlySchema): readonly ReadonlySchema[] | undefined {
  const branches = schema.metadata?.union;
  return Array.isArray(branches) ? branches : undefined;
}

/**
 * Every branch once, in the order written. Flattening keeps unions of unions linear, and lets an
 * error name all the kinds that would do.
 */
function flattenUnion(
  union: ReadonlySchema,
  definitionNamed: (name: string) => ReadonlySchema,
  assertSchema?: (schema: ReadonlySchema) => void,
): { branches: ResolvedBranch[]; nullable: boolean } {
  const branches: ResolvedBranch[] = [];
  let nullable = false;
  const seen = new Set<ReadonlySchema>();
  const pending: ResolvedBranch[] = [{ schema: union, path: [], refs: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { schema, path, refs } = next;
    if (seen.has(schema)) continue;
    seen.add(schema);
    assertSchema?.(schema);
    nullable ||= schema.nullable === true;
    const { ref } = schema;
    const inner = unionOf(schema);
    if (ref !== undefined)
      pending.push({ schema: definitionNamed(ref), definition: ref, path: [], refs: refs + 1 });
    else if (!inner) branches.push(next);
    else {
      for (const [index, branch] of [...inner.entries()].reverse())
        pending.push({ ...next, schema: branch, path: [...path, "metadata", "union", `${index}`] });
    }
  }
  return { branches, nullable };
}

/** The one kind that a branch takes beside `null`, or `undefined` if it takes all. */
function kindOfBranch({ schema }: ResolvedBranch): JsonKind | undefined {
  if (schema.type) return kindOfType(schema.type);
  if (schema.enum) return "string";
  if (schema.elements) return "array";
  const isObject =
    schema.properties || schema.optionalProperties || schema.values || schema.mapping;
  return isObject && "object";
}

/**
 * How strongly an error, `depth` levels inside a value, says that another branch was meant. A wrong
 * tag, or a wrong constant that serves as one, counts as if every key were wrong. An error deeper
 * down counts little, since the keys above it fit.
 */
export function weightOf({ code, schema }: Mismatch, depth: number, value: unknown): number {
  if (depth > 1) return 0.001;
  if (code === "check-failed") return 0.5;
  const isTag = code.startsWith("tag") || schema.enum?.length === 1;
  return isTag && isJsonObject(value) ? Object.keys(value).length + 1 : 1;
}
