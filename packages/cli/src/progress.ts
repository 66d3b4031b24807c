const quietMilliseconds = 500;
const redrawMilliseconds = 100;
const eraseLine = "\r\x1b[K";

let shown = false;

/** Returns a function that takes the bytes done so far, and shows them if stderr is a terminal. */
export function startProgress(): (bytes: number, totalBytes?: number) => void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return () => {};
  const start = Date.now();
  let due = start + quietMilliseconds;
  return (bytes, totalBytes) => {
    const now = Date.now();
    if (now < due) return;
    due = now + redrawMilliseconds;
    shown = true;
    process.stderr.write(eraseLine + formatProgress(bytes, totalBytes, (now - start) / 1000));
  };
}

/** Frees the terminal's line for other output. Progress comes back by itself. */
export function clearProgress(): void {
  if (shown) process.stderr.write(eraseLine);
  shown = false;
}

function formatProgress(bytes: number, total: number | undefined, seconds: number): string {
  const rate = `${formatBytes(bytes / seconds)}/s`;
  if (!total || !bytes) return `${formatBytes(bytes)}, ${rate}`;
  const left = Math.ceil((Math.max(total - bytes, 0) / bytes) * seconds);
  const time = left < 120 ? `${left} s` : `${Math.round(left / 60)} min`;
  return `${formatBytes(bytes)} of ${formatBytes(total)}, ${rate}, ${time} left`;
}

function formatBytes(bytes: number): string {
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(2)} GB`;
}
