import * as layout from "./layout.js";

/** A key, an enum's value or the name of a variant, as it is stored once for a whole table. */
export interface StoredText {
  /** Of its opening quote. A closing quote and a colon follow the text. */
  readonly address: number;
  /** In bytes, without the quotes. */
  readonly length: number;
  /** Whether JSON may write it as it is stored. */
  readonly needsNoEscape: boolean;
  /** Text with a lone surrogate has no UTF-8 to compare, so whatever needs it stays unsure. */
  readonly hasUtf8: boolean;
}

const encoder = /* @__PURE__ */ new TextEncoder();

/** The growing bytes of a table. Addresses are those that the kernel will see. */
export class TableBuffer {
  private bytes = new Uint8Array(4096);
  private view = new DataView(this.bytes.buffer);
  private size = 0;
  private readonly texts = new Map<string, StoredText>();

  /** The address of that many new bytes, all zero. */
  allocate(size: number): number {
    const address = layout.tableStart + this.size;
    this.size += 8 * Math.ceil(size / 8);
    if (this.size > this.bytes.length) {
      const grown = new Uint8Array(2 * this.size);
      grown.set(this.bytes);
      this.bytes = grown;
      this.view = new DataView(grown.buffer);
    }
    return address;
  }

  write(address: number, value: number): void {
    this.view.setUint32(address - layout.tableStart, value, true);
  }

  writeBytes(address: number, bytes: readonly number[]): void {
    this.bytes.set(bytes, address - layout.tableStart);
  }

  write64(address: number, value: bigint): void {
    this.view.setBigUint64(address - layout.tableStart, value, true);
  }

  writeDouble(address: number, value: number): void {
    this.view.setFloat64(address - layout.tableStart, value, true);
  }

  text(text: string): StoredText {
    const known = this.texts.get(text);
    if (known) return known;
    const isPlain = /^[ !#-[\]-~]*$/.test(text);
    const spelling = `"${text}":`;
    const room = (isPlain ? 1 : 3) * spelling.length;
    // The four zeros before it tell the kernel that this spelling must not be overwritten.
    const address = this.allocate(4 + room) + 4;
    const { written } = encoder.encodeInto(
      spelling,
      this.bytes.subarray(address - layout.tableStart),
    );
    const stored = {
      address,
      length: written - 3,
      needsNoEscape: isPlain || JSON.stringify(text) === `"${text}"`,
      hasUtf8: isPlain || !/\p{Surrogate}/u.test(text),
    };
    this.texts.set(text, stored);
    return stored;
  }

  get textCount(): number {
    return this.texts.size;
  }

  finish(): Uint8Array {
    return this.bytes.slice(0, this.size);
  }
}
