import { type Extension, extensionNames, requireExtensions } from "@jtdkit/core";
import { type Command, Option } from "commander";
import { addGlossary } from "./help.js";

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
