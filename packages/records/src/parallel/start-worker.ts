import { createRequire } from "node:module";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { ScanRequest } from "@jtdkit/scan";
import type { Sizes } from "../sizes.js";
import type { Chunk, PlacedRun } from "./scan-chunk.js";
import type { WorkerSetup, WorkerTask } from "./scan-worker.js";

/** Where the worker's script is, relative to the bundle that holds this code. The build defines it. */
declare const scanWorkerPath: string;

/** A thread that scans chunks. The reader never waits for it, so a stuck one cannot hang the job. */
export interface ScanWorker {
  /** Handles the replies that have arrived, and returns how many are still pending. */
  readonly collect: () => number;
  readonly send: (chunk: Chunk, request: ScanRequest, onReply: (runs: PlacedRun[]) => void) => void;
  readonly stop: () => Promise<void>;
}

export function startWorker(sizes: Sizes, onFailure: (error: unknown) => void): ScanWorker {
  const script = createRequire(import.meta.url).resolve(scanWorkerPath);
  const { port1: port, port2 } = new MessageChannel();
  const workerData: WorkerSetup = { port: port2, sizes };
  // It must not inherit the program's own flags, such as --input-type or a TypeScript loader.
  const worker = new Worker(script, { workerData, transferList: [port2], execArgv: [] });
  const onExit = (code: number): void => onFailure(new Error(`It exited with code ${code}`));
  worker.on("error", onFailure).on("exit", onExit);
  const pending: ((runs: PlacedRun[]) => void)[] = [];
  let sent: ScanRequest | undefined;
  return {
    collect() {
      for (let reply = receiveMessageOnPort(port); reply; reply = receiveMessageOnPort(port)) {
        pending.shift()?.(reply.message);
      }
      return pending.length;
    },
    send(chunk, request, onReply) {
      const task: WorkerTask = { chunk, request: request === sent ? undefined : request };
      port.postMessage(task);
      sent = request;
      pending.push(onReply);
    },
    async stop() {
      // Let the event loop turn, so that a pending "error" or "exit" event is still reported.
      await new Promise(setImmediate);
      await new Promise(setImmediate);
      await worker.off("exit", onExit).terminate();
      port.close();
    },
  };
}
