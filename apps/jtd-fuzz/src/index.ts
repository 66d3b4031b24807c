import {
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  type EncodingFlags,
  flushOutput,
  noteTerminalInput,
  parseCount,
  printDiagnostics,
  stdout,
  warnOfEmptyRoot,
} from "@jtdkit/cli";
import { escapeControls, writeJson } from "@jtdkit/core";
import { locateFailure } from "@jtdkit/files";
import { generator, type SampleOptions } from "@jtdkit/fuzz";
import { readSchema } from "@jtdkit/node";
import { type Command, InvalidArgumentError } from "commander";

interface Flags extends EncodingFlags, SampleOptions {
  readonly numValues?: number;
}

const maxSeed = 2n ** 64n - 1n;

/** Declares `jtd fuzz`. */
export function declareCommand(command: Command): void {
  command
    .description("Print random values that fit a schema, as JSON Lines.")
    .argument("[schema]", "a JSON or YAML file, a project, or - for stdin (default: stdin)")
    .option("-n, --num-values <count>", "stop after this many values (default: never)", parseCount)
    .option("-s, --seed <number>", "give the same values on every run", parseSeed)
    .option("--ref <name>", "make values for this definition instead of the root")
    .option("--invalid", "make values with exactly one mistake each")
    .action(fuzz);
  addEncodingFlag(command);
  addExtensionFlag(command);
  addExamples(command, {
    "Print five values": "user.jtd.json -n 5",
    "Write a repeatable fixture for one definition":
      "api.jtd.json --ref User -n 100 -s 1 > users.jsonl",
    "Make values that a decoder must reject": "user.jtd.json --invalid -n 1000",
  });
}

async function fuzz(path: string | undefined, flags: Flags): Promise<void> {
  if (path === undefined) noteTerminalInput();
  const { schema, document, warnings } = await readSchema(path ?? "-", flags);
  printDiagnostics(warnings);
  if (flags.ref === undefined) warnOfEmptyRoot(schema);
  // A project may turn on extensions of its own.
  const options = { ...flags, extensions: schema.extensions };
  const next = locateFailure(document, () => generator(schema.json, options));
  const write = schema.extensions.includes("int64") ? writeJson : JSON.stringify;
  try {
    for (let left = flags.numValues ?? Infinity; left > 0; left--)
      stdout.write(`${escapeControls(write(locateFailure(document, next)))}\n`);
  } finally {
    flushOutput();
  }
}

function parseSeed(text: string): bigint {
  if (/^\d+$/.test(text) && BigInt(text) <= maxSeed) return BigInt(text);
  throw new InvalidArgumentError(`Expected a whole number from 0 to ${maxSeed}.`);
}
