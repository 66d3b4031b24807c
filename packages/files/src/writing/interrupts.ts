import { setImmediate as nextTurn } from "node:timers/promises";

const fatalSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let openHolds = 0;
let lastRelease = Promise.resolve();
let interruption = new AbortController();

function onSignal(signal: NodeJS.Signals): void {
  interruption.abort(signal);
}

/** A period in which a signal waits before it ends the process. */
export interface InterruptHold {
  /** Aborts when a signal is waiting, so that slow work can stop and clean up. */
  readonly signal: AbortSignal;
  /** Soon after this call, the handlers are removed and a waiting signal ends the process. */
  readonly release: () => void;
}

/**
 * Delays Ctrl-C and its like, so that they leave no temporary or half-written file. A signal that
 * the program handles itself is left alone, because it does not end the process.
 */
export function holdInterrupts(): InterruptHold {
  openHolds++;
  for (const signal of fatalSignals) {
    if (process.listenerCount(signal) === 0) process.on(signal, onSignal);
  }
  const release = (): void => {
    lastRelease = endHold();
  };
  return { signal: interruption.signal, release };
}

/** A library function awaits this, so that it leaves no signal handler behind. */
export function interruptsReleased(): Promise<void> {
  return lastRelease;
}

async function endHold(): Promise<void> {
  // A signal that came during synchronous work is delivered between these two turns at the latest.
  await nextTurn();
  await nextTurn();
  if (--openHolds > 0) return;
  for (const signal of fatalSignals) process.off(signal, onSignal);
  const { aborted, reason } = interruption.signal;
  interruption = new AbortController();
  if (aborted && process.listenerCount(reason) === 0) process.kill(process.pid, reason);
}
