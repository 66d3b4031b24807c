import { type ByteSource, type Fragment, releaseBuffer, takeBuffer } from "@jtdkit/files";
import type { Run } from "@jtdkit/scan";
import { lineFeed } from "../json/framing.js";

/**
 * A buffered position in an input. Its window, `bytes` from `offset` to `end`, is read but not yet
 * consumed. The `skip…` methods consume bytes, and keep `line` and `column` up to date.
 */
export class Cursor {
  bytes: Buffer;
  offset = 0;
  end = 0;
  /** Whether the input has nothing after `end`. */
  ended = false;
  line = 1;
  column = 1;
  /** A token that is replaced whenever the bytes change, so that a copy can tell that it is stale. */
  window: object = {};
  /** How many bytes of the input precede the window. */
  private dropped = 0;

  constructor(
    private readonly source: Pick<ByteSource, "file" | "read"> & Partial<Pick<ByteSource, "seek">>,
    private readonly stride: number,
  ) {
    this.bytes = takeBuffer(2 * stride);
  }

  /** Hands the buffer on to the next cursor, unless it has grown. */
  close(): void {
    if (this.bytes.length === 2 * this.stride) releaseBuffer(this.bytes);
  }

  get available(): number {
    return this.end - this.offset;
  }

  /** The offset from the start of the input. */
  get position(): number {
    return this.dropped + this.offset;
  }

  /** The next byte, if the window has one. */
  get next(): number | undefined {
    return this.offset < this.end ? this.bytes[this.offset] : undefined;
  }

  /** Reads until that many bytes are available or the input ends. Offsets change. */
  async fill(wanted: number = this.available + 1): Promise<void> {
    if (this.available >= wanted || this.ended) return;
    const { bytes, offset, end } = this;
    // Reading no more than this keeps the bytes in the processor's cache until they are used.
    const limit = Math.max(wanted, this.available + this.stride);
    // Grow in one large step: untouched memory is free, and each growth copies the window.
    if (limit > bytes.length) this.bytes = Buffer.allocUnsafeSlow(2 * limit + 32 * this.stride);
    this.end = bytes.copy(this.bytes, 0, offset, end);
    this.dropped += offset;
    this.offset = 0;
    this.window = {};
    while (this.end < wanted && !this.ended) {
      const count = await this.source.read(this.bytes.subarray(this.end, limit));
      this.end += count;
      this.ended = count === 0;
    }
  }

  /** The offset of the next `byte` at or after `from`, or -1. */
  find(byte: number, from: number = this.offset): number {
    return this.bytes.subarray(0, this.end).indexOf(byte, from);
  }

  /** Text that stands at the cursor, behind a `prefix` that the input lacks. */
  fragment(text: string, prefix = ""): Fragment {
    const { line, column } = this;
    return { file: this.source.file, line, column: column - prefix.length, text: prefix + text };
  }

  /** Skips the bytes up to `end`, which decode to `text`. */
  skipTo(end: number, text: string = this.bytes.toString("utf8", this.offset, end)): void {
    let lineStart = 0;
    for (let index = text.indexOf("\n"); index >= 0; index = text.indexOf("\n", lineStart)) {
      lineStart = index + 1;
      this.line++;
    }
    this.column = (lineStart > 0 ? 1 : this.column) + text.length - lineStart;
    this.offset = end;
  }

  /** Skips ASCII bytes while they are wanted. Returns false if the window runs out first. */
  skipWhile(isWanted: (byte: number) => boolean): boolean {
    for (let byte = this.next; byte !== undefined; byte = this.next) {
      if (!isWanted(byte)) return true;
      this.offset++;
      this.column = byte === lineFeed ? 1 : this.column + 1;
      if (byte === lineFeed) this.line++;
    }
    return false;
  }

  /** As `skipWhile`, reading on as needed. */
  async skipAll(isWanted: (byte: number) => boolean): Promise<void> {
    while (!this.skipWhile(isWanted) && !this.ended) await this.fill();
  }

  /** Skips what the kernel has accepted. In a plain file, that may reach past the window. */
  skipRun({ bytes, lines, units }: Run): void {
    this.line += lines;
    this.column = (lines > 0 ? 1 : this.column) + units;
    if (bytes <= this.available) this.offset += bytes;
    else this.restartAt(this.position + bytes);
  }

  /** Empties the window, to go on from that position of a plain file. */
  restartAt(position: number): void {
    this.source.seek?.(position);
    this.dropped = position;
    this.offset = this.end = 0;
    this.ended = false;
    this.window = {};
  }
}
