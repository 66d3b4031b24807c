import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse, relative, resolve } from "node:path";
import { failure } from "@jtdkit/core";
import { findUpwards, type OutputFile, portablePath, realPath, writeFiles } from "@jtdkit/files";
import { globSync } from "tinyglobby";
import { pathFrom } from "../paths.js";
import { forcedOptions } from "./forced-options.js";

/**
 * From version 7, TypeScript is a native program that reads only from disk. It is run in a
 * temporary folder that mirrors the real paths, so that its output and source maps fit those.
 */
export function compileInMirror(
  command: string,
  tsconfigPath: string,
  generated: readonly OutputFile[],
): OutputFile[] {
  const home = resolve(dirname(tsconfigPath));
  const { root } = parse(home);
  const mirror = realPath(mkdtempSync(join(tmpdir(), "jtdkit-tsc-")));
  const mirrored = (path: string): string => join(mirror, relative(root, resolve(home, path)));
  const tsc = (...args: string[]): string => {
    const options = { cwd: mirrored(home), encoding: "utf8", maxBuffer: Infinity } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], options);
    if (status === 0) return stdout;
    const wayHome = `${portablePath(mirrored(home), home)}/`;
    const message = `${stdout}${stderr}`.replaceAll(wayHome, "").trim().replace(/\s+/g, " ");
    throw failure("typescript-error", message, { location: { file: tsconfigPath } });
  };
  try {
    const sources = generated.map(({ path, content }) => ({ path: resolve(path), content }));
    const tsconfig = (compilerOptions: object): OutputFile => ({
      path: join(home, "tsconfig.json"),
      content: JSON.stringify({
        extends: resolve(tsconfigPath),
        files: sources.map(({ path }) => mirrored(path)),
        include: [],
        compilerOptions: { ...forcedOptions, tsBuildInfoFile: null, types: [], ...compilerOptions },
      }),
    });
    const stage = (files: readonly OutputFile[]): void =>
      writeFiles(files.map(({ path, content }) => ({ path: mirrored(path), content })));
    stage([...sources, ...sources.flatMap(manifestOf), tsconfig({})]);

    const given: Record<string, string> = JSON.parse(tsc("--showConfig")).compilerOptions;
    const { outDir, declarationDir } = given;
    const rootDir = given.rootDir ?? (outDir || declarationDir ? home : root);
    const folders = Object.entries({ rootDir, outDir, declarationDir }).map(([option, folder]) => [
      option,
      folder && mirrored(resolve(mirrored(home), folder)),
    ]);
    stage([tsconfig(Object.fromEntries(folders))]);
    const staged = new Set(globSync("**", { cwd: mirror, dot: true }));
    tsc("--pretty", "false");
    return globSync("**", { cwd: mirror, dot: true })
      .filter((path) => !staged.has(path))
      .sort()
      .map((path) => ({
        path: pathFrom(dirname(tsconfigPath), join(root, path)),
        content: readFileSync(join(mirror, path), "utf8"),
      }));
  } finally {
    rmSync(mirror, { recursive: true, force: true });
  }
}

/** The package.json that decides whether a source is an ES module. */
function manifestOf(source: OutputFile): OutputFile[] {
  const folder = findUpwards(dirname(source.path), "package.json");
  const path = folder && join(folder, "package.json");
  return path ? [{ path, content: readFileSync(path, "utf8") }] : [];
}
