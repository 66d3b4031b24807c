import type { Command } from "commander";

/** The value of the flag that `addForceFlag` declares. */
export interface ForceFlags {
  readonly force?: boolean;
}

/** Declares `--force`. The default description suits a command that generates code. */
export function addForceFlag(
  command: Command,
  description = "overwrite files that have no generated-code header",
): void {
  command.option("--force", description);
}
