import { type Extent, maxSchemaDepth, type SchemaNode } from "@jtdkit/core";
import { type Choices, chance } from "./choices.js";
import { fits, maxSize, type Plan, tooLarge } from "./plan.js";
import { checksUnmet } from "./search.js";

/** Where in a value the next part goes. */
export interface Place {
  readonly plan: Plan;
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

export function rootPlace(plan: Plan): Place {
  return { plan, budget: { left: budgetPerValue, forced: 0 }, depth: 0 };
}

export function inside({ plan, budget, depth }: Place): Place {
  return { plan, budget, depth: depth + 1 };
}

/** Decides on a part that could be left out, and pays for its smallest value in advance. */
export function grows(
  choices: Choices,
  place: Place,
  extent: Extent | undefined,
  odds: number,
): boolean {
  if (!chance(choices, odds) || !hasRoom(place) || !fits(extent, place.depth)) return false;
  place.budget.left -= extent.size;
  return true;
}

/** Pays for a part that a check of `owner` asks for, whatever is left. */
export function forces(
  { budget, depth }: Place,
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

export function hasRoom({ budget, depth }: Place): boolean {
  return budget.left > 0 && depth <= maxOptionalDepth;
}
