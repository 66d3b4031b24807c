import { basename } from "node:path";
import { count, paintFor } from "@jtdkit/cli";
import { type BuildPlan, configName, type InitEntry } from "@jtdkit/codebuild";
import { escapeControls } from "@jtdkit/core";

const nextSteps = `
Next, fill in ${configName}:
  "include": folders of files that map names to schemas, or
  "rootSchemaPath": one whole schema, such as jtd infer writes
  "targets": [{ "language": "typescript", "path": "gen/typescript" }]
`;

function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

export function printBuild({ projects, changes, removals }: BuildPlan, verbose = false): void {
  const paint = paintFor(process.stdout);
  const changed = new Set(changes.map(({ path }) => path));
  for (const { folder, bundle, outputs } of projects) {
    const definitions = count(bundle.schema.definitions.size, "definition");
    print(`${paint("bold", escapeControls(folder))}: ${definitions}`);
    for (const { label, folder, files } of outputs) {
      const written = files.filter(({ path }) => changed.has(path));
      const place = files.length === 1 ? files[0]?.path : `${files.length} files in ${folder}`;
      const state = written.length > 0 ? "" : " (unchanged)";
      print(`  ${paint("cyan", label)}: ${escapeControls(`${place}${state}`)}`);
      if (verbose) for (const { path } of written) print(`    wrote ${escapeControls(path)}`);
    }
  }
  for (const { path } of removals) print(`removed ${escapeControls(path)}`);
}

export function printInit(entries: readonly InitEntry[]): void {
  for (const { path, created } of entries) {
    print(escapeControls(created ? `created ${path}` : `kept ${path}, which already exists`));
  }
  if (entries.some(({ path, created }) => created && basename(path) === configName)) {
    process.stderr.write(nextSteps);
  }
}
