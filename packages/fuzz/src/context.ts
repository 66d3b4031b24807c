import { type Extent, maxSchemaDepth, type SchemaNode } from "@jtdkit/core";
import { type FuzzPlan, fits, maxSize, tooLarge } from "./plan.js";
import { type Choices, chance } from "./random/choices.js";
import { checksUnmet } from "./random/search.js";

/** Where in a value the next part goes, and how much room is left for it. */
export interface DrawContext {
  readonly plan: FuzzPlan;
  /**
   * How many more values may be added beyond what the schema requires. Shared by the whole value.
   * `forced` counts those that checks have asked for.
   */
  readonly budget: { left: number; forced: number };
  readonly depth: number;
}

const budgetPerValue = 150;
/** Keeps recursive values well within the 64 levels that some JSON parsers allow. */
export const maxOptionalDepth = 32;

export function rootContext(plan: FuzzPlan): DrawContext {
  return { plan, budget: { left: budgetPerValue, forced: 0 }, depth: 0 };
}

export function inside({ plan, budget, depth }: DrawContext): DrawContext {
  return { plan, budget, depth: depth + 1 };
}

/** Decides on a part that could be left out, and pays for its smallest value in advance. */
export function addsOptionalPart(
  choices: Choices,
  context: DrawContext,
  extent: Extent | undefined,
  odds: number,
): boolean {
  if (!chance(choices, odds) || !hasRoom(context) || !fits(extent, context.depth)) return false;
  context.budget.left -= extent.size;
  return true;
}

/** Pays for a part that a check of `owner` asks for, whatever is left. */
export function addsForcedPart(
  { budget, depth }: DrawContext,
  owner: SchemaNode,
  extent: Extent | undefined,
): boolean {
  if (!extent) return false;
  budget.left -= extent.size;
  budget.forced += extent.size;
  if (budget.forced > maxSize) throw tooLarge(owner);
  if (depth > maxSchemaDepth) throw checksUnmet(owner);
  return true;
}

export function hasRoom({ budget, depth }: DrawContext): boolean {
  return budget.left > 0 && depth <= maxOptionalDepth;
}
