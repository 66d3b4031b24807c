import { expandToAlternatives, intersect } from "./alternatives.js";
import { type ObjectConstraints, objectConstraintsOf } from "./forms/members.js";
import { type JsonSchemaImport, reportOverlap } from "./importing.js";
import { nodeAt } from "./source/source-nodes.js";

/**
 * Reports each `oneOf` whose objects a value may fit twice, which a union lets pass. This waits for
 * the end, because the members that tell objects apart may refer back to the `oneOf`.
 */
export function reportOverlappingObjects(importing: JsonSchemaImport): void {
  for (const [place, branches] of importing.exclusiveBranches) {
    // OpenAPI's discriminator picks the branch, whichever others fit.
    if (nodeAt(place, "discriminator").value !== undefined) continue;
    const objects = branches.map((alternatives) =>
      alternatives
        .filter(({ kinds }) => kinds.includes("object"))
        .map((one) => objectConstraintsOf(importing, one)),
    );
    const overlaps = objects.some((branch, index) => {
      const earlier = objects.slice(0, index).flat();
      return branch.some((one) => earlier.some((other) => mayOverlap(importing, one, other)));
    });
    if (overlaps) reportOverlap(importing, place);
  }
}

/** False if one of the objects requires a key whose value cannot fit both. */
function mayOverlap(
  importing: JsonSchemaImport,
  one: ObjectConstraints,
  other: ObjectConstraints,
): boolean {
  return [...one.required, ...other.required].every(
    (key) =>
      intersect(
        expandToAlternatives(importing, one.at(key)),
        expandToAlternatives(importing, other.at(key)),
      ).length > 0,
  );
}
