import { failure } from "@jtdkit/core";
import {
  Fault,
  faultFailure,
  findUtf8Fault,
  loadYamlParser,
  locator,
  maxDocumentBytes,
  megabyte,
  spotFinder,
  type YamlParser,
} from "@jtdkit/files";
import { skipByteOrderMark } from "../json/json-records.js";
import { encodingAdvice } from "../json/parse-bytes.js";
import { deliver, type Reader, skipOrThrow } from "../reader.js";

const marker = "---";
const byteOrderMark = "\xef\xbb\xbf";

/** Reads the documents of a YAML file, with only one in memory at a time. */
export async function readYamlRecords(reader: Reader): Promise<void> {
  const { cursor } = reader;
  const parseYaml = await loadYamlParser();
  await cursor.fill(3);
  skipByteOrderMark(cursor);
  while (!reader.stopped && !(cursor.ended && cursor.available === 0)) {
    const window = cursor.bytes.subarray(cursor.offset, cursor.end);
    const length = findNextDocument(window) ?? (cursor.ended ? window.length : undefined);
    if ((length ?? window.length) > maxDocumentBytes) {
      const message = `The YAML document is larger than the limit of ${maxDocumentBytes / megabyte} MB. Split it with "---", or write it as JSON.`;
      throw failure("record-too-large", message, {
        location: { file: reader.file, line: cursor.line },
      });
    }
    if (length) readDocuments(reader, window.subarray(0, length), parseYaml);
    else await cursor.fill(Math.min(2 * window.length, maxDocumentBytes) + 1);
  }
}

/** `---` at the start of a line always starts a document, together with directives before it. */
function findNextDocument(bytes: Buffer): number | undefined {
  for (let at = bytes.indexOf(marker); at >= 0; at = bytes.indexOf(marker, at + 1)) {
    const hasMark = bytes.toString("latin1", Math.max(0, at - 3), at) === byteOrderMark;
    const start = hasMark ? at - byteOrderMark.length : at;
    const isMarker = bytes[start - 1] === 0x0a && (bytes[at + marker.length] ?? Infinity) <= 0x20;
    if (isMarker && !/^(\xef\xbb\xbf)?%/.test(lastContentLine(bytes, start - 1))) return start;
  }
  return undefined;
}

function lastContentLine(bytes: Buffer, end: number): string {
  const lines = bytes.toString("latin1", Math.max(0, end - 1024), end).split("\n");
  return lines.findLast((line) => !/^\s*(#|$)/.test(line)) ?? "";
}

function readDocuments(reader: Reader, bytes: Buffer, parseYaml: YamlParser): void {
  const { cursor } = reader;
  const fragment = cursor.fragment(bytes.toString());
  try {
    const encodingFault = findUtf8Fault(bytes, encodingAdvice);
    if (encodingFault) throw encodingFault;
    const { exactIntegers } = reader.sink;
    for (const document of parseYaml(fragment.text, {
      kind: "data",
      uniqueKeys: false,
      exactIntegers,
    })) {
      deliver(reader, document.value, () => locator(spotFinder(fragment), () => document));
      if (reader.stopped) break;
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    skipOrThrow(reader, () => faultFailure(fragment, error));
  }
  cursor.skipTo(cursor.offset + bytes.length, fragment.text);
}
