import { EventEmitter } from "node:events";
import {
  type Diagnostic,
  DiagnosticError,
  describeValue,
  failure,
  parsePointer,
  quote,
} from "@jtdkit/core";
import {
  type ByteInput,
  displayName,
  findInputs,
  type NamedStream,
  requireEncoding,
} from "@jtdkit/files";
import { type ReadTotals, type RecordSink, type SizedInput, startJobReader } from "@jtdkit/records";

/**
 * Where records come from: a file, a folder, a glob, `-` for stdin, or a stream of bytes such as an
 * HTTP body. Gzip, Zstandard and encodings are detected in all of them.
 */
export type DataInput = string | AsyncIterable<Uint8Array | string> | NamedStream;

/** How far the reading has come. */
export interface Progress {
  /** The input that is being read. */
  readonly file: string;
  /** The bytes taken from all inputs so far, before decompression. */
  readonly bytes: number;
  /** Unknown if an input is a stream or a pipe. */
  readonly totalBytes?: number;
}

/** The options of every function that reads records. The first six match the commands' flags. */
export interface InputOptions {
  /** A JSON Pointer to the array whose items are the records: `""` for a top-level array. */
  readonly records?: string;
  /** By default, YAML for an input of that name, and JSON for all else. */
  readonly inputFormat?: "json" | "yaml";
  /** The code page of inputs that are not Unicode, such as `windows-1252`. */
  readonly encoding?: string;
  /** Skip and count lines that are not JSON, instead of throwing. */
  readonly skipInvalid?: boolean;
  /** The most threads to read with, the calling one included. By default, as many as pay off. */
  readonly jobs?: number;
  /** With `false`, every record is parsed, which is slower and gives the same result. */
  readonly fastPath?: boolean;
  /** Files that folders and globs leave out, such as the schema. */
  readonly exclude?: readonly string[];
  /** Read stdin and named pipes synchronously. That is faster, but waiting blocks the event loop. */
  readonly blockingReads?: boolean;
  /** Ends the work early: the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called before each read and at the end of each input. */
  readonly onProgress?: (progress: Progress) => void;
  /** Gets each warning when it arises. The result lists them all too. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

/** What every function that reads records reports. */
export interface InputTotals {
  /** How many records were read. */
  readonly records: number;
  /** How many unreadable lines or YAML documents `skipInvalid` left out. */
  readonly skipped: number;
  readonly warnings: readonly Diagnostic[];
}

interface ReadPolicy {
  /** Takes the error of an unreadable input, after which the next is read. Otherwise it is thrown. */
  readonly onUnreadable?: (error: DiagnosticError) => void;
  /** Whether skipping all of one input is an error even if other inputs have records. */
  readonly requireEachInput?: boolean;
}

const callbackErrors = new WeakSet<DiagnosticError>();

/** Wraps a callback of the caller, so that what it throws is passed on and not blamed on the input. */
export function callerCallback<Argument>(
  callback: ((argument: Argument) => void) | undefined,
): ((argument: Argument) => void) | undefined {
  if (!callback) return undefined;
  return (argument) => {
    try {
      callback(argument);
    } catch (error) {
      if (error instanceof DiagnosticError) callbackErrors.add(error);
      throw error;
    }
  };
}

/** Hands `sink` the records of all inputs, in order. No thread outlives the call. */
export async function readInputs(
  given: DataInput | readonly DataInput[],
  sink: RecordSink,
  options: InputOptions,
  { onUnreadable, requireEachInput }: ReadPolicy = {},
): Promise<InputTotals> {
  const { encoding, skipInvalid, signal, blockingReads = false } = options;
  const onProgress = callerCallback(options.onProgress);
  const onWarning = callerCallback(options.onWarning);
  const named = nameInputs([given].flat());
  signal?.throwIfAborted();
  const recordsPath = checkOptions(options);
  const warnings: Diagnostic[] = [];
  const warn = (warning: Diagnostic): void => {
    warnings.push(warning);
    onWarning?.(warning);
  };
  const inputs = await expandInputs(named, options, onUnreadable, warn);
  const knownBytes = inputs.reduce((sum, { size = 0 }) => sum + size, 0);
  const totalBytes = inputs.every(({ size }) => size !== undefined) ? knownBytes : undefined;
  const reader = startJobReader(inputs, sink, {
    records: recordsPath,
    format: options.inputFormat,
    encoding,
    skipInvalid,
    signal,
    blockingReads,
    checkpoint: createCheckpoint(signal),
    jobs: options.jobs,
    fastPath: options.fastPath,
  });
  const all = { records: 0, skipped: 0, bytes: 0 };
  let firstSkipped: DiagnosticError | undefined;

  const readOne = async (input: SizedInput): Promise<void> => {
    const { source, size } = input;
    const file = displayName(source);
    const bytesBefore = all.bytes;
    const reportBytes = (bytes: number): void => {
      // A file that a thread gave up is read again from its start.
      all.bytes = Math.max(all.bytes, bytesBefore + bytes);
      onProgress?.({ file, bytes: all.bytes, totalBytes });
    };
    const totals = await reader.read(input, reportBytes).finally(() => {
      if (size !== undefined) all.bytes = bytesBefore + size;
    });
    reportBytes(all.bytes - bytesBefore);
    all.records += totals.records;
    all.skipped += totals.skipped;
    firstSkipped ??= totals.firstSkipped;
    if (requireEachInput || inputs.length === 1) refuseAllSkipped(totals);
    if (totals.warning) warn(totals.warning);
    warningsOf(file, totals).forEach(warn);
  };

  try {
    for (const input of inputs) {
      try {
        await readOne(input);
      } catch (error) {
        signal?.throwIfAborted();
        if (!(error instanceof DiagnosticError) || callbackErrors.has(error)) throw error;
        const located = withFile(error, displayName(input.source));
        if (!onUnreadable) throw located;
        onUnreadable(located);
      }
    }
  } finally {
    const error = await reader.stop();
    if (error) {
      const message = `A worker thread failed, so the main thread did its share. ${error}`;
      warn({ severity: "warning", code: "worker-failed", message });
    }
  }
  signal?.throwIfAborted();
  if (!requireEachInput) refuseAllSkipped({ ...all, firstSkipped });
  return { records: all.records, skipped: all.skipped, warnings };
}

/** Refuses options that no flag would take, and returns the tokens of `records`. */
function checkOptions({
  records,
  jobs,
  encoding,
  inputFormat,
}: InputOptions): string[] | undefined {
  if (encoding !== undefined) requireEncoding(encoding);
  if (inputFormat !== undefined && inputFormat !== "json" && inputFormat !== "yaml") {
    const message = `Expected "inputFormat" to be "json" or "yaml", found ${describeValue(inputFormat)}.`;
    throw failure("usage", message);
  }
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1)) {
    throw failure("usage", `Expected "jobs" to be a whole number, 1 or more, found ${jobs}.`);
  }
  if (records === undefined) return undefined;
  const path = parsePointer(records);
  if (path) return path;
  const message = `Expected "records" to be a JSON Pointer such as "/statuses", or "" for a top-level array, found ${quote(records)}.`;
  throw failure("usage", message);
}

function nameInputs(given: readonly DataInput[]): ByteInput[] {
  if (given.length === 0) throw failure("usage", "Expected at least one input, found none.");
  return given.map((input, index) => {
    if (typeof input === "string") return input;
    const named = namedStream(input, given.length === 1 ? "<stream>" : `<stream ${index + 1}>`);
    // A Node stream that fails before its turn would crash the process. Reading it still throws.
    if (named.stream instanceof EventEmitter) named.stream.on("error", () => {});
    return named;
  });
}

async function expandInputs(
  given: readonly ByteInput[],
  { exclude }: InputOptions,
  onUnreadable: ReadPolicy["onUnreadable"],
  warn: (warning: Diagnostic) => void,
): Promise<SizedInput[]> {
  const groups: SizedInput[][] = [];
  for (const input of given) {
    if (typeof input === "string") {
      const files = await findInputs([input], exclude, onUnreadable, warn);
      groups.push(files.map(({ path, size }) => ({ source: path, size })));
    } else {
      groups.push([{ source: input }]);
    }
  }
  return groups.flat();
}

function namedStream(input: Exclude<DataInput, string>, name: string): NamedStream {
  if (isAsyncIterable(input)) {
    // A stream from `fs.createReadStream` knows its file.
    return {
      name: "path" in input && typeof input.path === "string" ? input.path : name,
      stream: input,
    };
  }
  if (isAsyncIterable(input?.stream)) return input;
  const message = `Expected each input to be a path, an async iterable of bytes, or { name, stream }, found ${describeOtherInput(input)}.`;
  throw failure("usage", message);
}

function describeOtherInput(input: unknown): string {
  if (input instanceof URL) return "a URL. For a file, pass fileURLToPath(url)";
  if (input instanceof Uint8Array) return "bytes. Pass Readable.from([bytes])";
  const found = describeValue(input);
  return found === "a Response" ? `${found}. Pass its body` : found;
}

function isAsyncIterable(value: unknown): value is NamedStream["stream"] {
  return Symbol.asyncIterator in Object(value);
}

/** How long reading may keep the event loop to itself. */
const sliceMilliseconds = 10;

/** Files are read synchronously for speed, so the event loop turns only when this lets it. */
function createCheckpoint(signal: AbortSignal | undefined): () => Promise<void> {
  let lastTurn = Date.now();
  return async () => {
    if (Math.abs(Date.now() - lastTurn) >= sliceMilliseconds) {
      await new Promise(setImmediate);
      lastTurn = Date.now();
    }
    signal?.throwIfAborted();
  };
}

function withFile(error: DiagnosticError, file: string): DiagnosticError {
  if (error.diagnostics.every(({ location }) => location)) return error;
  return new DiagnosticError(
    error.diagnostics.map((found) => ({ ...found, location: found.location ?? { file } })),
  );
}

function refuseAllSkipped({ records, skipped, firstSkipped }: Omit<ReadTotals, "stopped">): void {
  const first = firstSkipped?.diagnostics[0];
  if (records > 0 || !first) return;
  const lines =
    skipped === 1 ? "its one line is unreadable" : `all ${skipped} lines are unreadable`;
  const message = `No record was read: ${lines}. ${first.message}`;
  throw failure("input-skipped", message, { location: first.location });
}

function warningsOf(file: string, { records, skipped, firstSkipped }: ReadTotals): Diagnostic[] {
  const first = firstSkipped?.diagnostics[0];
  if (first) {
    const lines = skipped === 1 ? "line" : "lines; this is the first";
    const message = `Skipped ${skipped} unreadable ${lines}. ${first.message}`;
    return [{ ...first, severity: "warning", code: "input-skipped", message }];
  }
  if (records > 0) return [];
  const message = "The input is empty: it holds no records.";
  return [{ severity: "warning", code: "input-empty", message, location: { file } }];
}
