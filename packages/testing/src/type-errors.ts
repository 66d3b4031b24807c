import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { CompilerOptions } from "typescript";
import { type FileTree, scratchFolder, writeTree } from "./scratch.js";

/** What `tsc --strict` says about some modules. Nothing means that they compile. */
export function typeErrors(
  files: FileTree,
  options: CompilerOptions = {},
  folder: string = scratchFolder(),
): string[] {
  // Loaded on demand: most tests that import this package have no use for the compiler.
  const ts: typeof import("typescript") = createRequire(import.meta.url)("typescript");
  writeTree(folder, files);
  const program = ts.createProgram(
    Object.keys(files).map((file) => `${folder}/${file}`),
    {
      strict: true,
      noEmit: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ["lib.es2022.d.ts"],
      types: [],
      ...options,
    },
  );
  // Our own sources, where the modules import them, are the business of `npm run typecheck`.
  const diagnostics = program
    .getSourceFiles()
    .filter(({ fileName }) => resolve(fileName).startsWith(folder))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  return diagnostics.map(({ file, start = 0, messageText }) => {
    const near = file ? `${file.fileName}, near ${file.text.slice(start, start + 60)}: ` : "";
    return near + ts.flattenDiagnosticMessageText(messageText, "\n");
  });
}
