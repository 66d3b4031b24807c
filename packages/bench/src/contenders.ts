import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { isPropertiesForm } from "@jtdkit/core";
import { commandPath, isOnPath, projectPath } from "@jtdkit/testing";
import type { Input } from "./inputs.js";
import type { Contender } from "./race.js";

export const commands = ["jtd-infer", "jtd-validate"] as const;
export type Command = (typeof commands)[number];

export const parseLoop = "JSON.parse loop";
export const ajvLoop = "JSON.parse, then Ajv";

const node = process.execPath;

export function peerPath(...segments: string[]): string {
  return projectPath("packages", "bench", "peers", ...segments);
}

export function installPeers(): void {
  const args = ["install", "--no-package-lock", "--no-audit", "--no-fund", "--prefer-offline"];
  const shell = process.platform === "win32";
  execFileSync("npm", args, { cwd: peerPath(), stdio: ["ignore", 2, 2], shell });
}

/** One of our commands, named with its flags. Its answer is the input's schema or record count. */
export function ours(
  command: Command,
  input: Input,
  flags: string,
  path: string = input.path,
): Contender {
  const isInfer = command === "jtd-infer";
  const args = isInfer ? [path] : [input.schemaPath, path, "--format=json"];
  return {
    name: `${command} ${flags}`,
    command: [node, commandPath(command), ...args, ...flags.split(" ").filter(Boolean)],
    isRight(stdout, status) {
      if (status !== 0) return false;
      const answer = JSON.parse(stdout);
      return isInfer ? isSame(answer, input.schema) : answer.records === input.records;
    },
    rounds: 5,
  };
}

/** The baselines and peers for a file of JSON Lines. `originals` is the Rust commands' folder. */
export function peers(input: Input, originals: string | undefined): Contender[] {
  const { path, schemaPath, schema, records } = input;
  const counting = (name: string, rounds: number, command: Contender["command"]): Contender => ({
    name,
    command,
    isRight: (stdout) => Number.parseInt(stdout, 10) === records,
    rounds,
  });
  const loop = [node, peerPath("parse-lines.cjs"), path] as const;
  const members = isPropertiesForm(schema) && {
    ...schema.properties,
    ...schema.optionalProperties,
  };
  return [
    ...(isOnPath("wc") ? [counting("wc -l", 3, ["wc", "-l", path])] : []),
    counting(parseLoop, 3, loop),
    counting(ajvLoop, 2, [...loop, "ajv", schemaPath]),
    counting("JSON.parse, then npm jtd", 1, [...loop, "jtd", schemaPath]),
    {
      name: "DuckDB, one thread",
      command: [node, peerPath("duckdb.cjs"), path],
      isRight: (stdout) => stdout.trim() === JSON.stringify(Object.keys(members).sort()),
      rounds: 1,
    },
    ...(originals ? originalCommands(input, originals) : []),
  ];
}

function originalCommands({ path, schemaPath }: Input, folder: string): Contender[] {
  // Their schemas differ from ours where we correct a fault, so only the outline is checked.
  const isSchema: Contender["isRight"] = (stdout, status) => status === 0 && /^{"/.test(stdout);
  const isSilent: Contender["isRight"] = (stdout, status) => status === 0 && stdout === "";
  return [
    {
      name: "original jtd-infer",
      command: [join(folder, "jtd-infer"), path],
      isRight: isSchema,
      rounds: 1,
    },
    {
      name: "original jtd-validate",
      command: [join(folder, "jtd-validate"), schemaPath, path],
      isRight: isSilent,
      rounds: 1,
    },
  ];
}

function isSame(answer: unknown, schema: unknown): boolean {
  return isDeepStrictEqual(answer, JSON.parse(JSON.stringify(schema)));
}
