/**
 * The source of every decision that makes a value. Smaller answers must give simpler values:
 * shrinking knows nothing of schemas, and only replays a draw with smaller answers.
 */
export interface Choices {
  /** A whole number below `count`. */
  pick(count: number, spread?: Spread): number;
  /** The decisions for one part of a value, which shrink without disturbing the other parts. */
  part(index: number): Choices;
}

export type Draw<T = unknown> = (choices: Choices) => T;

/** Turns an even roll in [0, 1) into a whole number below `count`. */
export type Spread = (roll: number, count: number) => number;

const evenly: Spread = (roll, count) => Math.floor(roll * count);

/** Every order of magnitude is as likely as any other. */
export const mostlySmall: Spread = (roll, count) => Math.floor((count + 1) ** roll) - 1;

/** One answer in five is one of the two highest. The rest are half small, half spread evenly. */
export const upToTheEdge: Spread = (roll, count) => {
  if (roll >= 0.8) return Math.max(0, count - (roll < 0.95 ? 1 : 2));
  return roll < 0.4 ? mostlySmall(roll / 0.4, count) : evenly((roll - 0.4) / 0.4, count);
};

/** The sfc32 generator, whose state holds all 64 bits of the seed. */
export function randomChoices(seed: bigint): Choices {
  let first = 0;
  let second = Number(BigInt.asIntN(32, seed));
  let third = Number(BigInt.asIntN(32, seed >> 32n));
  let counter = 1;
  const roll = (): number => {
    const result = (first + second + counter) | 0;
    first = second ^ (second >>> 9);
    second = (third + (third << 3)) | 0;
    third = (((third << 21) | (third >>> 11)) + result) | 0;
    counter = (counter + 1) | 0;
    return (result >>> 0) / 2 ** 32;
  };
  // Neighbouring seeds start alike, until the state has been stirred.
  for (let round = 0; round < 16; round++) roll();
  const choices: Choices = {
    pick: (count, spread = evenly) => spread(roll(), count),
    part: () => choices,
  };
  return choices;
}

/** True with that probability; shrinks to false. */
export function chance(choices: Choices, probability: number): boolean {
  return choices.pick(2, (roll) => (roll < probability ? 1 : 0)) === 1;
}

/** One of a list that is not empty; shrinks to the first. */
export function oneOf<T>(choices: Choices, options: readonly T[]): T {
  return options[choices.pick(options.length)] as T;
}

/** Draws items for as long as `more` says so. Each is a part, so shrinking can drop any one. */
export function drawList<T>(choices: Choices, more: Draw<boolean>, item: Draw<T>): T[] {
  const items: T[] = [];
  for (let part = choices.part(0); more(part); part = choices.part(items.length)) {
    items.push(item(part));
  }
  return items;
}
