/** The two ways from the data pane to a schema: inference, and the import of a JSON Schema. */
import { type FormatFlag, jsonSchemaFormat } from "@jtdkit/convert";
import { type Diagnostic, failure, parsePointer } from "@jtdkit/core";
import { formatSchema } from "@jtdkit/files/portable";
import {
  groupHints,
  type Hint,
  type InferOptions,
  listHints,
  type Note,
  type NumberType,
  summarizeValues,
  toSchema,
} from "@jtdkit/infer";
import type { ControlValues, HintChoice } from "../protocol.js";
import { chosenExtensions, controlCatalogue, readControls } from "./controls.js";
import type { SampleData, SampleRecord } from "./sample-data.js";

/** The text of a schema, and how a command would come by it. */
export interface DerivedSchema {
  readonly text: string;
  readonly warnings: readonly Diagnostic[];
  readonly hints: readonly HintChoice[];
  readonly command: readonly string[];
  /** The flags of that command, apart from extensions and the output. */
  readonly args: readonly string[];
}

function formatOf(settings: ControlValues): "yaml" | "pretty" {
  return readControls(controlCatalogue.format, settings).options.outputFormat as "yaml" | "pretty";
}

const idOf = ({ kind, pointer }: Hint): string => `${kind} ${pointer}`;

/** Infers as `jtd infer` does. */
export function inferFromSample(
  { records, faults }: SampleData,
  settings: ControlValues,
  ignoredHints: readonly string[],
): DerivedSchema {
  const values = records.map(({ value }) => value);
  const run = (chosen: ControlValues, hints: readonly Hint[]) => {
    const { options: flags, args } = readControls(controlCatalogue.infer, chosen);
    const options: InferOptions = {
      auto: flags.auto === true,
      open: flags.open === true,
      timestamps: !flags["no-timestamps"],
      definitions: flags.definitions === true || undefined,
      defaultNumberType: flags.defaultNumberType as NumberType | undefined,
      extensions: chosenExtensions(settings),
      hints: groupHints(hints),
    };
    const hintArgs = hints.flatMap(({ kind, pointer }) => [`--${kind}-hint`, pointer]);
    return { ...toSchema(summarizeValues(values, options), options), args: [...args, ...hintArgs] };
  };
  const hasUnions = chosenExtensions(settings).includes("union");
  let inferred = run(settings, []);
  const guesses = listHints(inferred.hints);
  const kept = guesses.filter((hint) => !ignoredHints.includes(idOf(hint)));
  if (kept.length < guesses.length) {
    // `--auto` would guess the hint again, so the rest of what it does is spelt out.
    const spelt = {
      ...settings,
      "infer.auto": false,
      "infer.definitions": true,
      "infer.defaultNumberType": settings["infer.defaultNumberType"] || "int32",
    };
    inferred = run(spelt, kept);
  }
  return {
    text: formatSchema(inferred.schema, formatOf(settings)),
    warnings: [
      ...inferred.warnings,
      ...inferred.notes.flatMap((note) => warningOf(note, hasUnions)),
    ],
    hints: guesses.map((hint) => ({ ...hint, id: idOf(hint) })),
    command: ["infer"],
    args: [...inferred.args, ...(faults.length > 0 ? ["--skip-invalid"] : [])],
  };
}

/** Of the notes of `--explain`, those about values that lost their type. */
function warningOf({ code, pointer, message }: Note, hasUnions: boolean): Diagnostic[] {
  if (code !== "mixed-kinds") return [];
  const advice = hasUnions ? "" : " To keep the types, turn on --extension union under Schema.";
  return [
    { severity: "warning", code, message: `${pointer || "The record"}: ${message}${advice}` },
  ];
}

/** Imports as `jtd convert --from json-schema` does. A ref to another file is reported as lost. */
export async function importJsonSchema(
  { value, locate }: SampleRecord,
  settings: ControlValues,
): Promise<DerivedSchema> {
  const { options: flags, args } = readControls(controlCatalogue.import, settings);
  const options: Record<string, unknown> = { extensions: chosenExtensions(settings) };
  for (const [name, { choices }] of Object.entries<FormatFlag>(jsonSchemaFormat.from.flags)) {
    options[name] = choices ? choices.filter((choice) => flags[choice]) : flags[name];
  }
  const document = {
    value,
    locate: (pointer: string) => locate(parsePointer(pointer) ?? [], "key").location,
  };
  const absent = (): Promise<never> =>
    Promise.reject(failure("input-unreadable", "The playground holds only one file."));
  const { schema, losses } = await jsonSchemaFormat.from.convert(
    {
      document: async (path) => (path === undefined ? document : absent()),
      text: absent,
      list: () => undefined,
      findFiles: () => undefined,
      findAbove: () => undefined,
    },
    options,
  );
  return {
    text: formatSchema(schema, formatOf(settings), "given"),
    warnings: losses,
    hints: [],
    command: ["convert", "--from", "json-schema"],
    args,
  };
}
