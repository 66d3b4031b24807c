import { escapeControls } from "@jtdkit/core";
import { paintFor } from "./colour.js";
import { exitCodes } from "./exit-codes.js";

/** A file that differs from what would be generated. `undefined` stands for no file. */
export interface Drift {
  readonly path: string;
  readonly previous: string | undefined;
  readonly content: string | undefined;
}

// The search for a shortest diff is quadratic, and a longer one helps no reader.
const mostChangedLines = 2000;
const lineColours = { "+": "green", "-": "red", "@": "cyan" } as const;

/** Ends a `--check`: it fails if there is any drift. */
export async function reportDrift(drifts: readonly Drift[]): Promise<void> {
  if (drifts.length === 0) return;
  process.exitCode = exitCodes.checkFailed;
  await printDrift(drifts);
  process.stderr.write(
    "The generated code is out of date. Run again without --check to update it.\n",
  );
}

/** Prints to stdout what is wrong with each file, and a unified diff. */
async function printDrift(drifts: readonly Drift[]): Promise<void> {
  const { structuredPatch } = await import("diff");
  const paint = paintFor(process.stdout);
  const colour = (line: string): string => {
    const style = lineColours[line.charAt(0) as keyof typeof lineColours];
    const shown = line.split("\t").map(escapeControls).join("\t");
    return style ? paint(style, shown) : shown;
  };
  for (const { path, previous, content } of drifts) {
    const state =
      previous === undefined ? "missing" : content === undefined ? "left over" : "stale";
    const patch = structuredPatch(path, path, previous ?? "", content ?? "", "", "", {
      context: 3,
      maxEditLength: mostChangedLines,
    });
    const hunks = patch?.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldLines && oldStart},${oldLines} +${newLines && newStart},${newLines} @@`,
      ...lines,
    ]);
    const diff = hunks
      ? [`--- ${path}`, `+++ ${path}`, ...hunks]
      : [`More than ${mostChangedLines} lines differ.`];
    const heading = paint("bold", escapeControls(`${state}: ${path}`));
    process.stdout.write(`${[heading, ...diff.map(colour)].join("\n")}\n`);
  }
}
