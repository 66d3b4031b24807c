import { failure } from "@jtdkit/core";
import { openSource } from "../bytes/byte-source.js";
import { fromChunks, type Read, toChunks } from "../bytes/chunks.js";
import { decode } from "../bytes/decode.js";
import { findUtf8Fault } from "../bytes/utf8.js";
import { maxDocumentBytes, megabyte } from "../limits.js";
import { documentFromText, isJsonDocument, type SourceDocument } from "../syntax/document.js";
import { loadYamlParser } from "../syntax/load-yaml.js";
import { faultFailure } from "../syntax/positions.js";

export interface DocumentOptions {
  /**
   * What the root is: a schema (the default), a map from names to schemas, or anything else.
   * It tells where YAML's `yes`, `no`, `on` and `off` are booleans.
   */
  readonly kind?: "schema" | "definitions" | "data";
  /** The code page to fall back on, for a file that is not Unicode. */
  readonly encoding?: string;
}

/** Reads a file, or stdin for `-`. Throws a `DiagnosticError` that names the cause and the place. */
export async function readDocument(
  path: string,
  options: DocumentOptions = {},
): Promise<SourceDocument> {
  const { file, text } = await readSourceText(path, options.encoding);
  return parseText(text, file, options);
}

export interface SourceText {
  /** The name to show in messages. */
  readonly file: string;
  readonly text: string;
}

/** As `readDocument`, for a file in any language. */
export async function readSourceText(path: string, encoding?: string): Promise<SourceText> {
  const { file, read, close } = await openSource(path);
  try {
    return { file, text: await readText(read, file, encoding) };
  } finally {
    close();
  }
}

/** As `readDocument`, for content already at hand. `file` names it and tells JSON from YAML. */
export async function parseDocument(
  content: string | Uint8Array,
  file: string,
  options: DocumentOptions = {},
): Promise<SourceDocument> {
  const read = await decodeBytes(Buffer.from(content), file);
  return parseText(await readText(read, file, options.encoding), file, options);
}

async function decodeBytes(bytes: Buffer, file: string, encoding?: string): Promise<Read> {
  return (await decode(fromChunks([bytes].values()), file, { encoding })).read;
}

async function readText(read: Read, file: string, encoding?: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of toChunks(read)) {
    size += chunk.length;
    if (size > maxDocumentBytes) {
      const message = `It is larger than the limit of ${maxDocumentBytes / megabyte} MB for a schema.`;
      throw failure("document-too-large", message, { location: { file } });
    }
    chunks.push(chunk);
  }
  const marked = Buffer.concat(chunks);
  const bytes = marked.subarray(marked.toString("hex", 0, 3) === "efbbbf" ? 3 : 0);
  const text = bytes.toString();
  const fault = findUtf8Fault(
    bytes,
    "Save the file as UTF-8, or name its encoding with --encoding.",
  );
  if (fault && encoding) return readText(await decodeBytes(bytes, file, encoding), file);
  if (fault) throw faultFailure({ file, line: 1, column: 1, text }, fault);
  return text;
}

async function parseText(
  text: string,
  file: string,
  { kind = "schema" }: DocumentOptions,
): Promise<SourceDocument> {
  const parseYaml = isJsonDocument(file, text) ? undefined : await loadYamlParser();
  return documentFromText(text, file, kind, parseYaml);
}
