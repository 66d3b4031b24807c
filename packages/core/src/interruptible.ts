/**
 * Long synchronous work, as a generator that yields wherever it can be paused. `jtdkit/node` lets
 * the event loop turn there.
 */
export type Interruptible<Result> = Generator<void, Result, void>;

/** Does the work without a pause. */
export function runToEnd<Result>(work: Interruptible<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
