import { join } from "node:path";
import { type Generated, generateParsed, type Target } from "@jtdkit/codegen";
import { type Diagnostic, DiagnosticError, failure, type ParseOptions } from "@jtdkit/core";
import {
  type DocumentOptions,
  distinctFiles,
  locateDiagnostics,
  locateFailure,
  type OutputFile,
  readSchema,
  stemOf,
} from "@jtdkit/files";
import type { Schemas } from "./find-schemas.js";
import { keptApart } from "./subfolders.js";
import type { ChosenTarget } from "./target-flags.js";

/** What one target made of one schema. */
export interface Output extends Generated {
  /** The schema's file. */
  readonly source: string;
  readonly target: Target;
  readonly folder: string;
}

/** Generates all in memory, a list of outputs for each schema, or throws the mistakes of them all. */
export async function planOutputs(
  { paths, nested }: Schemas,
  chosen: readonly ChosenTarget[],
  reading: DocumentOptions & ParseOptions,
): Promise<Output[][]> {
  const outputs: Output[][] = [];
  const mistakes: Diagnostic[] = [];
  for (const path of paths) {
    try {
      outputs.push(await planSchema(path, chosen, nested, reading));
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
  reading: DocumentOptions & ParseOptions,
): Promise<Output[]> {
  const stem = path === "-" ? chosen[0]?.options.rootName : stemOf(path);
  if (typeof stem !== "string") {
    throw failure("root-name-missing", "Expected --root-name for a schema on stdin, found none.");
  }
  const { schema, document } = await readSchema(path, reading);
  return chosen.map((each) => {
    const { target, folder, options } = nested ? keptApart(each, stem) : each;
    const rootName = String(options.rootName ?? stem);
    const generated = locateFailure(document, () =>
      generateParsed(schema, target, { ...options, rootName }),
    );
    return {
      ...generated,
      source: document.file,
      target,
      folder,
      warnings: locateDiagnostics(document, generated.warnings),
    };
  });
}

export function filesOf(outputs: readonly Output[]): OutputFile[] {
  const files = outputs.flatMap(({ folder, files }) =>
    files.map(({ path, content }) => ({ path: join(folder, path), content })),
  );
  return distinctFiles(files);
}
