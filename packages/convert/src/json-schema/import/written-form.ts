/**
 * Questions about how an expression is written. Multiplying it out into alternatives loses the
 * answers.
 */
import { expandToAlternatives } from "./alternatives.js";
import { expressionAt, never } from "./expression.js";
import { type JsonSchemaImport, reportLoss } from "./importing.js";
import type { Atom, Expression } from "./model.js";
import type { SourceNode } from "./source/source-nodes.js";

/** Whether an expression may refuse a value. One that cannot holds annotations at most. */
export function asserts(expression: Expression): boolean {
  if (expression.is === "all") return expression.parts.some(asserts);
  return expression.is !== "atom" || assertionsOf(expression).length > 0;
}

/**
 * The atoms that describe the value as a whole: not those behind a ref, or in one branch of
 * several.
 */
export function ownAtoms(expression: Expression): Atom[] {
  if (expression.is === "atom") return [expression];
  if (expression.is === "ref") return [];
  const parts = expression.is === "all" ? expression.parts : withoutNull(expression.parts);
  return expression.is === "all" || parts.length === 1 ? parts.flatMap(ownAtoms) : [];
}

/** The target, if the expression is just a ref, perhaps made nullable. */
export function soleRef(
  importing: JsonSchemaImport,
  expression: Expression,
): { target: SourceNode; nullable: boolean } | undefined {
  if (expression.is === "atom") return undefined;
  if (expression.is === "ref")
    return expression.isToBase ? undefined : { target: expression.target, nullable: false };
  const { is, parts } = expression;
  const rest =
    is === "all" ? withoutRepeatedType(importing, parts.filter(asserts)) : withoutNull(parts);
  const [first, ...others] = rest.map((part) => soleRef(importing, part));
  if (
    !first ||
    others.some((other) => other?.target !== first.target || other.nullable !== first.nullable)
  )
    return undefined;
  return { ...first, nullable: first.nullable || (is === "any" && rest.length < parts.length) };
}

/** Warns of an expression that no value fits, unless its author wrote `false` to say so. */
export function reportNoValue(importing: JsonSchemaImport, expression: Expression): void {
  const parts = new Set([expression]);
  const places: SourceNode[] = [];
  for (const part of parts) {
    if (part === never) return;
    if (part.is === "atom") places.push(part.place);
    else if (part.is === "ref") parts.add(expressionAt(importing, part.target));
    else for (const inner of part.parts) parts.add(inner);
  }
  const message =
    "No value fits this schema, since its keywords contradict each other or those that it is merged with.";
  if (places[0]) reportLoss(importing, places[0], "schema-unsatisfiable", message);
}

/** The keywords by which an atom may refuse a value. */
export function assertionsOf({ keywords }: Atom): string[] {
  return Object.keys(keywords).filter((keyword) => keyword !== "format");
}

/** The types of a schema that asks for nothing else. */
function onlyTypeOf(part: Expression | undefined): readonly string[] | undefined {
  return part?.is === "atom" && assertionsOf(part).length === 1 ? part.keywords.type : undefined;
}

function withoutNull(parts: readonly Expression[]): Expression[] {
  return parts.filter((part) => onlyTypeOf(part)?.join() !== "null");
}

/** Many schemas, OpenAPI's nullable ones among them, repeat the type of a ref beside it. */
function withoutRepeatedType(
  importing: JsonSchemaImport,
  parts: readonly Expression[],
): readonly Expression[] {
  const [first, second] = parts;
  const types = onlyTypeOf(first);
  const isRepeated =
    types &&
    second &&
    expandToAlternatives(importing, second).every(({ kinds }) =>
      kinds.every((kind) => types.includes(kind)),
    );
  return isRepeated ? parts.slice(1) : parts;
}
