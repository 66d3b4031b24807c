import { runCommand } from "@jtdkit/cli";
import { declareCommand } from "./index.js";

/** scripts/build/launcher.cjs calls this, for `jtd-validate` and for `jtd validate`. */
export default function main(name: string, args: readonly string[]): Promise<void> {
  return runCommand(name, declareCommand, args);
}
