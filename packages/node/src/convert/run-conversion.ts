import { formats } from "@jtdkit/convert";
import { describeValue, failure, inSourceOrder, quoteChoices } from "@jtdkit/core";
import { displayName } from "@jtdkit/files";
import { readSchema } from "../read-schema.js";
import { locateSlowPattern } from "../slow-pattern.js";
import { openInput } from "./open-input.js";
import type { ConvertFileOptions, ConvertFileResult } from "./options.js";

/** Runs the importer or the exporter that the options name. */
export async function runConversion(
  paths: readonly string[],
  options: ConvertFileOptions,
): Promise<ConvertFileResult> {
  if ((options.from === undefined) === (options.to === undefined)) {
    throw failure("option-invalid", 'Expected exactly one of "from" and "to".');
  }
  if (options.from !== undefined) {
    const input = openInput(paths, options.encoding, options.signal);
    const importing = converterFor("from", options.from).convert(input, options);
    const { schema, losses } = await locateSlowPattern(displayName(paths[0] ?? "-"), importing);
    return { schema, losses, warnings: [], files: input.pathsRead() };
  }
  if (paths.length > 1)
    throw failure("option-invalid", `Expected one schema to export, found ${paths.length}.`);
  const exporter = converterFor("to", options.to);
  const { schema, sourceOf, files, warnings } = await readSchema(paths[0] ?? "-", options);
  const exported = exporter.convert(schema, options);
  const losses = exported.losses.map((loss) => ({ ...loss, ...sourceOf(loss.pointer ?? "") }));
  return { schema: exported.schema, losses: losses.sort(inSourceOrder), warnings, files };
}

function converterFor<Direction extends "from" | "to">(
  direction: Direction,
  id: string | undefined,
): NonNullable<(typeof formats)[number][Direction]> {
  const converter = formats.find((format) => format.id === id)?.[direction];
  if (converter) return converter;
  const ids = formats.filter((format) => format[direction]).map((format) => format.id);
  const message = `Expected ${quoteChoices(ids)} for "${direction}", found ${describeValue(id)}.`;
  throw failure("option-invalid", message);
}
