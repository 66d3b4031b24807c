import { failure, maxSchemaDepth, parsePointer, type SourceLocation } from "@jtdkit/core";
import { openSource } from "../bytes/byte-source.js";
import { fromChunks, type Read, toChunks } from "../bytes/chunks.js";
import { decode } from "../bytes/decode.js";
import { findUtf8Fault } from "../bytes/utf8.js";
import { maxDocumentBytes, megabyte } from "../limits.js";
import { unpackedName } from "../paths.js";
import { findJsonFault, outlineJson } from "../syntax/json-syntax.js";
import { loadYamlParser } from "../syntax/load-yaml.js";
import {
  Fault,
  faultFailure,
  locator,
  type SourceOutline,
  spotFinder,
} from "../syntax/positions.js";

/** A schema or a config, read from JSON or YAML. */
export interface SourceDocument {
  readonly file: string;
  /** The aliases of one YAML anchor share one object, so change none of it. */
  readonly value: unknown;
  /** Where a member's key stands, or an item. For what is absent, where its parent does. */
  readonly locate: (pointer: string) => SourceLocation;
}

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

export function isYamlName(file: string): boolean {
  return /\.ya?ml$/i.test(unpackedName(file));
}

/** The name decides between JSON and YAML, and else the first character. */
export function isJsonDocument(file: string, text: string): boolean {
  return !isYamlName(file) && (/\.json$/i.test(file) || /^\s*[[{/`]/.test(text));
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

interface Content {
  readonly value: unknown;
  readonly outline: () => SourceOutline;
}

const empty = new Fault(0, "document-empty", "Expected JSON or YAML, found an empty file.");

async function parseText(
  text: string,
  file: string,
  { kind = "schema" }: DocumentOptions,
): Promise<SourceDocument> {
  const fragment = { file, line: 1, column: 1, text };
  const isJson = isJsonDocument(file, text);
  try {
    const { value, outline } = isJson ? jsonContent(text) : await yamlContent(text, kind);
    const locate = locator(spotFinder(fragment), outline);
    return {
      file,
      value,
      locate: (pointer) => locate(parsePointer(pointer) ?? [], "key").location,
    };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    if (error.code !== "data-too-deep" || kind === "data") throw faultFailure(fragment, error);
    const message = `The schema nests deeper than the limit of ${maxSchemaDepth} levels.`;
    throw faultFailure(fragment, new Fault(error.offset, "schema-too-deep", message));
  }
}

function jsonContent(text: string): Content {
  const fault = text.trim() === "" ? empty : findJsonFault(text, { uniqueKeys: true });
  if (fault) throw fault;
  return { value: JSON.parse(text), outline: () => outlineJson(text) };
}

async function yamlContent(
  text: string,
  kind: Required<DocumentOptions>["kind"],
): Promise<Content> {
  const parseYaml = await loadYamlParser();
  const [first, second] = parseYaml(text, { kind, uniqueKeys: true });
  if (!first) throw empty;
  if (second) throw new Fault(second.start, "yaml-syntax", "Expected one document, found another.");
  return { value: first.value, outline: () => first };
}
