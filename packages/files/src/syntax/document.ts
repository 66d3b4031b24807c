import { maxSchemaDepth, parsePointer, type SourceLocation } from "@jtdkit/core";
import { unpackedName } from "../unpacked-name.js";
import { findJsonFault, outlineJson } from "./json-syntax.js";
import { Fault, faultFailure, locator, type SourceOutline, spotFinder } from "./positions.js";
import type { YamlOptions, YamlParser } from "./yaml.js";

/** A schema or a config, read from JSON or YAML. */
export interface SourceDocument {
  readonly file: string;
  /** The aliases of one YAML anchor share one object, so change none of it. */
  readonly value: unknown;
  /** Where a member's key stands, or an item. For what is absent, where its parent does. */
  readonly locate: (pointer: string) => SourceLocation;
}

export function isYamlName(file: string): boolean {
  return /\.ya?ml$/i.test(unpackedName(file));
}

/** The name decides between JSON and YAML, and else the first character. */
export function isJsonDocument(file: string, text: string): boolean {
  return !isYamlName(file) && (/\.json$/i.test(file) || /^\s*[[{/`]/.test(text));
}

interface Content {
  readonly value: unknown;
  readonly outline: () => SourceOutline;
}

const empty = new Fault(0, "document-empty", "Expected JSON or YAML, found an empty file.");

/**
 * Parses a text as YAML if it is given the parser, and else as JSON. Throws a `DiagnosticError`
 * that names the cause and the place.
 */
export function documentFromText(
  text: string,
  file: string,
  kind: YamlOptions["kind"],
  parseYaml?: YamlParser,
): SourceDocument {
  const fragment = { file, line: 1, column: 1, text };
  try {
    const { value, outline } = parseYaml ? yamlContent(text, kind, parseYaml) : jsonContent(text);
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

function yamlContent(text: string, kind: YamlOptions["kind"], parseYaml: YamlParser): Content {
  const [first, second] = parseYaml(text, { kind, uniqueKeys: true });
  if (!first) throw empty;
  if (second) throw new Fault(second.start, "yaml-syntax", "Expected one document, found another.");
  return { value: first.value, outline: () => first };
}
