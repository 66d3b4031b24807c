// A worker thread. It runs only the kernel, so every verdict and message stays with the main thread.
import { type MessagePort, workerData } from "node:worker_threads";
import { createScanner, type Search } from "@jtdkit/scan";
import { scanWith } from "../fast-path/scan-window.js";
import type { Sizes } from "../sizes.js";
import { type Chunk, surveyWith } from "./scan-chunk.js";

export interface WorkerSetup {
  readonly port: MessagePort;
  readonly sizes: Sizes;
}

/** The search is sent only when it changes. The reply is the chunk's runs. */
export interface WorkerTask {
  readonly chunk: Chunk;
  readonly search?: Search;
}

const { port, sizes }: WorkerSetup = workerData;
const scanner = createScanner();
if (!scanner) throw new Error("WebAssembly could not be started");
const survey = surveyWith(scanWith(scanner, sizes), sizes);

let search: Search;
// A survey waits for nothing outside, so it ends before the next message is taken.
port.on("message", async (task: WorkerTask) => {
  search = task.search ?? search;
  port.postMessage(await survey(task.chunk, search));
});
