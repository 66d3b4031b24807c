import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { projectPath } from "./paths.js";

/** Tests run the commands as users do, from `dist`, so Vitest builds it first. */
export function setup(): void {
  const tsup = createRequire(import.meta.url).resolve("tsup/dist/cli-default.js");
  execFileSync(process.execPath, [tsup, "--no-dts", "--silent"], {
    cwd: projectPath(),
    stdio: "inherit",
  });
}
