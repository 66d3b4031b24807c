import type { Choices } from "./choices.js";

/** The decisions that made a value. One that is not on the tape counts as 0. */
export interface Tape {
  readonly picks: number[];
  readonly parts: (Tape | undefined)[];
}

export function blankTape(): Tape {
  return { picks: [], parts: [] };
}

export function recording(source: Choices, tape: Tape): Choices {
  return {
    pick(count, spread) {
      const answer = source.pick(count, spread);
      tape.picks.push(answer);
      return answer;
    },
    part(index) {
      tape.parts[index] ??= blankTape();
      return recording(source.part(index), tape.parts[index]);
    },
  };
}

export function replaying(tape: Tape | undefined): Choices {
  let position = 0;
  return {
    pick: (count) => Math.min(tape?.picks[position++] ?? 0, count - 1),
    part: (index) => replaying(tape?.parts[index]),
  };
}

/** Tapes whose picks have a smaller sum, so shrinking ends. The boldest cuts come first. */
export function* simplerTapes({ picks, parts }: Tape): Generator<Tape> {
  const used = [...parts.entries()].filter((entry): entry is [number, Tape] => isUsed(entry[1]));
  for (const [index] of used) {
    yield { picks, parts: parts.with(index, undefined) };
    if (index < parts.length - 1) yield { picks, parts: parts.toSpliced(index, 1) };
  }
  for (const [index, pick] of picks.entries()) {
    for (let step = pick; step > 0; step = Math.floor(step / 2)) {
      yield { picks: picks.with(index, pick - step), parts };
    }
  }
  for (const [index, part] of used) {
    for (const simpler of simplerTapes(part)) yield { picks, parts: parts.with(index, simpler) };
  }
}

function isUsed(tape: Tape | undefined): boolean {
  return tape !== undefined && (tape.picks.some((pick) => pick > 0) || tape.parts.some(isUsed));
}
