// Each thread claims the next file when it is free, so none is assigned to a thread that has yet to start.
import { megabyte } from "@jtdkit/files";
import type { FileScanner } from "./scan-file.js";
import type { FileQueue, FileReply } from "./worker-messages.js";

// The indexes of the queue's counters.
const firstUnclaimed = 0;
const readerIndex = 1;
/** Of the scanned files that wait for the reader. */
const heldBytes = 2;

const maxHeldBytes = 16 * megabyte;
const maxFilesAhead = 4096;
const maxBackOffFiles = 32;

export function createFileQueue(paths: readonly string[]): FileQueue {
  return {
    paths,
    counters: new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT)),
    progress: new Float64Array(
      new SharedArrayBuffer(paths.length * Float64Array.BYTES_PER_ELEMENT),
    ),
  };
}

/** Moves the reader to a file, and returns true if another thread has claimed that. */
export function arriveAt({ counters }: FileQueue, index: number): boolean {
  const isClaimed = Atomics.compareExchange(counters, firstUnclaimed, index, index + 1) !== index;
  Atomics.store(counters, readerIndex, index);
  return isClaimed;
}

/** Makes room for more files, once the reader has taken a reply. */
export function releaseReply({ counters }: FileQueue, { scanned }: FileReply): void {
  Atomics.sub(counters, heldBytes, scanned?.heldBytes ?? 0);
}

export function hasUnclaimedFiles({ counters, paths }: FileQueue): boolean {
  return Atomics.load(counters, firstUnclaimed) < paths.length;
}

/**
 * Returns one thread's function to claim and scan the next file. That gives undefined if there is
 * none, or if the thread must first let the reader catch up.
 */
export function createQueueScanner(
  queue: FileQueue,
  scanFile: FileScanner,
): (checkpoint: () => Promise<void>) => Promise<FileReply | undefined> {
  const { paths, counters, progress } = queue;
  // After a file was given up, the next would most likely be too, unless the reader brings a wider
  // table. So the thread waits for the reader, and backs off further each time.
  let resumeAt = 0;
  let backOffFiles = 0;
  return async (checkpoint) => {
    const reader = Atomics.load(counters, readerIndex);
    const mustWait =
      reader < resumeAt ||
      Atomics.load(counters, heldBytes) > maxHeldBytes ||
      Atomics.load(counters, firstUnclaimed) > reader + maxFilesAhead;
    if (mustWait || !hasUnclaimedFiles(queue)) return undefined;
    const index = Atomics.add(counters, firstUnclaimed, 1);
    const path = paths[index];
    if (path === undefined) return undefined;
    const onProgress = (bytes: number): void => {
      progress[index] = bytes;
    };
    const scanned = await scanFile(path, { onProgress, checkpoint });
    if (scanned) Atomics.add(counters, heldBytes, scanned.heldBytes);
    else resumeAt = index + Math.floor(backOffFiles);
    backOffFiles = scanned ? 0 : Math.min(2 * backOffFiles + 0.25, maxBackOffFiles);
    return { index, scanned };
  };
}

/** How a thread waits for another, without blocking its event loop. */
export function pauseBriefly(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1));
}
