import { spawn } from "node:child_process";
import { once } from "node:events";
import { commandPath } from "@jtdkit/testing";
import { onTestFinished } from "vitest";

/** Runs `jtd playground` on a free port until the test ends, and returns the address it prints. */
export async function startPlayground(): Promise<string> {
  const child = spawn(process.execPath, [commandPath("jtd"), "playground", "--port", "0"]);
  onTestFinished(() => void child.kill());
  const [printed] = await once(child.stdout, "data");
  return String(printed).trimEnd();
}
