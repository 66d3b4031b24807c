import type { Checks, SchemaNode } from "@jtdkit/core";
import { withVisibleEscapes } from "../print/text.js";
import { code, joined } from "./phrases.js";
import type { Phrase } from "./types.js";

/** The `x:checks` of a node in words, with those of its items. */
export function describeConstraints(node: SchemaNode): Phrase {
  return joined(clausesOf(node), ", ");
}

function clausesOf(node: SchemaNode): Phrase[] {
  const own = checkClauses(node.checks ?? {}, node.form === "type" && node.type === "timestamp");
  if (node.form !== "elements" && node.form !== "values") return own;
  const [item, noun] = node.form === "elements" ? [node.elements, "item"] : [node.values, "value"];
  // An object has a section of its own.
  if (item.form === "properties") return own;
  return [...own, ...clausesOf(item).map((clause) => [`each ${noun}: `, ...clause])];
}

function checkClauses(checks: Checks, isTime: boolean): Phrase[] {
  const bound = (operand: Checks["minimum"], ofNumber: string, ofTime: string): Phrase =>
    operand === undefined ? [] : [`${isTime ? ofTime : ofNumber} ${operand}`];
  const { pattern, multipleOf, minimum, maximum } = checks;
  const isFixed = minimum === maximum;
  return [
    isFixed ? bound(minimum, "exactly", "exactly") : bound(minimum, "at least", "not before"),
    bound(checks.exclusiveMinimum, "more than", "after"),
    isFixed ? [] : bound(maximum, "at most", "not after"),
    bound(checks.exclusiveMaximum, "less than", "before"),
    multipleOf === undefined ? [] : [`a multiple of ${multipleOf}`],
    count(checks.minLength, checks.maxLength, "character", "characters"),
    count(checks.minElements, checks.maxElements, "item", "items"),
    count(checks.minValues, checks.maxValues, "entry", "entries"),
    count(checks.minProperties, checks.maxProperties, "key", "keys"),
    checks.uniqueElements ? ["no duplicates"] : [],
    pattern ? ["matches ", code(withVisibleEscapes(pattern))] : [],
  ].filter((clause) => clause.length > 0);
}

function count(
  min: number | undefined,
  max: number | undefined,
  one: string,
  many: string,
): Phrase {
  const noun = (max ?? min) === 1 ? one : many;
  if (max === undefined) return min ? [`at least ${min} ${noun}`] : [];
  if (min === max) return [`exactly ${max} ${noun}`];
  return [min ? `${min} to ${max} ${noun}` : `at most ${max} ${noun}`];
}
