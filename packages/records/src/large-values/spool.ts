import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ByteSource, readAt, systemFailure } from "@jtdkit/files";

/** Sets bytes of an input aside, to be read again. */
export interface Spool {
  /** Takes the bytes at that position of the input, and returns the way to get them back. */
  readonly keep: (bytes: Buffer, position: number) => () => Buffer;
  /** Forgets all that was kept. */
  readonly clear: () => void;
}

/** A plain file is its own spool. For other inputs, memory serves first, then a temporary file. */
export function createSpool({ plainFile }: ByteSource, memoryBytes: number): Spool {
  let inMemory = 0;
  let onDisk = 0;
  let descriptor: number | undefined;
  const keepOnDisk = (bytes: Buffer): (() => Buffer) => {
    try {
      descriptor ??= openNameless();
      writeFileSync(descriptor, bytes);
    } catch (error) {
      throw systemFailure("write", tmpdir(), error);
    }
    onDisk += bytes.length;
    return readAt.bind(undefined, descriptor, onDisk - bytes.length, bytes.length);
  };
  return {
    keep(bytes, position) {
      if (plainFile) return plainFile.reread.bind(undefined, position, bytes.length);
      if (inMemory + bytes.length > memoryBytes) return keepOnDisk(bytes);
      inMemory += bytes.length;
      const copy = Buffer.from(bytes);
      return () => copy;
    },
    clear() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
      inMemory = onDisk = 0;
    },
  };
}

/** A file that is already deleted, so that nothing is left however the process ends. */
function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), "jtdkit-"));
  try {
    return openSync(join(folder, "spool"), "w+", 0o600);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
