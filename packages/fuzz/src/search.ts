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
): T {
  for (const source of sourcesFrom(choices)) {
    const value = draw(source);
    if (accepts(value)) return value;
  }
  throw checksUnmet(node);
}

export function checksUnmet({ pointer }: SchemaNode): DiagnosticError {
  return failure(
    "checks-unmet",
    "Found no value that passes the x:checks here. They rule out every value, or too many to find one by chance.",
    { pointer },
  );
}

/** A shrunk tape repeats one answer, so later attempts have their own source. The last never varies. */
function* sourcesFrom(choices: Choices): Generator<Choices> {
  for (let attempt = 0; attempt < recordedAttempts; attempt++) yield choices.part(attempt);
  for (const seed of [choices.pick(2 ** 32), -1]) {
    const spare = randomChoices(BigInt(seed));
    for (let attempt = 0; attempt < attemptsPerSeed; attempt++) yield spare;
  }
}
