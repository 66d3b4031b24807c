import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { generatedHeader } from "@jtdkit/codegen";
import { failure } from "@jtdkit/core";
import { findUpwards, type OutputFile, realPath } from "@jtdkit/files";
import type { Inputs } from "../inputs.js";
import { compileInMemory } from "./in-memory.js";
import { compileInMirror } from "./in-mirror.js";

/**
 * What `tsc --project` would emit for the generated files, were they on disk. The user's other
 * files are neither checked nor emitted.
 */
export function compileTypeScript(
  tsconfigPath: string,
  generated: readonly OutputFile[],
  inputs: Inputs,
): OutputFile[] {
  inputs.track(tsconfigPath);
  const compiler = inputs.observe(() => findCompiler(tsconfigPath));
  if (!compiler) {
    const message =
      'Expected the "typescript" package in the project or tsc on PATH, found neither.';
    throw failure("typescript-missing", message, { location: { file: tsconfigPath } });
  }
  // The compiler keeps a comment that opens with "/*!" in all its output, even under "removeComments".
  const sources = generated.map(({ path, content }) => ({
    path,
    content: content.replace(`// ${generatedHeader}`, `/*! ${generatedHeader} */`),
  }));
  const ts = createRequire(join(compiler, "package.json"))("typescript");
  return ts.createProgram
    ? compileInMemory(ts, tsconfigPath, sources, inputs)
    : compileInMirror(join(compiler, "bin", "tsc"), tsconfigPath, sources);
}

/** The folder of the package that the tsconfig sees, or else of the one behind `tsc` on PATH. */
function findCompiler(tsconfigPath: string): string | undefined {
  const installed = join("node_modules", "typescript");
  const commands = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "tsc"));
  const home = [tsconfigPath, ...commands.filter(existsSync)]
    .map((start) => findUpwards(realPath(start), installed))
    .find(Boolean);
  return home && join(home, installed);
}
