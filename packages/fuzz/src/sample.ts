import { invalidValues } from "./invalid.js";
import { createFuzzPlan, type FuzzOptions } from "./plan.js";
import { randomChoices } from "./random/choices.js";
import { validValues } from "./valid.js";

/** The options of `generator` and `sample`. */
export interface SampleOptions extends FuzzOptions {
  /** A whole number of up to 64 bits. The same seed gives the same values. */
  readonly seed?: number | bigint;
  /** Give values with exactly one mistake instead of valid ones. */
  readonly invalid?: boolean;
}

/** A function that returns the next value of an endless sequence. */
export function generator(schema: unknown, options: SampleOptions = {}): () => unknown {
  const { seed = Math.floor(Math.random() * 2 ** 53), invalid = false } = options;
  const draw = (invalid ? invalidValues : validValues)(createFuzzPlan(schema, options));
  const choices = randomChoices(BigInt(seed));
  return () => draw(choices);
}

/**
 * The first `count` values of `generator`.
 *
 * @example
 * const users = sample({ properties: { name: { type: "string" } } }, 10, { seed: 1 });
 */
export function sample(schema: unknown, count: number, options: SampleOptions = {}): unknown[] {
  return Array.from({ length: count }, generator(schema, options));
}
