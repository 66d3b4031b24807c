import { type DiagnosticError, failure, type SchemaNode } from "@jtdkit/core";
import { type Choices, type Draw, randomChoices } from "./choices.js";

const recordedAttempts = 4;
const attemptsPerSeed = 2000;

/** Draws until a value is accepted, for a rule of `node` that no draw can promise to keep. */
export function search<T>(
  choices: Choices,
  node: SchemaNode,
  draw: Draw<T>,
  accepts: (value: T) => boolean,
  giveUp: (node: SchemaNode) => DiagnosticError = checksUnmet,
): T {
  for (const source of sourcesFrom(choices)) {
    const value = draw(source);
    if (accepts(value)) return value;
  }
  throw giveUp(node);
}

export function checksUnmet({ pointer }: SchemaNode): DiagnosticError {
  return failure(
    "checks-unmet",
    "Found no value that passes the x:checks here. They rule out every value, or too many to find one by chance.",
    { pointer },
  );
}

/**
 * While shrinking, a tape gives the same answers to every attempt, so later attempts get a random
 * source of their own. The last seed is fixed: if it finds a value once, it always does.
 */
function* sourcesFrom(choices: Choices): Generator<Choices> {
  for (let attempt = 0; attempt < recordedAttempts; attempt++) yield choices.part(attempt);
  for (const seed of [choices.pick(2 ** 32), -1]) {
    const spare = randomChoices(BigInt(seed));
    for (let attempt = 0; attempt < attemptsPerSeed; attempt++) yield spare;
  }
}
