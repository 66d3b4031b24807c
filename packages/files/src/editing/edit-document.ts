import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { DiagnosticError, failure } from "@jtdkit/core";
import { type DocumentOptions, parseDocument, readSourceText } from "../documents/read-document.js";
import { isJsonDocument } from "../syntax/document.js";
import { systemFailure } from "../system-failure.js";
import { encodingOf } from "./encode-text.js";
import type { SyntaxNode } from "./syntax-tree.js";

/** A file with its text changed, ready for `writeFiles`. */
export interface EditedDocument {
  readonly path: string;
  readonly previous: string;
  readonly text: string;
  /** The text in the file's own encoding. */
  readonly content: Uint8Array;
}

/**
 * Gives the new text of a JSON or YAML file whose value `change` alters, and writes nothing.
 * Comments, layout, line endings and the encoding stay.
 */
export async function editDocument(
  path: string,
  change: (value: unknown) => unknown,
  options: DocumentOptions = {},
): Promise<EditedDocument> {
  const { text: previous } = await readSourceText(path, options.encoding);
  const changed = change((await parseDocument(previous, path, { kind: options.kind })).value);
  const { encode, asciiOnly } = await encodingOf(readBytes(path), options.encoding);
  const parsed = await parseForEditing(previous, path);
  const wanted = (await import("./anchors.js")).withTemplatesChanged(parsed.root, changed);
  const text = parsed.rewrite(wanted, asciiOnly);
  const content = encode(text);
  // Reading the result back makes sure that a mistake of ours cannot spoil the file.
  const readBack = await parseDocument(content, path, options).catch((error) => {
    if (!(error instanceof DiagnosticError)) throw error;
  });
  if (!isDeepStrictEqual(readBack?.value, wanted)) {
    const message =
      "The changes cannot be written into this file as it is laid out, so it is left as it was. Make them by hand.";
    throw failure("edit-impossible", message, { location: { file: path } });
  }
  return { path, previous, text, content };
}

/** The text of a document, changed as little as lets it hold `wanted`. `file` tells its language. */
export async function editText(text: string, file: string, wanted: unknown): Promise<string> {
  return (await parseForEditing(text, file)).rewrite(wanted, false);
}

async function parseForEditing(
  text: string,
  file: string,
): Promise<{ root: SyntaxNode; rewrite: (wanted: unknown, asciiOnly: boolean) => string }> {
  const language = isJsonDocument(file, text) ? "json" : "yaml";
  const { rewriteText } = await import("./rewrite-text.js");
  const parse =
    language === "json"
      ? (await import("./syntax-tree.js")).jsonSyntaxTree
      : (await import("./yaml-syntax-tree.js")).yamlSyntaxTree;
  // A file with mixed line endings keeps each, and new lines end in a line feed.
  const endings = new Set(text.match(/\r\n?|\n/g));
  const [ending = "\n"] = endings.size === 1 ? endings : [];
  const source = text.replaceAll(ending, "\n");
  const root = parse(source);
  return {
    root,
    rewrite: (wanted, asciiOnly) =>
      rewriteText(source, root, wanted, { language, asciiOnly }).replaceAll("\n", ending),
  };
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw systemFailure("read", path, error);
  }
}
