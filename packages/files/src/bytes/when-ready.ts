const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** Does a read or a write, and waits where another program has made the pipe non-blocking. */
export function whenReady<T>(transfer: () => T): T {
  for (let milliseconds = 0.05; ; milliseconds = Math.min(milliseconds * 2, 20)) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(sleeper, 0, 0, milliseconds);
    }
  }
}
