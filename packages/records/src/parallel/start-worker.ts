import { createRequire } from "node:module";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { MatchTable, ScanRequest } from "@jtdkit/scan";
import type { Sizes } from "../sizes.js";
import type { Chunk, PlacedRun } from "./scan-chunk.js";
import type { FileReply, SharedFiles, WorkerReply, WorkerTask } from "./worker-messages.js";

/** Where the worker's script is, relative to the bundle that holds this code. The build defines it. */
declare const scanWorkerPath: string;

/** A worker keeps few of the values that it parses, so a small young heap costs it no time. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

/** A thread that scans chunks and whole files. The reader can always do its work instead. */
export interface ScanWorker {
  /** Handles the replies that have arrived, and returns how many chunks are still pending. */
  readonly collect: () => number;
  readonly send: (chunk: Chunk, request: ScanRequest, onReply: (runs: PlacedRun[]) => void) => void;
  readonly shareFiles: (files: SharedFiles, onReply: (reply: FileReply) => void) => void;
  readonly sendTable: (table: MatchTable) => void;
  readonly stop: () => Promise<void>;
}

export function startWorker(sizes: Sizes, onFailure: (error: unknown) => void): ScanWorker {
  const script = createRequire(import.meta.url).resolve(scanWorkerPath);
  const { port1: port, port2 } = new MessageChannel();
  const workerData = { port: port2, sizes };
  // It must not inherit the program's own flags, such as --input-type or a TypeScript loader.
  const worker = new Worker(script, {
    workerData,
    transferList: [port2],
    execArgv: [],
    resourceLimits,
  });
  const onExit = (code: number): void => onFailure(new Error(`It exited with code ${code}`));
  worker.on("error", onFailure).on("exit", onExit);
  const pending: ((runs: PlacedRun[]) => void)[] = [];
  let sent: ScanRequest | undefined;
  let onFileReply: ((reply: FileReply) => void) | undefined;
  const post = (task: WorkerTask): void => port.postMessage(task);
  return {
    collect() {
      for (let reply = receiveMessageOnPort(port); reply; reply = receiveMessageOnPort(port)) {
        const message: WorkerReply = reply.message;
        if ("runs" in message) pending.shift()?.(message.runs);
        else onFileReply?.(message.file);
      }
      return pending.length;
    },
    send(chunk, request, onReply) {
      post({ chunk, request: request === sent ? undefined : request });
      sent = request;
      pending.push(onReply);
    },
    shareFiles(files, onReply) {
      onFileReply = onReply;
      post(files);
    },
    sendTable: (table) => post({ table }),
    async stop() {
      // Let the event loop turn, so that a pending "error" or "exit" event is still reported.
      await new Promise(setImmediate);
      await new Promise(setImmediate);
      await worker.off("exit", onExit).terminate();
      port.close();
    },
  };
}
