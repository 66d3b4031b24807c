import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { isJsonObject } from "../json/json.js";
import { applyRules, type ParseOptions, type ParseResult } from "./apply-rules.js";
import type { ParsedSchema } from "./model.js";
import { describeRule } from "./schema-rules.js";

/**
 * Turns JSON into the typed model, or into every independent mistake that it holds.
 *
 * @example
 * const result = parseSchema({ type: "strng" });
 * if (!result.ok) console.error(result.diagnostics.map(formatDiagnostic).join("\n"));
 */
export function parseSchema(json: unknown, options: ParseOptions = {}): ParseResult {
  const clue = jsonSchemaClue(json);
  if (!clue) return applyRules(json, options, describeRule);
  const code = "json-schema";
  const message = describeRule(code, [clue]);
  return { ok: false, diagnostics: [{ severity: "error", code, message, pointer: "" }] };
}

/** As `parseSchema`, but a wrong schema throws a `DiagnosticError`. */
export function requireSchema(json: unknown, options?: ParseOptions): ParsedSchema {
  const result = parseSchema(json, options);
  if (result.ok) return result.schema;
  throw new DiagnosticError(result.diagnostics);
}

/** What gives a JSON Schema away, for the root of a document that is not JTD. */
function jsonSchemaClue(root: unknown): string | undefined {
  if (!isJsonObject(root)) return undefined;
  const { $schema, type, required } = root;
  if (typeof $schema === "string" && $schema.includes("json-schema.org")) return '"$schema"';
  if (type === "object" || type === "array") return `"type": "${type}"`;
  if (Array.isArray(required)) return '"required"';
  const keyword = ["$id", "$ref", "$defs", "oneOf", "anyOf", "allOf"].find((key) => key in root);
  return keyword && `"${keyword}"`;
}
