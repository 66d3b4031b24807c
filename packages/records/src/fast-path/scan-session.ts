import { megabyte } from "@jtdkit/files";
import {
  createScanner,
  type FastPath,
  keepTable,
  type Table,
  type TableKeeper,
} from "@jtdkit/scan";
import type { Crew } from "../parallel/chunk-prefetcher.js";
import { surveyWith } from "../parallel/scan-chunk.js";
import type { Helper } from "../parallel/worker-pool.js";
import { defaultSizes, type Sizes } from "../sizes.js";
import { type Scan, scanWith } from "./scan-window.js";

/** The kernel, its tables and its threads, which one input after another may use. */
export interface ScanSession {
  /**
   * The kernel, once the inputs have shown enough bytes to repay its start. `plainBytes` were read
   * without it since the last call, and `available` are next.
   */
  readonly scanAfter: (plainBytes: number, available: number) => Scan | undefined;
  readonly tableAfter: (plainBytes: number, fastPath: FastPath) => Table;
  /** Starts the worker threads when first called. Nothing where there are to be none. */
  readonly crew: (scan: Scan) => Promise<Crew | undefined>;
  /** Ends the threads, and gives the first failure of one. The reader has made up for it. */
  readonly stop: () => Promise<unknown>;
}

export interface ScanSessionOptions {
  /** The most threads that scan, the main one included. By default, as many as pay off. */
  readonly jobs?: number;
  /** The size of all the files to come. */
  readonly totalBytes?: number;
  readonly sizes?: Partial<Sizes>;
}

/** A thread takes as long to start as the kernel needs for this much. */
const bytesPerThread = 256 * megabyte;
/** With more than these, threads mostly wait for memory or the disk. */
const mostDefaultJobs = 8;

export function startScanSession(options: ScanSessionOptions = {}): ScanSession {
  const sizes = { ...defaultSizes, ...options.sizes };
  const keepers = new WeakMap<FastPath, TableKeeper>();
  const helpers: Helper[] = [];
  const failures: unknown[] = [];
  let bytesSeen = 0;
  let kernel: { scan?: Scan } | undefined;
  let crew: Promise<Crew | undefined> | undefined;

  const startCrew = async (scan: Scan): Promise<Crew | undefined> => {
    const count = await countWorkers(options, sizes);
    if (count === 0) return undefined;
    const { startWorker } = await import("../parallel/worker-pool.js");
    try {
      while (helpers.length < count)
        helpers.push(startWorker(sizes, (error) => failures.push(error)));
    } catch (error) {
      failures.push(error);
    }
    return { helpers, survey: surveyWith(scan, sizes) };
  };

  return {
    scanAfter(plainBytes, available) {
      bytesSeen += plainBytes;
      if (!kernel && bytesSeen + available >= sizes.run / 2) {
        const scanner = createScanner();
        kernel = { scan: scanner && scanWith(scanner, sizes) };
      }
      return kernel?.scan;
    },
    tableAfter(plainBytes, fastPath) {
      const keeper = keepers.get(fastPath) ?? keepTable(fastPath);
      keepers.set(fastPath, keeper);
      return keeper(plainBytes);
    },
    crew(scan) {
      crew ??= startCrew(scan);
      return crew;
    },
    async stop() {
      await Promise.all(helpers.map((helper) => helper.stop()));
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
  const cores = Math.min(availableParallelism(), mostDefaultJobs);
  return Math.max(Math.min(cores, Math.floor(totalBytes / bytesPerThread)) - 1, 0);
}
