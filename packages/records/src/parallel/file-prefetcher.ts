import type { ScanSession } from "../fast-path/scan-session.js";
import { topLevelFastPath } from "../json/json-records.js";
import { type ReadOptions, readRecords } from "../read-records.js";
import type { ReadTotals, RecordSink } from "../record-sink.js";
import {
  arriveAt,
  createFileQueue,
  createQueueScanner,
  pauseBriefly,
  releaseReply,
} from "./file-queue.js";
import { createFileScanner, deliverScanned } from "./scan-file.js";
import type { FileReply, FileSettings } from "./worker-messages.js";

/** As `readRecords`, for the next of the shared files. Each must be read, in their order. */
export type FilePrefetcher = (options: ReadOptions) => Promise<ReadTotals>;

/** A worker whose file makes no progress for this long may be stuck, so the reader takes over. */
const patienceMilliseconds = 2000;

/**
 * Has the session's threads scan whole files of JSON ahead of their reader. Returns undefined if the
 * session has no threads, or the sink no fast path.
 */
export async function createFilePrefetcher(
  paths: readonly string[],
  sink: RecordSink,
  session: ScanSession,
  { records, encoding, skipInvalid, sizes }: ReadOptions,
): Promise<FilePrefetcher | undefined> {
  const fastPath = topLevelFastPath(sink, records);
  const scan = fastPath && session.scannerAfter(0, Infinity);
  const workers = scan && (await session.workerPool(scan))?.workers;
  if (!fastPath || !scan || !workers?.length) return undefined;

  const { maxDepth } = fastPath;
  const settings: FileSettings = { records, encoding, skipInvalid, sizes, maxDepth };
  const queue = createFileQueue(paths);
  const replies = new Map<number, FileReply>();
  let table = session.tableAfter(0, fastPath);
  let current = -1;

  const onReply = (reply: FileReply): void => {
    if (reply.index < current) releaseReply(queue, reply);
    else replies.set(reply.index, reply);
  };
  /** Sends the workers the table if it has widened. An older one only passes less. */
  const shareTable = (plainBytes = 0): void => {
    const latest = session.tableAfter(plainBytes, fastPath);
    if (latest !== table) for (const worker of workers) worker.sendTable(latest);
    table = latest;
  };
  const scanNext = createQueueScanner(
    queue,
    createFileScanner(settings, scan, () => table),
  );

  /** Scans later files until the current one's reply has come. */
  const awaitReply = async (options: ReadOptions): Promise<FileReply | undefined> => {
    let seen = { bytes: 0, time: performance.now() };
    const checkpoint = async (): Promise<void> => {
      const bytes = queue.progress[current] ?? 0;
      if (bytes > seen.bytes) seen = { bytes, time: performance.now() };
      options.onProgress?.(bytes);
      await options.checkpoint?.();
    };
    // The file scanner takes a `DiagnosticError` for the file's own, so the caller's is thrown again.
    let interruption: { error: unknown } | undefined;
    const guarded = (): Promise<void> =>
      checkpoint().catch((error) => {
        interruption = { error };
        throw error;
      });
    for (;;) {
      await checkpoint();
      for (const worker of workers) worker.collect();
      const reply = replies.get(current);
      if (reply || performance.now() - seen.time > patienceMilliseconds) return reply;
      const later = await scanNext(guarded);
      if (interruption) throw interruption.error;
      if (later) onReply(later);
      else await pauseBriefly();
    }
  };

  const readNext: FilePrefetcher = async (options) => {
    const path = paths[++current] as string;
    const reply = arriveAt(queue, current) ? await awaitReply(options) : undefined;
    replies.delete(current);
    if (reply) releaseReply(queue, reply);
    if (reply?.scanned) {
      const totals = await deliverScanned(path, reply.scanned, sink, options);
      shareTable(reply.scanned.heldBytes);
      return totals;
    }
    const checkpoint = async (): Promise<void> => {
      shareTable();
      await options.checkpoint?.();
    };
    return readRecords(path, sink, { ...options, checkpoint });
  };

  for (const worker of workers) worker.shareFiles({ queue, settings, table }, onReply);
  return readNext;
}
