import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isOnPath } from "@jtdkit/testing";
import { commands, ours } from "./contenders.js";
import { type Input, type Layout, writeInput } from "./inputs.js";
import { type Contender, race } from "./race.js";
import { atLeast, formatRatio, formatWhole, type Section } from "./report.js";
import type { Setting } from "./setting.js";

interface Route {
  readonly layout: Layout;
  readonly isPiped?: boolean;
}

const routes: Readonly<Record<string, Route>> = {
  "pretty-printed records": { layout: "pretty" },
  "one document": { layout: "document" },
  gzip: { layout: "gzip" },
  "a pipe from cat": { layout: "lines", isPiped: true },
};

/** The other ways in which the first shape's records may arrive. */
export function otherInputs({ path, size, shapes: [shape] }: Setting): Section {
  const columns = commands.flatMap((command) =>
    [1, 2].map((jobs) => [command, `--jobs ${jobs}`] as const),
  );
  const usable = Object.entries(routes).filter(
    ([, { isPiped }]) => !isPiped || process.platform !== "win32",
  );
  const rows = usable.map(([route, { layout, isPiped }]) => {
    const input = writeInput(path, shape?.records ?? [], size / 2, layout);
    const contenders = columns.map(([command, flags]): Contender => {
      const contender = { ...ours(command, input, flags, isPiped ? "-" : path), rounds: 2 };
      const piped = ["sh", "-c", 'cat "$0" | "$@"', path, ...contender.command] as const;
      return isPiped ? { ...contender, command: piped } : contender;
    });
    const seconds = race(contenders);
    return [route, ...contenders.map(({ name }) => formatWhole(input.bytes / 1e6 / seconds(name)))];
  });
  const heading = ["", ...columns.map((column) => column.join(" "))];
  return {
    title: `Other inputs of ${shape?.name}, in MB/s of JSON`,
    rows: [heading, ...rows],
    targets: [],
  };
}

interface Folder {
  readonly files: number;
  /** A `json` file holds one record. */
  readonly extension: "json" | "jsonl.gz" | "jsonl.zst";
  /** The least gain from a second thread that is wanted. */
  readonly goal?: number;
}

const folders: readonly Folder[] = [
  { files: 80, extension: "jsonl.gz", goal: 1.7 },
  { files: 80, extension: "jsonl.zst" },
  { files: 2000, extension: "json" },
];

/** Folders of the first shape's records, whose files the threads share. */
export function archives({ path, size, shapes: [shape] }: Setting): Section {
  const results = folders.flatMap((folder) => {
    if (folder.extension === "jsonl.zst" && !isOnPath("zstd")) {
      console.error("Left out Zstandard files, because the zstd command is missing.");
      return [];
    }
    const input = writeFolder(path, shape?.records ?? [], size, folder);
    const timed = commands.map((command) => {
      const contenders = [1, 2].map((jobs) => ({
        ...ours(command, input, `--jobs ${jobs}`),
        rounds: 2,
      }));
      const seconds = race(contenders);
      const [one = 0, two = 0] = contenders.map(({ name }) => input.bytes / 1e6 / seconds(name));
      const name = `${command}, ${formatWhole(folder.files)} .${folder.extension} files`;
      return { name, one, two, goal: folder.goal };
    });
    rmSync(input.path, { recursive: true });
    return timed;
  });
  return {
    title: `Folders of ${shape?.name}, in MB/s of JSON`,
    rows: [
      ["", "--jobs 1", "--jobs 2", "ratio"],
      ...results.map(({ name, one, two }) => [
        name,
        formatWhole(one),
        formatWhole(two),
        formatRatio(two / one),
      ]),
    ],
    targets: results.flatMap(({ name, one, two, goal }) =>
      goal ? [atLeast(`${name}, --jobs 2 against --jobs 1`, goal, two / one)] : [],
    ),
  };
}

function writeFolder(
  path: string,
  records: readonly object[],
  size: number,
  { files, extension }: Folder,
): Input {
  const layout = extension === "jsonl.gz" ? "gzip" : "lines";
  const pool = extension === "json" ? records.slice(0, 1) : records;
  const file = writeInput(path, pool, extension === "json" ? 1 : size / files, layout);
  if (extension === "jsonl.zst") {
    execFileSync("zstd", ["--quiet", path]);
    renameSync(`${path}.zst`, path);
  }
  const folder = `${path}.folder`;
  mkdirSync(folder);
  for (let index = 0; index < files; index++)
    copyFileSync(path, join(folder, `${index}.${extension}`));
  return { ...file, path: folder, bytes: files * file.bytes, records: files * file.records };
}
