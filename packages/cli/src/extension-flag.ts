import { type Extension, extensionNames, requireExtensions } from "@jtdkit/core";
import { type Command, Option } from "commander";

/** The value of the flag that `addExtensionFlag` declares. */
export interface ExtensionFlags {
  readonly extensions?: readonly Extension[];
}

export function addExtensionFlag(command: Command): void {
  const option = new Option("--extension <name>", "turn on a rule beyond RFC 8927; repeat for more")
    .choices(extensionNames)
    .argParser((name, earlier: readonly string[] = []) => requireExtensions([...earlier, name]));
  // Named as in the libraries' options, so that a command can pass its flags on as they are.
  option.attributeName = () => "extensions";
  command.addOption(option);
}
