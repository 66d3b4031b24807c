// A worker thread. It only finds what the sink need not see, so every verdict and message stays with
// the main thread.
import { type MessagePort, workerData } from "node:worker_threads";
import { createScanner, type MatchTable, type ScanRequest } from "@jtdkit/scan";
import { createCursorScanner } from "../fast-path/scan-window.js";
import type { Sizes } from "../sizes.js";
import { createQueueScanner, hasUnclaimedFiles, pauseBriefly } from "./file-queue.js";
import { createChunkScanner } from "./scan-chunk.js";
import type { SharedFiles, WorkerReply, WorkerTask } from "./worker-messages.js";

const { port, sizes }: { port: MessagePort; sizes: Sizes } = workerData;
const scanner = createScanner();
if (!scanner) throw new Error("WebAssembly could not be started");
const scan = createCursorScanner(scanner, sizes);
const scanChunk = createChunkScanner(scan, sizes);
const reply = (message: WorkerReply): void => port.postMessage(message);

let chunkRequest: ScanRequest;
let fileTable: MatchTable;

async function scanFiles({ queue, settings }: SharedFiles): Promise<void> {
  const { createFileScanner } = await import("./scan-file.js");
  const scanNext = createQueueScanner(
    queue,
    createFileScanner(settings, scan, () => fileTable),
  );
  while (hasUnclaimedFiles(queue)) {
    // Chunks and newer tables arrive whenever the event loop turns.
    const file = await scanNext(() => new Promise(setImmediate));
    if (file) reply({ file });
    else await pauseBriefly();
  }
}

// A chunk is read synchronously, so its task ends before the next message is handled.
port.on("message", async (task: WorkerTask) => {
  if ("chunk" in task) {
    chunkRequest = task.request ?? chunkRequest;
    reply({ runs: await scanChunk(task.chunk, chunkRequest) });
  } else {
    fileTable = task.table;
    if ("queue" in task) await scanFiles(task);
  }
});
