import { paintFor, toJsonLine } from "@jtdkit/cli";
import { escapeControls } from "@jtdkit/core";
import type { TargetOutput } from "@jtdkit/node";

/** The values of `--log-format`. */
export type LogFormat = "pretty" | "minimal" | "json";

function print(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${line}\n`).join(""));
}

/** Each prints what the targets made of one schema. */
export const loggers: Readonly<Record<LogFormat, (outputs: readonly TargetOutput[]) => void>> = {
  pretty(outputs) {
    const paint = paintFor(process.stdout);
    for (const { target, folder, files, rootName, rootOmitted, definitionNames } of outputs) {
      const count = files.length === 1 ? files[0]?.path : `${files.length} files`;
      print(process.stdout, [
        `${paint("bold", target.label)}: ${count} in ${escapeControls(folder)}`,
        ...(rootOmitted ? [] : [`  root → ${paint("cyan", rootName)}`]),
        ...[...definitionNames].map(
          ([name, type]) => `  definition ${escapeControls(name)} → ${paint("cyan", type)}`,
        ),
      ]);
    }
  },
  minimal(outputs) {
    for (const { target, folder, rootName, rootOmitted, definitionNames } of outputs) {
      print(process.stderr, [`${target.label}: writing to: ${escapeControls(folder)}`]);
      print(process.stdout, [
        ...(rootOmitted ? [] : [`${target.label}: root: ${rootName}`]),
        ...[...definitionNames].map(
          ([name, type]) => `${target.label}: definition: ${escapeControls(name)}: ${type}`,
        ),
      ]);
    }
  },
  json(outputs) {
    const entries = outputs.map(({ target, folder, rootName, rootOmitted, definitionNames }) => [
      target.label,
      {
        out_dir: folder,
        root_name: rootOmitted ? null : rootName,
        definition_names: Object.fromEntries(definitionNames),
      },
    ]);
    print(process.stdout, [toJsonLine(Object.fromEntries(entries))]);
  },
};
