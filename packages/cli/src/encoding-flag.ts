import { requireEncoding } from "@jtdkit/files";
import type { Command } from "commander";

/** The value of the flag that `addEncodingFlag` declares. */
export interface EncodingFlags {
  readonly encoding?: string;
}

export function addEncodingFlag(command: Command): void {
  command.option(
    "--encoding <name>",
    "the encoding of files that are not UTF-8 or UTF-16, such as windows-1252",
    requireEncoding,
  );
}
