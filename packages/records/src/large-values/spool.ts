import { closeSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ByteSource, readAt, systemFailure } from "@jtdkit/files";

/** Sets bytes of an input aside, to be read again. */
export interface Spool {
  /** Takes the bytes at that position of the input, and returns a function that reads them back. */
  readonly keep: (bytes: Buffer, position: number) => () => Buffer;
  /** Forgets all that was kept. */
  readonly clear: () => void;
}

/** A plain file is simply read again. Other inputs are kept in memory, then in a temporary file. */
export function createSpool({ plainFile }: ByteSource, memoryBytes: number): Spool {
  let inMemory = 0;
  let onDisk = 0;
  let file: TemporaryFile | undefined;
  const keepOnDisk = (bytes: Buffer): (() => Buffer) => {
    try {
      file ??= openTemporaryFile();
      writeFileSync(file.descriptor, bytes);
    } catch (error) {
      throw systemFailure("write", tmpdir(), error);
    }
    onDisk += bytes.length;
    return readAt.bind(undefined, file.descriptor, onDisk - bytes.length, bytes.length);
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
      file?.close();
      file = undefined;
      inMemory = onDisk = 0;
    },
  };
}

interface TemporaryFile {
  readonly descriptor: number;
  readonly close: () => void;
}

/**
 * Opens a file and deletes it at once, so that nothing is left however the process ends. It gets no
 * folder of its own, because Windows cannot delete a folder while a file in it is open.
 */
function openTemporaryFile(): TemporaryFile {
  const path = join(tmpdir(), `jtdkit-${crypto.randomUUID()}`);
  const descriptor = openSync(path, "wx+", 0o600);
  const isDeleted = tryUnlink(path);
  return {
    descriptor,
    close() {
      closeSync(descriptor);
      // Some file systems, such as network shares, refuse to delete an open file.
      if (!isDeleted) tryUnlink(path);
    },
  };
}

function tryUnlink(path: string): boolean {
  try {
    unlinkSync(path);
    return true;
  } catch {
    return false;
  }
}
