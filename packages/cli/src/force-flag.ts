import type { Command } from "commander";

/** The value of the flag that `addForceFlag` declares. */
export interface ForceFlags {
  readonly force?: true;
}

export function addForceFlag(command: Command): void {
  command.option("--force", "overwrite files that have no generated-code header");
}
