import { runCommand } from "@jtdkit/cli";
import { declareCommand } from "./index.js";

/** scripts/build/launcher.cjs calls this, for `jtd-infer` and for `jtd infer`. */
export default function main(name: string, args: readonly string[]): Promise<void> {
  return runCommand(name, declareCommand, args);
}
