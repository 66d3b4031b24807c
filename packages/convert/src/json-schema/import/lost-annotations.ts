import { quote } from "@jtdkit/core";
import { alternativesOf } from "./alternatives.js";
import { type Importing, lose } from "./importing.js";
import { annotationsOf } from "./metadata.js";
import { holdersOf, inside, outwardsFrom, type Place } from "./places.js";

/** Reports the annotations of each schema that was merged into another, and left them behind. */
export function loseAnnotations(importing: Importing): void {
  const { expressions, carried, losses } = importing;
  const isExplained = (place: Place): boolean => holdersOf(place).some((one) => losses.has(one));
  for (const [place, expression] of expressions) {
    const isTimestamp = expression.is === "atom" && expression.isTimestamp;
    const annotations = annotationsOf(importing, { is: "atom", place, keywords: {}, isTimestamp });
    const lost = Object.keys(annotations).filter(
      (key) => !carried.get(place)?.has(key) && !losses.has(inside(place, key)),
    );
    const [first] = lost;
    if (first === undefined || isExplained(place)) continue;
    const reason = holdsNoValue(importing, place)
      ? "no value can stand here"
      : "this schema became part of another";
    const message = `Left out: ${lost.map(quote).join(", ")}, since ${reason}.`;
    const keyword = inside(place, first);
    lose(importing, keyword.value === undefined ? place : keyword, "annotation-dropped", message);
  }
}

function holdsNoValue(importing: Importing, place: Place): boolean {
  return outwardsFrom(place).some((outer) => {
    const expression = importing.expressions.get(outer);
    return expression !== undefined && alternativesOf(importing, expression).length === 0;
  });
}
