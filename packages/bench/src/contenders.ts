import { execFileSync, spawnSync } from "node:child_process";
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
export const simdjsonDom = "simdjson's DOM parse";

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
    rounds: 3,
  };
}

/** Compiles the driver into that folder. Without a compiler and the library, it says so instead. */
export function buildSimdjson(folder: string): string | undefined {
  const program = join(folder, "simdjson");
  const args = ["-O2", "-std=c++17", peerPath("simdjson.cpp"), "-lsimdjson", "-o", program];
  if (spawnSync("c++", args).status === 0) return program;
  console.error("simdjson is skipped: it needs c++ and the library (libsimdjson-dev on Debian).");
  return undefined;
}

/** The peers that parse JSON Lines and check no schema. `simdjson` is its compiled driver. */
export function parsers(input: Input, simdjson?: string): Contender[] {
  return [
    counting(input, parseLoop, 2, loopOver(input)),
    ...(simdjson ? [counting(input, simdjsonDom, 3, [simdjson, input.path])] : []),
  ];
}

/** The usual way to validate JSON Lines, and the cost of just reading them. */
export function validatingPeers(input: Input): Contender[] {
  return [
    counting(input, ajvLoop, 1, [...loopOver(input), "ajv", input.schemaPath]),
    ...(isOnPath("wc") ? [counting(input, "wc -l", 2, ["wc", "-l", input.path])] : []),
  ];
}

/** The peers that get a smaller file, to save time. `originals` is the Rust commands' folder. */
export function slowPeers(input: Input, originals: string | undefined): Contender[] {
  const { path, schemaPath, schema } = input;
  const members = isPropertiesForm(schema) && {
    ...schema.properties,
    ...schema.optionalProperties,
  };
  return [
    counting(input, "JSON.parse, then npm jtd", 1, [...loopOver(input), "jtd", schemaPath]),
    {
      name: "DuckDB, one thread",
      command: [node, peerPath("duckdb.cjs"), path],
      isRight: (stdout) => stdout.trim() === JSON.stringify(Object.keys(members).sort()),
      rounds: 1,
    },
    ...(originals ? originalCommands(input, originals) : []),
  ];
}

function loopOver({ path }: Input): Contender["command"] {
  return [node, peerPath("parse-lines.cjs"), path];
}

/** A peer that prints the number of records. */
function counting(
  { records }: Input,
  name: string,
  rounds: number,
  command: Contender["command"],
): Contender {
  return { name, command, isRight: (stdout) => Number.parseInt(stdout, 10) === records, rounds };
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
