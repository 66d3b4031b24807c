import { parseExactJson } from "@jtdkit/core";
import type { Read } from "@jtdkit/files";
import { isYamlName, openSource, type SourceOptions } from "@jtdkit/files";
import { fastPasses } from "./fast-path/fast-pass.js";
import type { Scanning } from "./fast-path/scanning.js";
import { Cursor } from "./input/cursor.js";
import { readJsonRecords } from "./json/json-records.js";
import { locateInJson } from "./json/parse-bytes.js";
import { createSpool } from "./large-values/spool.js";
import type { Reading } from "./reading.js";
import type { ReadTotals, RecordSink } from "./record-sink.js";
import { defaultSizes, type Sizes } from "./sizes.js";

export interface ReadOptions extends SourceOptions {
  /** By default, YAML for a file of that name, and JSON for all else. */
  readonly format?: "json" | "yaml";
  /** The path of the array whose items are the records, in each value of the input. */
  readonly records?: readonly string[];
  readonly skipInvalid?: boolean;
  /** Called before each read, which may wait, with the bytes of the file taken so far. */
  readonly onProgress?: (bytes: number) => void;
  /** Without it, the sink's fast paths go unused. */
  readonly scanning?: Scanning;
  readonly sizes?: Partial<Sizes>;
}

/** Hands `sink` the records of a file, or of stdin for `-`. Unreadable input is a `DiagnosticError`. */
export async function readRecords(
  path: string,
  sink: RecordSink,
  options: ReadOptions = {},
): Promise<ReadTotals> {
  const sizes = { ...defaultSizes, ...options.sizes };
  const source = await openSource(path, options);
  const { file } = source;
  const read: Read = (target) => {
    options.onProgress?.(source.bytesRead());
    return source.read(target);
  };
  const seek = (position: number): void => {
    source.seek(position);
    options.onProgress?.(position);
  };
  const cursor = new Cursor({ file, read, seek }, sizes.buffer);
  const reading: Reading = {
    file,
    cursor,
    spool: createSpool(source, sizes.spool),
    sizes,
    sink,
    parse: sink.exactIntegers ? parseExactJson : JSON.parse,
    fastPassFor: fastPasses(options.scanning, cursor, source, sizes),
    recordsPath: options.records,
    skipInvalid: options.skipInvalid ?? false,
    number: 0,
    locator: () => locateInJson(cursor.fragment("null")),
    stopped: false,
    skipped: 0,
    firstSkipped: undefined,
  };
  const isYaml = options.format ? options.format === "yaml" : isYamlName(path);
  try {
    if (isYaml) await (await import("./yaml/yaml-records.js")).readYamlRecords(reading);
    else await readJsonRecords(reading);
  } finally {
    reading.spool.clear();
    source.close();
  }
  const { number: records, stopped, skipped, firstSkipped } = reading;
  return { records, stopped, skipped, firstSkipped };
}
