/**
 * Claims about the untagged unions of the `union` extension. They are decided exactly where no two
 * branches of the outer union hold the same kind of JSON value, as with `string | number`.
 */
import { alternativesOf, kindOfValue, kindsOf } from "@jtdkit/core";
import { scalarSample, unknownSample } from "../samples/sample.js";
import { smallestNonNull } from "../samples/values.js";
import { type FormNode, isAny } from "../side.js";
import type { Claim, Sides, Steps } from "./gap.js";
import { jsonKindOf } from "./kind.js";

const valueOfEachKind = [0, "", false, null, [], {}];

/** Leaves `null` to the caller. `holds` searches a claim to the end without reporting its gaps. */
export function* compareUnions(
  sides: Sides,
  claim: Claim,
  holds: (claim: Claim) => boolean,
): Steps {
  const { context } = claim;
  const outerBranches = alternativesOf(sides.outer.schema, claim.outer).nodes;
  if (outerBranches.some(isAny)) return;
  for (const inner of alternativesOf(sides.inner.schema, claim.inner).nodes) {
    const smallest = smallestNonNull(sides.inner, inner);
    if (!smallest) continue;
    if (isAny(inner)) {
      const kinds = kindsOf(sides.outer.schema, claim.outer);
      const missing = valueOfEachKind.filter((value) => !kinds.has(kindOfValue(value) ?? "null"));
      const sample = missing.length > 0 ? scalarSample(missing[0]) : unknownSample;
      yield { ...claim, reason: "range", sample };
      continue;
    }
    const candidates = outerBranches.filter((outer) => jsonKindOf(outer) === jsonKindOf(inner));
    const claimFor = (outer: FormNode): Claim => ({ inner, outer, context, ignoresNull: true });
    // An edited branch most likely kept its place.
    const closest = candidates.find(({ pointer }) => pointer === inner.pointer) ?? candidates[0];
    if (!closest) {
      yield {
        ...claim,
        identity: [inner, claim.outer],
        reason: "range",
        subject: jsonKindOf(inner),
        sample: smallest,
      };
    } else if (candidates.length === 1) {
      yield claimFor(closest);
    } else if (![...new Set([closest, ...candidates])].some((outer) => holds(claimFor(outer)))) {
      yield* blameClosest(sides, claimFor(closest), candidates);
    }
  }
}

/** For a branch that fits in none of the candidates by itself. Together they may still cover it. */
function* blameClosest(sides: Sides, claim: Claim, candidates: readonly FormNode[]): Steps {
  if (claim.inner.form !== "enum") {
    // The validator confirms each witness of this claim, or the change is undecidable.
    yield claim;
    return;
  }
  const isTaken = (value: string): boolean =>
    candidates.some(
      (outer) =>
        (outer.form === "enum" || outer.form === "type") && sides.outer.scalarsOf(outer).has(value),
    );
  for (const subject of claim.inner.values.filter((value) => !isTaken(value))) {
    yield { ...claim, reason: "enum-value", subject, sample: scalarSample(subject) };
  }
}
