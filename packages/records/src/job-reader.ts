// Decides how the inputs of one job are divided among threads.
import { type ByteInput, isYamlName, megabyte, unpackedName } from "@jtdkit/files";
import { type ScanSession, startScanSession } from "./fast-path/scan-session.js";
import type { FilePrefetcher } from "./parallel/file-prefetcher.js";
import { type ReadOptions, readRecords } from "./read-records.js";
import type { ReadTotals, RecordSink } from "./record-sink.js";
import { defaultSizes } from "./sizes.js";

export interface SizedInput {
  readonly source: ByteInput;
  /** Only a regular file has one. */
  readonly size?: number;
}

export interface JobOptions extends Omit<ReadOptions, "scanSession" | "onProgress"> {
  /** The most threads to read with. By default, as many as pay off. */
  readonly jobs?: number;
  readonly fastPath?: boolean;
}

/** Reads the inputs of one job. The caller must `stop` it, also after an error. */
export interface JobReader {
  /** Hands the sink the records of one input. Call it for each input, in their order. */
  readonly read: (input: SizedInput, onProgress: (bytes: number) => void) => Promise<ReadTotals>;
  readonly stop: ScanSession["stop"];
}

/** Opening a file takes as long as scanning this much. */
const workPerFile = 100 * 1024;
/** A new thread runs cold code, so it does not make the opening of this many files any quicker. */
const filesToWarmUp = 10_000;
/** A byte of compressed JSON takes about as long as this many of plain JSON. */
const workPerCompressedByte = 20;

export function startJobReader(
  inputs: readonly SizedInput[],
  sink: RecordSink,
  { jobs, fastPath = true, ...options }: JobOptions,
): JobReader {
  const { sizes, format } = options;
  const openingWork = workPerFile * Math.max(inputs.length - filesToWarmUp, 0);
  const totalWork = inputs.reduce((sum, input) => sum + workOf(input), openingWork);
  const scanSession = fastPath
    ? startScanSession({ jobs, totalBytes: totalWork, sizes })
    : undefined;
  const { chunk = defaultSizes.chunk } = sizes ?? {};
  const isShared = ({ source, size }: SizedInput): boolean =>
    size !== undefined &&
    (format ? format === "json" : !isYamlName(source as string)) &&
    // A plain file that is a large part of the job is shared in chunks instead.
    (isCompressed(source) || size <= Math.max(2 * chunk, totalWork / 16));
  const paths = inputs.filter(isShared).map(({ source }) => source as string);
  const mayShare =
    jobs !== 1 && paths.length > 1 && totalWork >= (jobs ? 2 * chunk : 64 * megabyte);
  let prefetching: Promise<FilePrefetcher | undefined> | undefined;

  const startPrefetching = async (session: ScanSession): Promise<FilePrefetcher | undefined> => {
    const { createFilePrefetcher } = await import("./parallel/file-prefetcher.js");
    return createFilePrefetcher(paths, sink, session, options);
  };

  return {
    async read(input, onProgress) {
      if (scanSession && mayShare) prefetching ??= startPrefetching(scanSession);
      const prefetcher = prefetching && (await prefetching);
      const reading = { ...options, onProgress, scanSession };
      return prefetcher && isShared(input)
        ? prefetcher(reading)
        : readRecords(input.source, sink, reading);
    },
    stop: async () => scanSession?.stop(),
  };
}

function isCompressed(source: ByteInput): boolean {
  return typeof source === "string" && unpackedName(source) !== source;
}

/** In bytes of plain JSON. Nothing is known of a stream, and no thread could take it. */
function workOf({ source, size }: SizedInput): number {
  if (size === undefined) return 0;
  return size * (isCompressed(source) ? workPerCompressedByte : 1);
}
