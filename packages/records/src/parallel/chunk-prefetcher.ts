import type { PlainFile } from "@jtdkit/files";
import type { Run, ScanRequest } from "@jtdkit/scan";
import type { Chunk, ChunkScanner, PlacedRun } from "./scan-chunk.js";
import type { ScanWorker } from "./start-worker.js";

/** The threads that can scan a file ahead of its reader. */
export interface WorkerPool {
  readonly workers: readonly ScanWorker[];
  /** Scans on the reader's own thread. */
  readonly scanChunk: ChunkScanner;
}

/** The reader must go by itself up to `start`. From there it can jump over `run`, if there is one. */
export interface NextRun {
  readonly start: number;
  readonly run?: Run;
}

/** Takes the reader's position, and how many bytes it has parsed the plain way since the last call. */
export type ChunkPrefetcher = (
  position: number,
  plainBytes: number,
  request: ScanRequest,
) => Promise<NextRun>;

/** Chunks queued for each worker: enough to keep it busy while the reader handles one chunk. */
const queueLength = 3;

/** Has the pool scan the chunks ahead of a reader, for one sequence of values in one file. */
export function createChunkPrefetcher(
  file: PlainFile,
  chunkBytes: number,
  pool: WorkerPool,
): ChunkPrefetcher {
  /** By chunk index. `runs` is missing until the chunk has been scanned. */
  const assigned = new Map<number, { runs?: PlacedRun[] }>();
  let currentIndex: number | undefined;
  let currentRuns: PlacedRun[] = [];
  let firstUnassigned = 0;
  let plainInChunk = 0;

  const assignNext = (): [Chunk, (runs: PlacedRun[]) => void] => {
    const result: { runs?: PlacedRun[] } = {};
    assigned.set(firstUnassigned, result);
    const start = chunkBytes * firstUnassigned++;
    const chunk = { descriptor: file.descriptor, start, end: start + chunkBytes };
    return [chunk, (runs) => Object.assign(result, { runs })];
  };

  /** Fills the workers' queues. Instead of waiting for chunk `index`, it scans later ones itself. */
  const scanAhead = async (index: number, request: ScanRequest): Promise<void> => {
    const furthest = index + 4 * queueLength * (pool.workers.length + 1);
    const limit = Math.min(furthest, file.size / chunkBytes);
    firstUnassigned = Math.max(firstUnassigned, index + 1);
    for (;;) {
      for (const worker of pool.workers) {
        while (worker.collect() < queueLength && firstUnassigned < limit) {
          const [chunk, onScanned] = assignNext();
          worker.send(chunk, request, onScanned);
        }
      }
      if (!assigned.has(index) || assigned.get(index)?.runs || firstUnassigned >= limit) return;
      const [chunk, onScanned] = assignNext();
      onScanned(await pool.scanChunk(chunk, request));
    }
  };

  return async (position, plainBytes, request) => {
    plainInChunk += plainBytes;
    const index = Math.floor(position / chunkBytes);
    if (index !== currentIndex) {
      // Scanning ahead is wasted on an array within one chunk, and on data that mostly does not fit.
      const paysOff = currentIndex !== undefined && plainInChunk < chunkBytes / 2;
      if (paysOff) await scanAhead(index, request);
      currentRuns = assigned.get(index)?.runs ?? [];
      for (const passed of assigned.keys()) if (passed <= index) assigned.delete(passed);
      currentIndex = index;
      plainInChunk = 0;
    }
    const next = currentRuns.find(({ start }) => start >= position);
    return next ?? { start: (index + 1) * chunkBytes };
  };
}
