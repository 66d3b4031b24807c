import { existsSync } from "node:fs";
import { basename } from "node:path";
import ts from "typescript";
import manifest from "../../../../package.json";
import { projectPath } from "../paths.js";

/** The folder that holds the snapshot of the last release. */
export const releasedPath = (...segments: string[]): string =>
  projectPath("packages", "testing", "released", ...segments);

/** The workspace packages that are published, such as `core` for `jtdkit` and `infer` for `jtdkit/infer`. */
export const publishedPackages: string[] = Object.values(manifest.exports).flatMap((entry) =>
  typeof entry === "string" ? [] : basename(entry.import.default, ".js"),
);

export const publicSourceOf = (name: string): string =>
  projectPath("packages", name, "src", "public.ts");

/** A program that resolves the workspace's packages to their source. */
export function createProgram(files: readonly string[]): ts.Program {
  return ts.createProgram(files.filter(existsSync), {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    typeRoots: [projectPath("node_modules", "@types")],
    paths: { "@jtdkit/*": [projectPath("packages/*/src/index.ts")] },
  });
}

/** What a file exports, by name, with re-exports followed to their declarations. */
export function exportsOf(program: ts.Program, file: string): Map<string, ts.Symbol> {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  return new Map(
    (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
      symbol.name,
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    ]),
  );
}
