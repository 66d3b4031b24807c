import { randomChoices } from "./choices.js";
import { invalidValues } from "./invalid.js";
import { type FuzzOptions, planFor } from "./plan.js";
import { validValues } from "./valid.js";

export interface SampleOptions extends FuzzOptions {
  /** A whole number of up to 64 bits. The same seed gives the same values. */
  readonly seed?: number | bigint;
  /** Give values with exactly one mistake instead of valid ones. */
  readonly invalid?: boolean;
}

/** A function that returns the next value of an endless sequence. */
export function generator(schema: unknown, options: SampleOptions = {}): () => unknown {
  const { seed = Math.floor(Math.random() * 2 ** 53), invalid = false } = options;
  const draw = (invalid ? invalidValues : validValues)(planFor(schema, options));
  const choices = randomChoices(BigInt(seed));
  return () => draw(choices);
}

/** The first `count` values of `generator`. */
export function sample(schema: unknown, count: number, options: SampleOptions = {}): unknown[] {
  return Array.from({ length: count }, generator(schema, options));
}
