import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join, resolve } from "node:path";
import { generatedHeader } from "@jtdkit/codegen";
import { type Diagnostic, DiagnosticError, failure } from "@jtdkit/core";
import type { OutputFile } from "@jtdkit/io";
import type TypeScript from "typescript";
import type { Inputs } from "../inputs.js";
import { pathFrom, realPath } from "../paths.js";

/** The tsconfig matches no file, as it may well do before the first build. */
const noInputsCode = 18003;

/**
 * What `tsc --project` would emit for the generated files, were they on disk. The user's other
 * files only help to place the output: they are neither checked nor emitted.
 */
export function compileTypeScript(
  tsconfigPath: string,
  generated: readonly OutputFile[],
  inputs: Inputs,
): OutputFile[] {
  const ts = loadCompiler(tsconfigPath);
  const refuse = (diagnostics: readonly TypeScript.Diagnostic[]): void => {
    const errors = diagnostics.filter(
      ({ category, code }) => category === ts.DiagnosticCategory.Error && code !== noInputsCode,
    );
    if (errors.length === 0) return;
    throw new DiagnosticError(errors.map((error) => translate(ts, error, tsconfigPath)));
  };
  const config = ts.getParsedCommandLineOfConfigFile(resolve(tsconfigPath), undefined, {
    ...ts.sys,
    readFile(path) {
      inputs.track(path);
      return ts.sys.readFile(path);
    },
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => refuse([diagnostic]),
  }) as TypeScript.ParsedCommandLine;
  refuse(ts.getConfigFileParsingDiagnostics(config));

  const sources = new Map(generated.map(({ path, content }) => [resolve(path), pinned(content)]));
  const options = emitOptions(config.options, tsconfigPath);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(resolve(path)) ?? ts.sys.readFile(path);
  const others = config.fileNames.filter(
    (path) => !sources.has(resolve(path.replace(/\.(d\.ts|js)$/, ".ts"))),
  );
  const program = ts.createProgram([...sources.keys(), ...others], options, host);

  const emitted: OutputFile[] = [];
  for (const source of sources.keys()) {
    const file = program.getSourceFile(source);
    refuse(ts.getPreEmitDiagnostics(program, file));
    const keep = (path: string, content: string): void => {
      emitted.push({ path: pathFrom(dirname(tsconfigPath), path), content });
    };
    refuse(program.emit(file, keep).diagnostics);
  }
  return emitted;
}

/** The compiler keeps a `/*!` comment in all its output, even under "removeComments". */
function pinned(content: string): string {
  return content.replace(`// ${generatedHeader}`, `/*! ${generatedHeader} */`);
}

function emitOptions(
  options: TypeScript.CompilerOptions,
  tsconfigPath: string,
): TypeScript.CompilerOptions {
  // A copy would lose what the compiler keeps in properties that are not enumerable.
  return Object.assign(options, {
    declaration: options.declaration ?? true,
    rootDir: options.rootDir ?? (options.composite ? resolve(dirname(tsconfigPath)) : undefined),
    noEmit: false,
    noEmitOnError: false,
    allowImportingTsExtensions: false,
    composite: false,
    incremental: false,
    tsBuildInfoFile: undefined,
  });
}

/** The `typescript` package that the tsconfig's folder sees, or else the one of `tsc` on PATH. */
function loadCompiler(tsconfigPath: string): typeof TypeScript {
  const commands = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "tsc"));
  for (const origin of [tsconfigPath, ...commands.filter(existsSync)]) {
    const load = createRequire(realPath(origin));
    const folders = load.resolve.paths("typescript") ?? [];
    if (!folders.some((folder) => existsSync(join(folder, "typescript")))) continue;
    const ts: Partial<typeof TypeScript> = load("typescript");
    if (ts.createProgram) return ts as typeof TypeScript;
  }
  throw failure(
    "typescript-missing",
    'Expected a "typescript" package with the compiler API (versions up to 6) for this tsconfig, found none in the project or on PATH.',
    { location: { file: tsconfigPath } },
  );
}

function translate(
  ts: typeof TypeScript,
  { file, start = 0, code, messageText }: TypeScript.Diagnostic,
  tsconfigPath: string,
): Diagnostic {
  const position = file?.getLineAndCharacterOfPosition(start);
  return {
    severity: "error",
    code: "typescript-error",
    message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, " ").replace(/\s+/g, " ")}`,
    location: {
      file: file ? pathFrom(dirname(tsconfigPath), file.fileName) : tsconfigPath,
      ...(position && { line: position.line + 1, column: position.character + 1 }),
    },
  };
}
