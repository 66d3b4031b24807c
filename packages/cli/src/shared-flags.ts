/** The flags that several commands declare alike. */
import { type Extension, extensionNames, requireExtensions } from "@jtdkit/core";
import { requireEncoding } from "@jtdkit/files";
import { type Command, Option } from "commander";
import { addGlossary } from "./help.js";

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

/** The value of the flag that `addExtensionFlag` declares. */
export interface ExtensionFlags {
  readonly extensions?: readonly Extension[];
}

const meanings: Record<Extension, string> = {
  "x:checks": "Enforce bounds, lengths and patterns.",
  "no-leap-seconds": "Reject a timestamp with second 60.",
  "no-empty-mappings": "Reject a discriminator that has no variants.",
  int64: "Add the types int64 and uint64.",
  union: "Add unions without a tag, such as string or number.",
};

export function addExtensionFlag(command: Command): void {
  const option = new Option(
    "--extension <name>",
    "turn on an extension to RFC 8927; repeat for more",
  )
    .choices(extensionNames)
    .argParser((name, earlier: readonly string[] = []) => requireExtensions([...earlier, name]));
  // Named as in the libraries' options, so that a command can pass its flags on as they are.
  option.attributeName = () => "extensions";
  command.addOption(option);
  addGlossary(command, "Choices of --extension", Object.entries(meanings));
}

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
