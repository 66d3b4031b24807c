// A worker thread. It runs only the kernel, so every verdict and message stays with the main thread.
import { type MessagePort, workerData } from "node:worker_threads";
import { createScanner, type ScanRequest } from "@jtdkit/scan";
import { createCursorScanner } from "../fast-path/scan-window.js";
import type { Sizes } from "../sizes.js";
import { type Chunk, createChunkScanner } from "./scan-chunk.js";

export interface WorkerSetup {
  readonly port: MessagePort;
  readonly sizes: Sizes;
}

/** The request is sent only when it changes. The reply is the chunk's runs. */
export interface WorkerTask {
  readonly chunk: Chunk;
  readonly request?: ScanRequest;
}

const { port, sizes }: WorkerSetup = workerData;
const scanner = createScanner();
if (!scanner) throw new Error("WebAssembly could not be started");
const scanChunk = createChunkScanner(createCursorScanner(scanner, sizes), sizes);

let request: ScanRequest;
// Scanning reads synchronously, so each task ends before the next message is handled.
port.on("message", async (task: WorkerTask) => {
  request = task.request ?? request;
  port.postMessage(await scanChunk(task.chunk, request));
});
