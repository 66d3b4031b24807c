// Converts between the two ways of reading bytes: into the caller's buffer, or chunk by chunk.

/** Fills the start of `target` and returns the number of bytes. 0 is the end of the input. */
export type Read = (target: Buffer) => number | Promise<number>;

export const chunkBytes: number = 256 * 1024;

/** Each chunk is a buffer of its own, which the caller may keep, unless all are read into `reused`. */
export async function* toChunks(read: Read, reused?: Buffer): AsyncGenerator<Buffer> {
  for (;;) {
    const chunk = reused ?? Buffer.allocUnsafe(chunkBytes);
    const count = await read(chunk);
    if (count === 0) return;
    yield chunk.subarray(0, count);
  }
}

/** The opposite of `toChunks`. */
export function fromChunks(chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>): Read {
  let unread: Uint8Array = new Uint8Array();
  return async (target) => {
    while (unread.length === 0) {
      const next = await chunks.next();
      if (next.done) return 0;
      unread = next.value;
    }
    const count = Math.min(unread.length, target.length);
    target.set(unread.subarray(0, count));
    unread = unread.subarray(count);
    return count;
  };
}

/** Skips zero bytes in `first` and then in `rest`, and returns the remainder of the chunk they end in. */
export async function dropLeadingZeros(
  first: Buffer,
  rest: AsyncIterator<Buffer>,
): Promise<Buffer | undefined> {
  for (let chunk = first; ; ) {
    let start = 0;
    while (start < chunk.length && chunk[start] === 0) start++;
    if (start < chunk.length) return chunk.subarray(start);
    const next = await rest.next();
    if (next.done) return undefined;
    chunk = next.value;
  }
}
