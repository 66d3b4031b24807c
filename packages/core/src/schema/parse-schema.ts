import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { applyRules, type ParseOptions, type ParseResult } from "./apply-rules.js";
import { jsonSchemaClue } from "./json-schema-clue.js";
import type { ParsedSchema } from "./model.js";
import { describeRule } from "./schema-rules.js";

/** Turns JSON into the typed model, or into every independent mistake that it holds. */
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
