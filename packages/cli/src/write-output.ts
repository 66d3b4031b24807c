/** Writes to stdout and waits until the text has left, so a slow reader holds the writer back. */
export function writeOutput(text: string): Promise<void> {
  // A failed write ends the command through the listener that `runCommand` sets.
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}
