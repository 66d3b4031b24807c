import { megabyte } from "@jtdkit/files";
import {
  cacheTable,
  createScanner,
  type FastPath,
  type MatchTable,
  type TableCache,
} from "@jtdkit/scan";
import type { WorkerPool } from "../parallel/chunk-prefetcher.js";
import { createChunkScanner } from "../parallel/scan-chunk.js";
import type { ScanWorker } from "../parallel/start-worker.js";
import { defaultSizes, type Sizes } from "../sizes.js";
import { type CursorScanner, createCursorScanner } from "./scan-window.js";

/**
 * The kernel, its tables and its worker threads, shared by all inputs of one job. Each starts only
 * when it pays off. `plainBytes` is how much was parsed without the kernel since the last call.
 */
export interface ScanSession {
  /** The kernel, once the bytes seen so far and the `available` next ones justify starting it. */
  readonly scannerAfter: (plainBytes: number, available: number) => CursorScanner | undefined;
  /** The table for a fast path, rebuilt if it is outdated and that pays off. */
  readonly tableAfter: (plainBytes: number, fastPath: FastPath) => MatchTable;
  /** Starts the worker threads when first called. Undefined if the job is to have none. */
  readonly workerPool: (scan: CursorScanner) => Promise<WorkerPool | undefined>;
  /** Ends the threads. Returns the first error of one, whose share the reader has done itself. */
  readonly stop: () => Promise<unknown>;
}

export interface ScanSessionOptions {
  /** The most threads that scan, the main one included. By default, as many as pay off. */
  readonly jobs?: number;
  /** The size of all the files to come. */
  readonly totalBytes?: number;
  readonly sizes?: Partial<Sizes>;
}

/** Starting a thread takes as long as scanning this much. */
const bytesPerThread = 256 * megabyte;
/** With more than these, threads mostly wait for memory or the disk. */
const maxDefaultJobs = 8;

/** The caller must `stop` the session, also after an error. */
export function startScanSession(options: ScanSessionOptions = {}): ScanSession {
  const sizes = { ...defaultSizes, ...options.sizes };
  const tables = new WeakMap<FastPath, TableCache>();
  const workers: ScanWorker[] = [];
  const failures: unknown[] = [];
  let bytesSeen = 0;
  let kernel: { scan?: CursorScanner } | undefined;
  let pool: Promise<WorkerPool | undefined> | undefined;

  const startPool = async (scan: CursorScanner): Promise<WorkerPool | undefined> => {
    const count = await countWorkers(options, sizes);
    if (count === 0) return undefined;
    const { startWorker } = await import("../parallel/start-worker.js");
    try {
      while (workers.length < count)
        workers.push(startWorker(sizes, (error) => failures.push(error)));
    } catch (error) {
      failures.push(error);
    }
    return { workers, scanChunk: createChunkScanner(scan, sizes) };
  };

  return {
    scannerAfter(plainBytes, available) {
      bytesSeen += plainBytes;
      if (!kernel && bytesSeen + available >= sizes.run / 2) {
        const scanner = createScanner();
        kernel = { scan: scanner && createCursorScanner(scanner, sizes) };
      }
      return kernel?.scan;
    },
    tableAfter(plainBytes, fastPath) {
      const cache = tables.get(fastPath) ?? cacheTable(fastPath);
      tables.set(fastPath, cache);
      return cache(plainBytes);
    },
    workerPool(scan) {
      pool ??= startPool(scan);
      return pool;
    },
    async stop() {
      await Promise.all(workers.map((worker) => worker.stop()));
      return failures[0];
    },
  };
}

async function countWorkers(
  { jobs, totalBytes = 0 }: ScanSessionOptions,
  sizes: Sizes,
): Promise<number> {
  if (jobs !== undefined) return Math.min(jobs - 1, Math.floor(totalBytes / (2 * sizes.chunk)));
  const { availableParallelism } = await import("node:os");
  const cores = Math.min(availableParallelism(), maxDefaultJobs);
  return Math.max(Math.min(cores, Math.floor(totalBytes / bytesPerThread)) - 1, 0);
}
