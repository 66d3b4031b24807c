import { setImmediate as nextTurn } from "node:timers/promises";
import type { Interruptible } from "@jtdkit/core";

const msBetweenTurns = 10;

/** Lets the event loop turn, then throws the signal's reason if it has been aborted. */
export async function yieldToEventLoop(signal: AbortSignal | undefined): Promise<void> {
  await nextTurn();
  signal?.throwIfAborted();
}

/** Does the work, and yields to the event loop before it and at its first pause after each 10 ms. */
export async function runWithPauses<Result>(
  work: Interruptible<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  for (;;) {
    await yieldToEventLoop(signal);
    const deadline = performance.now() + msBetweenTurns;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
  }
}
