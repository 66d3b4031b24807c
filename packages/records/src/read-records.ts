import type { Read } from "@jtdkit/files";
import { type ByteInput, type ByteSourceOptions, isYamlName, openSource } from "@jtdkit/files";
import { fastPasses } from "./fast-path/fast-pass.js";
import type { ScanSession } from "./fast-path/scan-session.js";
import { Cursor } from "./input/cursor.js";
import { readJsonRecords } from "./json/json-records.js";
import { locateInJson, parserFor } from "./json/parse-bytes.js";
import { createSpool } from "./large-values/spool.js";
import type { Reader } from "./reader.js";
import type { ReadTotals, RecordSink, TopLevelTextListener } from "./record-sink.js";
import { defaultSizes, type Sizes } from "./sizes.js";

export interface ReadOptions extends ByteSourceOptions {
  /** By default, YAML for a file of that name, and JSON for all else. */
  readonly format?: "json" | "yaml";
  /** The path of the array whose items are the records, in each value of the input. */
  readonly records?: readonly string[];
  readonly skipInvalid?: boolean;
  /** Called before each read, which may wait, with the bytes of the file taken so far. */
  readonly onProgress?: (bytes: number) => void;
  /** Awaited between pieces of work. It may let the event loop turn, or throw to end the reading. */
  readonly checkpoint?: () => Promise<void>;
  /** Without it, the sink's fast paths go unused. */
  readonly scanSession?: ScanSession;
  /** Gets the text of each JSON value that is parsed, before the sink gets its records. */
  readonly onTopLevelText?: TopLevelTextListener;
  readonly sizes?: Partial<Sizes>;
}

/** Hands `sink` the records of one input. Unreadable input is a `DiagnosticError`. */
export async function readRecords(
  input: ByteInput,
  sink: RecordSink,
  options: ReadOptions = {},
): Promise<ReadTotals> {
  const sizes = { ...defaultSizes, ...options.sizes };
  const source = await openSource(input, options);
  const { file, seek } = source;
  const { checkpoint = async () => {} } = options;
  const reportProgress = (): Promise<void> => {
    options.onProgress?.(source.bytesRead());
    return checkpoint();
  };
  const read: Read = async (target) => {
    await reportProgress();
    return source.read(target);
  };
  const cursor = new Cursor({ file, read, seek }, sizes.buffer);
  const reader: Reader = {
    file,
    cursor,
    spool: createSpool(source, sizes.spool),
    sizes,
    sink,
    parse: parserFor(sink),
    fastPassFor: fastPasses(options.scanSession, cursor, source, sizes, reportProgress),
    recordsPath: options.records,
    skipInvalid: options.skipInvalid ?? false,
    checkpoint,
    onTopLevelText: options.onTopLevelText,
    number: 0,
    locator: () => locateInJson(cursor.fragment("null")),
    stopped: false,
    skipped: 0,
    firstSkipped: undefined,
    warning: undefined,
  };
  const isYaml = options.format ? options.format === "yaml" : isYamlName(file);
  try {
    if (isYaml) await (await import("./yaml/yaml-records.js")).readYamlRecords(reader);
    else await readJsonRecords(reader);
    options.onProgress?.(source.bytesRead());
  } finally {
    reader.spool.clear();
    source.close();
    cursor.close();
  }
  const { number: records, stopped, skipped, firstSkipped, warning } = reader;
  return { records, stopped, skipped, firstSkipped, warning };
}
