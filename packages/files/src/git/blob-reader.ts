import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { environmentOf, gitFailure, type Repository } from "./repository.js";

/** Reads files from git, with one process for each repository. The caller must close it. */
export interface BlobReader {
  /** A file's content as a checkout would write it, so that Git LFS and other filters apply. */
  readonly read: (repository: Repository, id: string, name: string) => Promise<Buffer>;
  readonly close: () => Promise<void>;
}

interface Batch {
  readonly read: (id: string, name: string) => Promise<Buffer>;
  readonly close: () => Promise<void>;
}

export function createBlobReader(): BlobReader {
  const batches = new Map<string, Batch>();
  let last: Promise<unknown> = Promise.resolve();
  return {
    read(repository, id, name) {
      const reading = last.then(async () => {
        const batch = batches.get(repository.root) ?? startBatch(repository);
        batches.set(repository.root, batch);
        try {
          return await batch.read(id, name);
        } catch (error) {
          // A filter that fails ends the process, so the next file gets a new one.
          batches.delete(repository.root);
          await batch.close();
          throw error;
        }
      });
      last = reading.catch(() => {});
      return reading;
    },
    async close() {
      await last;
      await Promise.all(Array.from(batches.values(), (batch) => batch.close()));
    },
  };
}

/**
 * Git gives each file's size before its filters, which does not tell where it ends. So each request
 * is followed by one for an object that does not exist, and the answer to that marks the end.
 */
function startBatch(repository: Repository): Batch {
  const absent = `absent-${randomUUID()}`;
  const ending = Buffer.from(`\n${absent} missing\n`);
  const child = spawn("git", ["cat-file", "--batch", "--filters"], {
    cwd: repository.root,
    env: environmentOf(repository),
  });
  const output: AsyncIterator<Buffer> = child.stdout[Symbol.asyncIterator]();
  let complaint = "";
  child.stderr.on("data", (text) => {
    complaint += text;
  });
  child.on("error", ({ message }) => {
    complaint += message;
  });
  // The end of the output shows that git has gone.
  child.stdin.on("error", () => {});
  const closed = new Promise<void>((resolve) => child.on("close", () => resolve()));

  return {
    async read(id, name) {
      complaint = "";
      child.stdin.write(`${id} ${name.replaceAll("\n", " ")}\n${absent}\n`);
      const chunks: Buffer[] = [];
      for (let tail = Buffer.alloc(0); !tail.equals(ending); ) {
        const { done, value } = await output.next();
        if (done) {
          await closed;
          throw gitFailure(complaint || "it ended early.", name);
        }
        chunks.push(value);
        tail = Buffer.concat([tail, value]).subarray(-ending.length);
      }
      const answer = Buffer.concat(chunks);
      if (!answer.toString("latin1", 0, 100).startsWith(`${id} blob `))
        throw gitFailure(complaint || `the object ${id} is missing.`, name);
      return answer.subarray(answer.indexOf("\n") + 1, -ending.length);
    },
    close() {
      child.stdin.end();
      child.stdout.destroy();
      return closed;
    },
  };
}
