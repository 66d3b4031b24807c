import {
  addExamples,
  addExtensionFlag,
  addInputFlags,
  addOutputFlags,
  checkOutput,
  type ExtensionFlags,
  formatSchema,
  type InputFlags,
  type OutputFlags,
  outputFormatOf,
  stderr,
  withTerminalFeedback,
  writeResult,
} from "@jtdkit/cli";
import { escapeControls, failure, numberTypes } from "@jtdkit/core";
import { type Hint, inferSwitches, listHints, type NumberType, summaryToJson } from "@jtdkit/infer";
import { inferFiles, summarizeFiles } from "@jtdkit/node";
import { type Command, Option } from "commander";
import { addHintFlags, formatHintFlag, type HintFlags } from "./hint-flags.js";
import { addUpdateFlags, runUpdate, type UpdateFlags } from "./update.js";

interface Flags extends ExtensionFlags, HintFlags, InputFlags, OutputFlags, UpdateFlags {
  readonly auto?: boolean;
  readonly autoHints?: boolean;
  readonly definitions?: boolean;
  readonly open?: boolean;
  readonly timestamps: boolean;
  readonly defaultNumberType?: NumberType;
  readonly dialect: "jtd" | "jddf";
  readonly explain?: boolean;
  readonly summary?: boolean;
  readonly merge?: boolean;
}

export function declareCommand(command: Command): void {
  command
    .description(
      'Infer a schema that accepts all the sample records.\n\nA hint says what the samples cannot, such as that a string is an enum. It takes a path, written as a JSON Pointer in which "-" matches any item or key. One hint flag may be followed by several paths.',
    )
    .argument("[inputs...]", "files, folders, globs, or - for stdin (default: stdin)");
  for (const [name, description] of Object.entries(inferSwitches)) {
    command.option(`--${name}`, description);
  }
  command.option(
    "--auto-hints",
    "guess enums, maps and unions without the rest of --auto, and print them on stderr as hints",
  );
  addHintFlags(command);
  command
    .addOption(
      new Option(
        "--default-number-type <type>",
        "use this type for numbers that fit it; uint8, or int32 with --auto",
      ).choices([...numberTypes, "int64", "uint64"]),
    )
    .addOption(
      new Option("--dialect <dialect>", "jddf writes JTD's predecessor, as jddf-infer did")
        .choices(["jtd", "jddf"])
        .default("jtd"),
    )
    .option(
      "--explain",
      "say on stderr why a field became {} or float64, and what looks recursive",
    );
  addExtensionFlag(command);
  addOutputFlags(command);
  command
    .addOption(
      new Option("--summary", "write a summary for --merge instead of a schema").conflicts([
        "defaultNumberType",
        "dialect",
        "explain",
        "open",
        "timestamps",
        "outputFormat",
      ]),
    )
    .addOption(
      new Option("--merge", "read summaries instead of records").conflicts([
        "autoHints",
        "records",
        "skipInvalid",
      ]),
    );
  addUpdateFlags(command);
  addInputFlags(command);
  addExamples(command, {
    "Infer a schema from JSON Lines": "events.jsonl --auto -o event.jtd.yaml",
    "Let later records add keys": "events.jsonl --auto --open --output-format pretty",
    "Name enums and unions yourself":
      "events.jsonl --discriminator-hint /type --enum-hint /level /tags/-",
    "Take the records from inside one document": "search.json --records /statuses",
    "Widen an edited schema for new records": "--update event.jtd.yaml today.jsonl",
    "Summarize each day's logs": "monday.jsonl --auto --summary -o summaries/monday.json",
    "Join the summaries into a schema": "--merge --auto summaries",
  });
  command.action(run);
}

async function run(args: string[], flags: Flags): Promise<void> {
  if (flags.update !== undefined) return runUpdate(flags.update, args, flags);
  await checkOutput(flags, args, ["inferred", "summary"]);
  const { records, text } = await (flags.summary ? summaryText : schemaText)(args, flags);
  if (records === 0 && (flags.output ?? "-") !== "-") {
    const message = "No record was read, so nothing was written.";
    throw failure("input-empty", message, { location: { file: String(flags.output) } });
  }
  writeResult(flags, text);
}

interface Printable {
  readonly records: number;
  readonly text: string;
}

async function summaryText(args: string[], flags: Flags): Promise<Printable> {
  const { summary, guessed, records } = await withTerminalFeedback(args, {}, (inputs, feedback) =>
    summarizeFiles(inputs, { ...flags, ...feedback }),
  );
  if (guessed && flags.autoHints) printGuesses("--auto-hints", listHints(guessed));
  return { records, text: `${JSON.stringify(summaryToJson(summary))}\n` };
}

async function schemaText(args: string[], flags: Flags): Promise<Printable> {
  const { schema, guessed, notes, records } = await withTerminalFeedback(
    args,
    {},
    (inputs, feedback) => inferFiles(inputs, { ...flags, ...feedback }),
  );
  if (guessed && (flags.autoHints || flags.explain)) {
    printGuesses(flags.autoHints ? "--auto-hints" : "--auto", listHints(guessed));
  }
  for (const { pointer, message } of flags.explain ? notes : []) {
    stderr.write(`${escapeControls(pointer) || "The record"}: ${message}\n`);
  }
  return { records, text: formatSchema(schema, outputFormatOf(flags)) };
}

function printGuesses(flag: string, hints: readonly Hint[]): void {
  const flags = hints.map(formatHintFlag).join(" ");
  stderr.write(`${flag} ${flags ? `chose: ${flags}` : "found no hint to add."}\n`);
}
