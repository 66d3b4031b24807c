import { quote } from "@jtdkit/core";
import { expandToAlternatives } from "../alternatives.js";
import { type JsonSchemaImport, reportLoss } from "../importing.js";
import {
  enclosingSchemas,
  nodeAt,
  type SourceNode,
  selfAndAncestors,
} from "../source/source-nodes.js";
import { annotationsOf } from "./metadata.js";

/** Reports the annotations of each schema that was merged into another, and left them behind. */
export function reportLostAnnotations(importing: JsonSchemaImport): void {
  const { expressions, carried, losses } = importing;
  const isExplained = (place: SourceNode): boolean =>
    enclosingSchemas(place).some((one) => losses.has(one));
  for (const [place, expression] of expressions) {
    const isTimestamp = expression.is === "atom" && expression.isTimestamp;
    const annotations = annotationsOf(importing, { is: "atom", place, keywords: {}, isTimestamp });
    const lost = Object.keys(annotations).filter(
      (key) => !carried.get(place)?.has(key) && !losses.has(nodeAt(place, key)),
    );
    const [first] = lost;
    if (first === undefined || isExplained(place)) continue;
    const reason = holdsNoValue(importing, place)
      ? "no value can stand here"
      : "this schema became part of another";
    const message = `Left out: ${lost.map(quote).join(", ")}, since ${reason}.`;
    const keyword = nodeAt(place, first);
    reportLoss(
      importing,
      keyword.value === undefined ? place : keyword,
      "annotation-dropped",
      message,
    );
  }
}

function holdsNoValue(importing: JsonSchemaImport, place: SourceNode): boolean {
  return selfAndAncestors(place).some((outer) => {
    const expression = importing.expressions.get(outer);
    return expression !== undefined && expandToAlternatives(importing, expression).length === 0;
  });
}
