import { dirname, resolve } from "node:path";
import { type Diagnostic, DiagnosticError } from "@jtdkit/core";
import type { OutputFile } from "@jtdkit/files";
import type TypeScript from "typescript";
import type { Inputs } from "../inputs.js";
import { pathFrom } from "../paths.js";
import { forcedOptions } from "./forced-options.js";

/** The tsconfig matches no file, as it may well do before the first build. */
const noInputsCode = 18003;

/** Compiles through the API that TypeScript has up to version 6. */
export function compileInMemory(
  ts: typeof TypeScript,
  tsconfigPath: string,
  generated: readonly OutputFile[],
  inputs: Inputs,
): OutputFile[] {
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

  const sources = new Map(generated.map(({ path, content }) => [resolve(path), content]));
  const { options } = config;
  if (options.composite) options.rootDir ??= resolve(dirname(tsconfigPath));
  Object.assign(options, forcedOptions, { tsBuildInfoFile: undefined });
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
