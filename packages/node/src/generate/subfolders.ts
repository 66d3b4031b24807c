import { join } from "node:path";
import { identifier, type Target } from "@jtdkit/codegen";
import { type Diagnostic, failure, quote, quoteChoices } from "@jtdkit/core";
import type { ChosenTarget } from "./choose-targets.js";
import type { TargetOutput } from "./options.js";

/** Gives one of several schemas a subfolder, or the submodule that its target has for one. */
export function intoSubfolder(
  { target, folder, options }: ChosenTarget,
  stem: string,
): ChosenTarget {
  return target.submodule
    ? { target, folder, options: { ...options, ...target.submodule(options, stem) } }
    : { target, folder: join(folder, subfolderOf(stem, target)), options };
}

/** In Python and Rust the folder is a module, so its name must be an identifier. */
function subfolderOf(stem: string, { namespace }: Target): string {
  if (/^\.*$|[\\/]/.test(stem)) {
    throw failure("path-outside-output", `Expected a name for a subfolder, found ${quote(stem)}.`);
  }
  if (namespace !== "folder" || /^[A-Za-z_]\w*$/.test(stem)) return stem;
  return identifier(stem, { case: "snake", alphabet: "ascii" });
}

/** Warns of the types that several schemas declare in one namespace, whatever their folders. */
export function findRepeatedTypes(outputs: readonly TargetOutput[]): Diagnostic[] {
  const declared = new Map<string, TargetOutput>();
  return outputs.flatMap((output): Diagnostic[] => {
    const { target, typeNames, source } = output;
    if (target.namespace !== "shared") return [];
    const keyOf = (name: string): string => `${target.id} ${name}`;
    const repeated = typeNames.filter((name) => declared.has(keyOf(name)));
    const other = repeated[0] && declared.get(keyOf(repeated[0]));
    for (const name of typeNames) declared.set(keyOf(name), output);
    if (!other) return [];
    const message = `In ${target.label}, one program cannot hold a second ${quoteChoices(repeated)}, which ${quote(other.source)} declares too. Generate each schema into a namespace of its own, or set metadata.name.`;
    return [{ severity: "warning", code: "type-repeated", message, location: { file: source } }];
  });
}
