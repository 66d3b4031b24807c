/** Text on its way in and out of the page: dropped files, downloads and the clipboard. */
import { strToU8, zipSync } from "fflate";
import { maxInputMegabytes, maxInputSize, type ViewContent } from "../protocol.js";
import { htmlElement, showToast } from "./dom.js";

/** What the user is told about input past the limit. */
export function tooLargeMessage(subject: string): string {
  return `${subject} is larger than the playground's limit of ${maxInputMegabytes} MB. Use a part of it here, or run "jtd infer", which reads data of any size.`;
}

/** Reads a stream to its end. Returns nothing as soon as it has given more than `limit` bytes. */
export async function readBounded(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  limit: number,
): Promise<Uint8Array | undefined> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) return void reader.cancel();
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The text of a UTF-8 or UTF-16 file, which may be gzipped. For any other, it tells the user. */
export async function readDroppedFile(file: File): Promise<string | undefined> {
  try {
    const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
    const isGzip = first === 0x1f && second === 0x8b;
    const stream = isGzip
      ? file.stream().pipeThrough(new DecompressionStream("gzip"))
      : file.stream();
    const bytes = await readBounded(stream, maxInputSize);
    if (!bytes) return void showToast(tooLargeMessage(file.name), "error");
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const expected = "Expected a text file in UTF-8 or UTF-16, which may be gzipped.";
    return void showToast(`Could not read ${file.name}. ${expected}`, "error");
  }
}

/** Downloads one file as it is, and several as a ZIP archive. */
export function downloadFiles(files: ViewContent["files"], archiveName: string): void {
  const [first] = files;
  if (!first) return;
  const entries = files.map(({ path, content }) => [path, strToU8(content)]);
  const [name, content] =
    files.length === 1
      ? [first.path.replace(/.*\//, ""), first.content]
      : [archiveName, zipSync(Object.fromEntries(entries), { level: 0 })];
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  htmlElement("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Copies a text, and says how that went. */
export async function copyText(text: string, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyThroughEvent(text)) return showToast("The browser did not allow copying.", "error");
  }
  showToast(confirmation);
}

/** A page served over plain HTTP from another machine has no `navigator.clipboard`. */
function copyThroughEvent(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return isCopied;
}
