import { join } from "node:path";
import { type Generated, generateParsed } from "@jtdkit/codegen";
import { type Diagnostic, DiagnosticError, type Extension, failure, quote } from "@jtdkit/core";
import { distinctFiles, locateDiagnostics, type OutputFile, readSchema, stemOf } from "@jtdkit/io";
import type { ChosenTarget } from "./target-flags.js";

/** What one target made of one schema. */
export interface Output extends Generated {
  readonly label: string;
  readonly folder: string;
}

/** Generates all in memory, a list of outputs for each schema, or throws the mistakes of them all. */
export async function planOutputs(
  paths: readonly string[],
  chosen: readonly ChosenTarget[],
  extensions?: readonly Extension[],
): Promise<Output[][]> {
  const outputs: Output[][] = [];
  const mistakes: Diagnostic[] = [];
  for (const path of paths) {
    try {
      outputs.push(await planSchema(path, chosen, paths.length > 1, extensions));
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      mistakes.push(...error.diagnostics);
    }
  }
  if (mistakes.length > 0) throw new DiagnosticError(mistakes);
  return outputs;
}

async function planSchema(
  path: string,
  chosen: readonly ChosenTarget[],
  nested: boolean,
  extensions?: readonly Extension[],
): Promise<Output[]> {
  const stem = path === "-" ? chosen[0]?.options.rootName : stemOf(path);
  if (typeof stem !== "string") {
    throw failure("root-name-missing", "Expected --root-name for a schema on stdin, found none.");
  }
  if (nested && /^\.*$|[\\/]/.test(stem)) {
    throw failure("path-outside-output", `Expected a name for a subfolder, found ${quote(stem)}.`);
  }
  const { schema, document } = await readSchema(path, { extensions });
  try {
    return chosen.map(({ target, folder, options }) => ({
      label: target.label,
      folder: nested ? join(folder, stem) : folder,
      ...generateParsed(schema, target, { ...options, rootName: String(options.rootName ?? stem) }),
    }));
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    throw new DiagnosticError(locateDiagnostics(document, error.diagnostics));
  }
}

export function filesOf(outputs: readonly Output[]): OutputFile[] {
  const files = outputs.flatMap(({ folder, files }) =>
    files.map(({ path, content }) => ({ path: join(folder, path), content })),
  );
  return distinctFiles(files);
}
