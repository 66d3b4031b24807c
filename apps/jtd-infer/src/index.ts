import {
  addExamples,
  addExtensionFlag,
  addInputFlags,
  addOutputFlags,
  type ExtensionFlags,
  formatSchema,
  type InputFlags,
  type OutputFlags,
  outputFormatOf,
  printDiagnostics,
  refuseOverwritingInput,
  stderr,
  writeResult,
} from "@jtdkit/cli";
import { toJddf } from "@jtdkit/convert";
import { escapeControls, numberTypes } from "@jtdkit/core";
import {
  checkHints,
  type Hint,
  includesHint,
  listHints,
  type NumberType,
  summaryToJson,
  toSchema,
} from "@jtdkit/infer";
import { type Command, Option } from "commander";
import { summarizeWithGuesses } from "./auto-hints.js";
import { addHintFlags, formatHintFlag, type HintFlags, hintsOf } from "./hint-flags.js";
import { mergeStored, type Summarized, summarize } from "./summarize.js";

interface Flags extends ExtensionFlags, HintFlags, InputFlags, OutputFlags {
  readonly autoHints?: boolean;
  readonly defaultNumberType: NumberType;
  readonly dialect: "jtd" | "jddf";
  readonly explain?: boolean;
  readonly summary?: boolean;
  readonly merge?: boolean;
}

export function declareCommand(command: Command): void {
  command
    .description(
      'Infer a schema that accepts all the sample records.\n\nA hint is a JSON Pointer into a record, in which "-" matches any item or key. One flag may be followed by several.',
    )
    .argument("[inputs...]", "files, folders, globs, or - for stdin (default: stdin)");
  addHintFlags(command);
  command
    .option("--auto-hints", "find hints from the first records, and print them on stderr")
    .addOption(
      new Option("--default-number-type <type>", "the type for numbers wherever it holds them all")
        .choices([...numberTypes, "int64", "uint64"])
        .default("uint8"),
    )
    .addOption(
      new Option("--dialect <dialect>", "jddf writes JTD's predecessor, as jddf-infer did")
        .choices(["jtd", "jddf"])
        .default("jtd"),
    )
    .option("--explain", "say on stderr why a place became {} or float64");
  addExtensionFlag(command);
  addOutputFlags(command);
  command
    .addOption(
      new Option("--summary", "write a summary for --merge instead of a schema").conflicts([
        "defaultNumberType",
        "dialect",
        "explain",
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
  addInputFlags(command);
  addExamples(command, {
    "Infer a schema from JSON Lines": "events.jsonl -o event.jtd.json",
    "Find enums, maps and tagged unions too": "events.jsonl --auto-hints --output-format pretty",
    "Name them yourself": "events.jsonl --discriminator-hint /type --enum-hint /level /tags/-",
    "Take the records from inside one document": "search.json --records /statuses",
    "Summarize each day's logs": "monday.jsonl --summary -o summaries/monday.json",
    "Join the summaries into a schema": "--merge summaries",
  });
  command.action(run);
}

async function run(inputs: string[], flags: Flags): Promise<void> {
  await refuseOverwritingInput(flags, inputs);
  const { hints, warnings } = checkHints(hintsOf(flags));
  printDiagnostics(warnings);
  // A summary is exact in any case, because the switch may come only with --merge.
  const exactIntegers = flags.summary || flags.extensions?.includes("int64");
  const read = flags.autoHints ? summarizeWithGuesses : summarize;
  const summarized = await (flags.merge ? mergeStored : read)(inputs, hints, {
    ...flags,
    exactIntegers,
  });
  const content = flags.summary ? summaryText(summarized) : schemaText(summarized, flags);
  writeResult(flags, content);
}

function summaryText({ summary, guessed }: Summarized): string {
  if (guessed) printGuesses(listHints(guessed));
  return `${JSON.stringify(summaryToJson(summary))}\n`;
}

function schemaText({ summary, guessed }: Summarized, flags: Flags): string {
  const { defaultNumberType, extensions, explain } = flags;
  const { schema, hints, warnings, notes } = toSchema(summary, {
    defaultNumberType,
    extensions,
    guessed,
  });
  printDiagnostics(warnings);
  if (guessed) printGuesses(listHints(guessed).filter((hint) => includesHint(hints, hint)));
  for (const { pointer, message } of explain ? notes : []) {
    stderr.write(`${escapeControls(pointer) || "The record"}: ${message}\n`);
  }
  if (flags.dialect === "jtd") return formatSchema(schema, outputFormatOf(flags));
  const jddf = toJddf(schema, { extensions });
  printDiagnostics(jddf.losses);
  return formatSchema(jddf.schema, outputFormatOf(flags));
}

function printGuesses(hints: readonly Hint[]): void {
  const flags = hints.map(formatHintFlag).join(" ");
  stderr.write(`--auto-hints ${flags ? `chose: ${flags}` : "found no hint to add."}\n`);
}
