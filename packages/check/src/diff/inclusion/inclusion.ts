/**
 * Decides whether one schema's values are all another's.
 *
 * JTD's only choice is by a tag, so a value's path through a schema is determined. Each claim is
 * therefore a plain conjunction: some facts about its two nodes, and claims about their parts.
 * The greatest fixed point holds exactly when no reachable claim has a gap of its own, so a claim
 * that was met before is skipped, whether it is settled or not, and no verdict is ever cached.
 * Only an untagged union brings a true choice, which union-inclusion.ts handles.
 */
import { type ElementsNode, type EnumNode, isUnion, type SchemaNode } from "@jtdkit/core";
import { isObjectNode, isTagNode } from "../object-shape.js";
import { scalarSample } from "../samples/sample.js";
import { listLengths, shortestList, smallestNonNull, smallestValue } from "../samples/values.js";
import { scalarOutside } from "../scalars/scalar-set.js";
import { type FormNode, isAny } from "../side.js";
import type { Claim, Gap, Sides, Steps, ValuePath } from "./gap.js";
import { jsonKindOf, sampleUnlike } from "./kind.js";
import { compareObjects } from "./object-inclusion.js";
import { compareUnions } from "./union-inclusion.js";

/** For each inner node, the outer nodes that it was compared with. Neither is a ref. */
export type NodePairs = Map<SchemaNode, Set<SchemaNode>>;

export function addPair(pairs: NodePairs, inner: SchemaNode, outer: SchemaNode): void {
  pairs.set(inner, (pairs.get(inner) ?? new Set()).add(outer));
}

/**
 * Every gap once. The search is breadth-first, so each comes with its shortest context. It adds
 * what it meets to `pairs`, and does not look inside what is `proven` to have no gap.
 */
export function* findGaps(
  sides: Sides,
  starts: readonly Claim[],
  pairs: NodePairs,
  proven: readonly NodePairs[] = [],
): Generator<Gap> {
  const claims = [...starts];
  const reported = new Set<string>();
  for (const claim of claims) {
    for (const step of checkClaim(sides, claim, pairs, proven)) {
      if (!("reason" in step)) {
        claims.push(step);
        continue;
      }
      const [inner, outer] = step.identity ?? [step.inner, step.outer];
      const key = JSON.stringify([step.reason, step.subject, inner.pointer, outer.pointer]);
      if (!reported.has(key)) yield step;
      reported.add(key);
    }
  }
}

function* checkClaim(
  sides: Sides,
  claim: Claim,
  pairs: NodePairs,
  proven: readonly NodePairs[],
): Steps {
  const { context } = claim;
  const { node: inner, nullSource } = sides.inner.resolve(claim.inner);
  const { node: outer, nullSource: outerNull } = sides.outer.resolve(claim.outer);
  if (nullSource && !outerNull && !claim.ignoresNull && !isAny(inner) && !isAny(outer)) {
    const places = nullSource === claim.inner ? claim : { inner: nullSource, outer, context };
    yield { ...places, reason: "null", sample: scalarSample(null), identity: [nullSource, outer] };
  }

  const retargeted = isRetargeted(sides, claim);
  const wasMet = pairs.get(inner)?.has(outer) || proven.some((each) => each.get(inner)?.has(outer));
  addPair(pairs, inner, outer);
  const smallest = smallestNonNull(sides.inner, inner);
  if (!smallest || isAny(outer)) return;

  const places = retargeted ? claim : { inner, outer, context };
  if (isUnion(inner) || isUnion(outer)) {
    if (!wasMet)
      yield* compareUnions(sides, places, (branch) => holds(sides, branch, pairs, proven));
  } else if (jsonKindOf(inner) !== jsonKindOf(outer)) {
    const sample = inner.form === "empty" ? sampleUnlike(outer) : smallest;
    yield { ...places, reason: "kind", sample };
  } else if (wasMet && !(retargeted && inner.form === "type")) {
    return;
  } else if (outer.form === "enum" && sides.outer.role === "keep-unknown") {
    // Any string will do, also as the tag of a union.
    return;
  } else if (inner.form === "elements" && outer.form === "elements") {
    yield* compareLists(sides, inner, outer, context);
  } else if (isObjectNode(inner) && isObjectNode(outer)) {
    yield* compareObjects(sides, inner, outer, context);
  } else if (inner.form === "enum" && outer.form === "enum") {
    yield* compareEnums(sides, inner, outer, context);
  } else if (isScalar(inner) && isScalar(outer)) {
    const sample = scalarOutside(sides.inner.scalarsOf(inner), sides.outer.scalarsOf(outer));
    if (sample) yield { ...places, reason: "range", sample };
  }
}

/** Tries a claim, taking for granted those under way. What it meets joins `pairs` only if it holds. */
function holds(
  sides: Sides,
  claim: Claim,
  pairs: NodePairs,
  proven: readonly NodePairs[],
): boolean {
  const met: NodePairs = new Map();
  if (!findGaps(sides, [claim], met, [pairs, ...proven]).next().done) return false;
  for (const [node, partners] of met) for (const partner of partners) addPair(pairs, node, partner);
  return true;
}

/** Whether a ref names another definition than it did, so that the edit is to the ref itself. */
function isRetargeted(sides: Sides, { inner, outer }: Claim): boolean {
  return (
    inner.form === "ref" &&
    outer.form === "ref" &&
    inner.ref !== outer.ref &&
    sides.outer.schema.definitions.has(inner.ref) &&
    sides.inner.schema.definitions.has(outer.ref)
  );
}

function isScalar(node: FormNode) {
  return node.form === "type" || node.form === "enum";
}

function* compareEnums(sides: Sides, inner: EnumNode, outer: EnumNode, context: ValuePath): Steps {
  const { has } = sides.outer.scalarsOf(outer);
  for (const subject of inner.values.filter((value) => !has(value))) {
    const variant = isTagNode(inner) ? inner.union.mapping.get(subject) : undefined;
    yield {
      reason: variant ? "variant" : "enum-value",
      subject,
      inner: variant ?? inner,
      outer: variant && isTagNode(outer) ? outer.union : outer,
      context,
      sample: scalarSample(subject),
    };
  }
}

function* compareLists(
  { inner: side }: Sides,
  inner: ElementsNode,
  outer: ElementsNode,
  context: ValuePath,
): Steps {
  const [innerLengths, outerLengths] = [listLengths(inner), listLengths(outer)];
  const item = innerLengths.max > 0 ? smallestValue(side, inner.elements) : undefined;
  const canRepeat = item && innerLengths.max > 1 && !inner.checks?.uniqueElements;
  const tooShort = innerLengths.min < outerLengths.min && shortestList(side, inner, 0);
  const tooLong =
    innerLengths.max > outerLengths.max && shortestList(side, inner, outerLengths.max + 1);
  const repeating = canRepeat && outer.checks?.uniqueElements && shortestList(side, inner, 2);
  const sample = tooShort || repeating || tooLong;
  if (sample) yield { reason: "range", inner, outer, context, sample };
  if (!item) return;
  yield {
    inner: inner.elements,
    outer: outer.elements,
    context: {
      ref: context.ref,
      parent: context,
      wrap: (part) => shortestList(side, inner, 1, part),
    },
  };
}
