import { failure } from "@jtdkit/core";
import {
  Fault,
  faultFailure,
  findUtf8Fault,
  locator,
  maxDocumentBytes,
  megabyte,
  parseYaml,
  spotFinder,
} from "@jtdkit/files";
import { passByteOrderMark } from "../json/json-records.js";
import { encodingAdvice } from "../json/parse-bytes.js";
import { deliver, type Reading, skipOrThrow } from "../reading.js";

const marker = "\n---";

/** Reads the documents of a YAML file, with only one in memory at a time. */
export async function readYamlRecords(reading: Reading): Promise<void> {
  const { cursor } = reading;
  await cursor.fill(3);
  passByteOrderMark(cursor);
  while (!reading.stopped && !(cursor.ended && cursor.available === 0)) {
    const window = cursor.bytes.subarray(cursor.offset, cursor.end);
    const length = findNextDocument(window) ?? (cursor.ended ? window.length : undefined);
    if ((length ?? window.length) > maxDocumentBytes) {
      const message = `The YAML document is larger than the limit of ${maxDocumentBytes / megabyte} MB. Split it with "---", or write it as JSON.`;
      throw failure("record-too-large", message, {
        location: { file: reading.file, line: cursor.line },
      });
    }
    if (length) readDocuments(reading, window.subarray(0, length));
    else await cursor.fill(Math.min(2 * window.length, maxDocumentBytes) + 1);
  }
}

/** `---` at the start of a line always starts a document, together with directives before it. */
function findNextDocument(bytes: Buffer): number | undefined {
  for (let at = bytes.indexOf(marker); at >= 0; at = bytes.indexOf(marker, at + 1)) {
    const isMarker = (bytes[at + marker.length] ?? Infinity) <= 0x20;
    const endsInDirective = /^%[^\n]*$/.test(lastContentLine(bytes, at));
    if (isMarker && !endsInDirective) return at + 1;
  }
  return undefined;
}

function lastContentLine(bytes: Buffer, end: number): string {
  const lines = bytes.toString("latin1", Math.max(0, end - 1024), end).split("\n");
  return lines.findLast((line) => !/^\s*(#|$)/.test(line)) ?? "";
}

function readDocuments(reading: Reading, bytes: Buffer): void {
  const { cursor } = reading;
  const fragment = cursor.fragment(bytes.toString());
  try {
    const encodingFault = findUtf8Fault(bytes, encodingAdvice);
    if (encodingFault) throw encodingFault;
    const { exactIntegers } = reading.sink;
    for (const document of parseYaml(fragment.text, {
      kind: "data",
      uniqueKeys: false,
      exactIntegers,
    })) {
      deliver(reading, document.value, () => locator(spotFinder(fragment), () => document));
      if (reading.stopped) break;
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    skipOrThrow(reading, () => faultFailure(fragment, error));
  }
  cursor.pass(cursor.offset + bytes.length, fragment.text);
}
