import { dirname, join } from "node:path";
import { generateParsed, typescript } from "@jtdkit/codegen";
import { type Diagnostic, DiagnosticError } from "@jtdkit/core";
import type { Bundle } from "../bundle/bundle.js";
import type { TargetConfig } from "../config/read-targets.js";
import { attempt, stopOnErrors } from "../findings.js";
import type { Inputs } from "../inputs.js";
import { compileTypeScript } from "../typescript/compile.js";
import type { BuildOutput } from "./output.js";
import { renameKeys } from "./rename-keys.js";

/** The bundle and every target's files, in memory. Throws the mistakes of all targets. */
export async function generateOutputs(
  bundle: Bundle,
  targets: readonly TargetConfig[],
  inputs: Inputs,
  warnings: Diagnostic[],
): Promise<BuildOutput[]> {
  const { file: path, value } = bundle.document;
  const files = [{ path, content: JSON.stringify(value, null, 2) }];
  const outputs: BuildOutput[] = [{ id: "bundle", label: "Bundle", folder: dirname(path), files }];
  const findings: Diagnostic[] = [];
  const byTsconfig = new Map<string, BuildOutput["files"]>();
  for (const config of targets) {
    const output = await attempt(findings, () => generateTarget(bundle, config, warnings));
    if (!output) continue;
    outputs.push(output);
    const { tsconfigPath: tsconfig } = config;
    if (tsconfig) byTsconfig.set(tsconfig, [...(byTsconfig.get(tsconfig) ?? []), ...output.files]);
  }
  for (const [tsconfig, sources] of byTsconfig) {
    const emitted = await attempt(findings, () => compileTypeScript(tsconfig, sources, inputs));
    for (const file of emitted ?? []) {
      outputs.push({ id: typescript.id, label: "tsc", folder: dirname(file.path), files: [file] });
    }
  }
  stopOnErrors(findings);
  return outputs;
}

function generateTarget(bundle: Bundle, config: TargetConfig, warnings: Diagnostic[]): BuildOutput {
  const { target, folder, options, keyFormat } = config;
  const located = (each: Diagnostic): Diagnostic => ({
    ...each,
    ...bundle.sourceOf(each.pointer ?? ""),
  });
  try {
    const schema = keyFormat ? renameKeys(bundle.schema, keyFormat) : bundle.schema;
    const generated = generateParsed(schema, target, options);
    warnings.push(...generated.warnings.map(located));
    const files = generated.files.map(({ path, content }) => ({
      path: join(folder, path),
      content,
    }));
    const types = { rootName: generated.rootName, typeNames: generated.typeNames };
    return {
      id: target.id,
      label: target.label,
      folder,
      files,
      types,
      compat: options.compat === true,
    };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    throw new DiagnosticError(error.diagnostics.map(located));
  }
}
