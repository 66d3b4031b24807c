// Allocating a large buffer costs more than reading a small file, so they are handed on.

const spares: Buffer[] = [];
const mostSpares = 8;

/** A buffer of that length, with arbitrary content. */
export function takeBuffer(length: number): Buffer {
  const index = spares.findIndex((spare) => spare.length === length);
  return (index < 0 ? undefined : spares.splice(index, 1)[0]) ?? Buffer.allocUnsafeSlow(length);
}

/** Offers a buffer to the next `takeBuffer`. Nothing may use it afterwards. */
export function releaseBuffer(buffer: Buffer): void {
  if (spares.push(buffer) > mostSpares) spares.shift();
}
