import { existsSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { findOriginalOutput, generateInSteps } from "@jtdkit/codegen";
import {
  type Diagnostic,
  DiagnosticError,
  failure,
  type Interruptible,
  inSourceOrder,
  nodesOf,
  quote,
} from "@jtdkit/core";
import {
  configName,
  distinctFiles,
  findCaseClashes,
  findChanges,
  findReplacedTypes,
  type OutputFile,
  refuseOverwritingInput,
  type SchemaOrigin,
  statOf,
  stemOf,
} from "@jtdkit/files";
import { runWithPauses, yieldToEventLoop } from "../event-loop.js";
import { type LoadedSchema, readSchema } from "../read-schema.js";
import { type ChosenTarget, chooseTargets } from "./choose-targets.js";
import type { GenerateFilesOptions, GenerateFilesResult, TargetOutput } from "./options.js";
import { expandSchemaArguments, subfolderStemOf } from "./schema-arguments.js";
import { findRepeatedTypes, intoSubfolder } from "./subfolders.js";

export { isGenerated } from "@jtdkit/codegen";

const flagNames = { compat: "--compat", allowMissing: "--allow-missing" };

/** Generates everything in memory and compares it with the disk, or throws every schema's mistakes. */
export async function planOutputs(
  args: readonly string[],
  options: GenerateFilesOptions,
): Promise<Omit<GenerateFilesResult, "upToDate">> {
  const chosen = chooseTargets(options);
  if (args.length === 0) throw failure("schema-missing", "Expected a schema, found none.");
  const { paths, inSubfolders } = await expandSchemaArguments(args, options);
  const outputs: TargetOutput[] = [];
  const origins = new Map<TargetOutput, SchemaOrigin>();
  const findings: Diagnostic[] = [];
  const sources: string[] = [];
  for (const path of paths) {
    try {
      const stem = path === "-" ? options.rootName : subfolderStemOf(path);
      if (stem === undefined) {
        const message = "Expected --root-name for a schema on stdin, found none.";
        throw failure("root-name-missing", message);
      }
      const loaded = await readSchema(path, options);
      findings.push(...loaded.warnings);
      sources.push(...loaded.files);
      const origin = originOf(loaded, options);
      for (const each of chosen) {
        const isApart = inSubfolders && each.folder !== "-";
        const work = generateTarget(path, loaded, isApart ? intoSubfolder(each, stem) : each);
        const output = await runWithPauses(work, options.signal);
        outputs.push(output);
        origins.set(output, origin);
      }
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      findings.push(...error.diagnostics);
    }
  }
  if (findings.some(({ severity }) => severity === "error"))
    throw new DiagnosticError(withoutRepeats(findings));
  refuseSeveralOnStdout(outputs, options);

  await yieldToEventLoop(options.signal);
  const onDisk = outputs
    .filter(({ folder }) => folder !== "-")
    .map((output) => ({ ...output, files: filesInFolder(output), origin: origins.get(output) }));
  const files = distinctFiles(onDisk.flatMap((output) => output.files));
  const changes = findChanges(files);
  refuseOverwritingInput(
    changes.map(({ path }) => path),
    sources,
  );
  const warnings = [
    ...findings,
    ...findRepeatedTypes(outputs),
    ...withoutRepeats(outputs.flatMap((output) => output.warnings)),
    ...outputs.flatMap(findFileNameAsFolder),
    ...findCaseClashes(files),
    ...findReplacedTypes(onDisk, changes),
    ...(options.compat ? [] : findOriginalOutput(changes, flagNames)),
  ];
  return { outputs, files, changes, warnings };
}

function* generateTarget(
  path: string,
  { schema, document, sourceOf }: LoadedSchema,
  { target, folder, options }: ChosenTarget,
): Interruptible<TargetOutput> {
  const locate = (each: Diagnostic): Diagnostic => ({
    ...each,
    ...(each.pointer === undefined ? { location: document.locate("") } : sourceOf(each.pointer)),
  });
  try {
    // A project's root is named after its bundle, as in a build.
    const defaultRootName = stemOf(document.file);
    const generated = yield* generateInSteps(schema, target, { ...options, defaultRootName });
    const warnings = generated.warnings.map(locate).sort(inSourceOrder);
    const source = basename(path) === configName ? path : document.file;
    return { ...generated, source, target, folder, warnings };
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    throw new DiagnosticError(error.diagnostics.map(locate).sort(inSourceOrder));
  }
}

function originOf({ schema, files }: LoadedSchema, { check }: GenerateFilesOptions): SchemaOrigin {
  const names = nodesOf(schema).flatMap((node) => {
    if (node.form === "properties") return [...node.required.keys(), ...node.optional.keys()];
    if (node.form === "discriminator") return [...node.mapping.keys()];
    return node.form === "enum" ? node.values : [];
  });
  // A check mostly runs in a fresh clone, where the times of files say nothing.
  if (check || files.includes("-")) return { names };
  const times = files.map((file) => Number(statOf(file)?.mtimeMs ?? Infinity));
  return { names, modifiedMs: times.reduce((latest, time) => Math.max(latest, time), 0) };
}

/** Each target finds the faults of the schema itself again. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [JSON.stringify(each), each])).values()];
}

function filesInFolder({ folder, files }: TargetOutput): OutputFile[] {
  return files.map(({ path, content }) => ({ path: join(folder, path), content }));
}

function refuseSeveralOnStdout(
  outputs: readonly TargetOutput[],
  { check }: GenerateFilesOptions,
): void {
  const printed = outputs.filter(({ folder }) => folder === "-");
  const count = printed.flatMap(({ files }) => files).length;
  const flags = [...new Set(printed.map(({ target }) => `--${target.id}-out`))].join(" and ");
  if (count > 1) {
    const message = `Expected one file for stdout, found ${count} from ${flags}. Give a folder instead of "-".`;
    throw failure("output-conflict", message);
  }
  if (check && printed.length > 0) {
    throw failure("usage", `Expected a folder for ${flags} beside --check, found "-".`);
  }
}

/** `--typescript-out types.ts` makes a folder of that name, which is rarely what was meant. */
function findFileNameAsFolder({ folder, files, target }: TargetOutput): Diagnostic[] {
  const name = files[0]?.path ?? "";
  if (extname(folder) === "" || extname(folder) !== extname(name) || existsSync(folder)) return [];
  const message = `--${target.id}-out takes a folder, so the code goes to ${quote(join(folder, name))}. For a file of your own name, give --${target.id}-file-name.`;
  return [{ severity: "warning", code: "output-is-folder", message, location: { file: folder } }];
}
