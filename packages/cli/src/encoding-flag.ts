import { requireEncoding } from "@jtdkit/files";
import type { Command } from "commander";

/** The value of the flag that `addEncodingFlag` declares. */
export interface EncodingFlags {
  readonly encoding?: string;
}

export function addEncodingFlag(command: Command): void {
  command.option(
    "--encoding <name>",
    "the code page of files that are not Unicode, such as windows-1252",
    requireEncoding,
  );
}
