import { isatty } from "node:tty";

/** For a command that was given no input: at a terminal it would seem to hang. */
export function noteTerminalInput(): void {
  if (!isatty(0)) return;
  const end = process.platform === "win32" ? "Ctrl-Z" : "Ctrl-D";
  process.stderr.write(`No file was named, so this reads what you type. End it with ${end}.\n`);
}
