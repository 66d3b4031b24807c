/** Reads the text of the data pane as records, and checks them against a schema. */
import {
  createSuggester,
  type Diagnostic,
  describeMismatch,
  forEachMismatch,
  isJsonObject,
  type ParsedSchema,
  parseExactJson,
} from "@jtdkit/core";
import {
  endOfJsonValue,
  Fault,
  isJsonDocument,
  isYamlName,
  type Locate,
  locator,
  outlineJson,
  parseYaml,
  spotFinder,
} from "@jtdkit/files/portable";
import { mostProblems } from "../protocol.js";

/** One record, which finds the places of its parts only when asked. */
export interface SampleRecord {
  readonly value: unknown;
  readonly locate: Locate;
}

/** The records of a text, and what could not be read. */
export interface SampleData {
  readonly language: "json" | "yaml";
  readonly records: readonly SampleRecord[];
  readonly faults: readonly Diagnostic[];
  /** Whether the records can be used. In JSON Lines, a line that cannot be read is skipped. */
  readonly isUsable: boolean;
}

type SpotAt = ReturnType<typeof spotFinder>;

/** Reads JSON, a sequence of JSON values, or YAML documents. */
export function readSampleData(text: string, name: string, exactIntegers: boolean): SampleData {
  const spotAt = spotFinder({ file: name, line: 1, column: 1, text });
  const json = isYamlName(name) ? undefined : readJson(text, spotAt, exactIntegers);
  if (json && (json.isUsable || isJsonDocument("", text))) return json;
  const records: SampleRecord[] = [];
  try {
    for (const document of parseYaml(text, { kind: "data", uniqueKeys: false, exactIntegers })) {
      records.push({ value: document.value, locate: locator(spotAt, () => document) });
    }
    return { language: "yaml", records, faults: [], isUsable: true };
  } catch (error) {
    return { language: "yaml", records, faults: [faultAt(error, spotAt)], isUsable: false };
  }
}

function readJson(text: string, spotAt: SpotAt, exactIntegers: boolean): SampleData {
  const records: SampleRecord[] = [];
  const faults: Diagnostic[] = [];
  // biome-ignore lint/suspicious/noControlCharactersInRegex: RS separates the records of RFC 7464.
  const content = /[^ \t\r\n\x1e\ufeff]/g;
  let isOneALine = true;
  for (let next = content.exec(text); next; next = content.exec(text)) {
    const start = next.index;
    try {
      content.lastIndex = endOfJsonValue(text, start);
      const source = text.slice(start, content.lastIndex);
      isOneALine &&= !source.includes("\n");
      records.push({
        value: exactIntegers ? parseExactJson(source) : JSON.parse(source),
        locate: locator(
          (offset) => spotAt(start + offset),
          () => outlineJson(source),
        ),
      });
    } catch (error) {
      faults.push(faultAt(error, spotAt));
      content.lastIndex = text.indexOf("\n", start) + 1 || text.length;
      // In JSON Lines the next line starts a record. In other text, it is more of the same value.
      isOneALine &&= /^\n*([[{]|$)/.test(text.slice(content.lastIndex));
      if (!isOneALine || faults.length === mostProblems) {
        return { language: "json", records, faults, isUsable: false };
      }
    }
  }
  const isUsable = faults.length === 0 || (isOneALine && records.some(isContainer));
  return { language: "json", records, faults, isUsable };
}

function isContainer({ value }: SampleRecord): boolean {
  return Array.isArray(value) || isJsonObject(value);
}

function faultAt(error: unknown, spotAt: SpotAt): Diagnostic {
  if (!(error instanceof Fault)) throw error;
  const { code, message, offset } = error;
  return { severity: "error", code, message, location: spotAt(offset).location };
}

/** Whether the data is one JSON Schema or OpenAPI document. Few records have these keys. */
export function holdsJsonSchema({ records }: SampleData): boolean {
  const root = records.length === 1 ? records[0]?.value : undefined;
  if (!isJsonObject(root)) return false;
  const { $schema, type, properties, items, $defs, info, oneOf, anyOf, allOf } = root;
  return (
    (typeof $schema === "string" && $schema.includes("json-schema.org")) ||
    (("openapi" in root || "swagger" in root) && isJsonObject(info)) ||
    (type === "object" && isJsonObject(properties)) ||
    (type === "array" && isJsonObject(items)) ||
    isJsonObject($defs) ||
    [oneOf, anyOf, allOf].some(Array.isArray)
  );
}

/** Counts the invalid records, and locates the first errors. */
export function checkSampleData(
  { records }: SampleData,
  { json, extensions }: ParsedSchema,
): { readonly invalid: number; readonly errors: readonly Diagnostic[] } {
  const errors: Diagnostic[] = [];
  const suggest = createSuggester();
  let invalid = 0;
  for (const { value, locate } of records) {
    let isValid = true;
    forEachMismatch(json, value, { extensions, maxErrors: mostProblems }, (mismatch) => {
      isValid = false;
      if (errors.length === mostProblems) return;
      const { code, instancePath } = mismatch;
      const { location } = locate(instancePath, code === "property-unknown" ? "key" : "value");
      const message = describeMismatch(mismatch, suggest);
      errors.push({ severity: "error", code, message, location });
    });
    if (!isValid) invalid++;
  }
  return { invalid, errors };
}
