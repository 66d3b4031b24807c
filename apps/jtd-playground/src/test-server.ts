import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { commandPath } from "@jtdkit/testing";
import { onTestFinished } from "vitest";

/** Runs `jtd playground` on a free port until the test ends, and returns the address it prints. */
export async function startPlayground(): Promise<string> {
  const child = spawn(process.execPath, [commandPath("jtd"), "playground", "--port", "0"]);
  onTestFinished(() => void child.kill());
  for await (const printed of child.stdout) return String(printed).trimEnd();
  throw new Error(`The playground printed no address:\n${await text(child.stderr)}`);
}
