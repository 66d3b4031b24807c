import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Search } from "@jtdkit/scan";
import type { Sizes } from "../sizes.js";
import type { Chunk, PlacedRun } from "./scan-chunk.js";
import type { WorkerSetup, WorkerTask } from "./scan-worker.js";

/** A thread that surveys chunks. Nothing ever waits for it, so it cannot hang the command. */
export interface Helper {
  /** Delivers the replies that have come, and says how many are still owed. */
  readonly collect: () => number;
  readonly send: (chunk: Chunk, search: Search, onReply: (runs: PlacedRun[]) => void) => void;
  readonly stop: () => Promise<unknown>;
}

export function startWorker(sizes: Sizes, onFailure: (error: unknown) => void): Helper {
  const { port1: port, port2 } = new MessageChannel();
  const workerData: WorkerSetup = { port: port2, sizes };
  // The build puts the worker beside the commands.
  const script = join(__dirname, "scan-worker.cjs");
  const worker = new Worker(script, { workerData, transferList: [port2] });
  const onExit = (code: number): void => onFailure(new Error(`It exited with code ${code}`));
  worker.on("error", onFailure).on("exit", onExit);
  const owed: ((runs: PlacedRun[]) => void)[] = [];
  let sent: Search | undefined;
  return {
    collect() {
      for (let reply = receiveMessageOnPort(port); reply; reply = receiveMessageOnPort(port)) {
        owed.shift()?.(reply.message);
      }
      return owed.length;
    },
    send(chunk, search, onReply) {
      const task: WorkerTask = { chunk, search: search === sent ? undefined : search };
      port.postMessage(task);
      sent = search;
      owed.push(onReply);
    },
    async stop() {
      // Reading never yields, so this is the first chance for news of a failure to arrive.
      await new Promise(setImmediate);
      await new Promise(setImmediate);
      return worker.off("exit", onExit).terminate();
    },
  };
}
