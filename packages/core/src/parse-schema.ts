import { type Diagnostic, DiagnosticError } from "./diagnostic.js";
import { type Extension, requireExtensions } from "./extensions.js";
import { isJsonObject } from "./json.js";
import { jsonSchemaClue } from "./json-schema-clue.js";
import type { ParsedSchema, SchemaNode } from "./model.js";
import { readDocument } from "./read-node.js";
import type { Schema } from "./schema.js";
import { type ReportRule, ruleMessages, type SchemaErrorCode } from "./schema-rules.js";

export interface SchemaDiagnostic extends Diagnostic {
  readonly code: SchemaErrorCode;
  readonly pointer: string;
}

export interface ParseOptions {
  readonly extensions?: readonly Extension[];
}

export type ParseResult =
  | { readonly ok: true; readonly schema: ParsedSchema }
  | { readonly ok: false; readonly diagnostics: readonly SchemaDiagnostic[] };

/** Turns JSON into the typed model, or into every independent mistake that it holds. */
export function parseSchema(json: unknown, options: ParseOptions = {}): ParseResult {
  const extensions = requireExtensions(options.extensions);
  const diagnostics: SchemaDiagnostic[] = [];
  const report: ReportRule = (code, pointer, ...details) => {
    diagnostics.push({ severity: "error", code, message: ruleMessages[code](...details), pointer });
  };
  const clue = jsonSchemaClue(json);
  if (clue) {
    report("json-schema", "", clue);
    return { ok: false, diagnostics };
  }
  const { root, definitions } = readDocument(json, {
    definitionNames: namesIn(json),
    extensions,
    report,
  });
  reportRefCycles(definitions, report);
  return root && diagnostics.length === 0
    ? { ok: true, schema: { root, definitions, json: json as Schema, extensions } }
    : { ok: false, diagnostics };
}

/** As `parseSchema`, but a wrong schema throws a `DiagnosticError`. */
export function requireSchema(json: unknown, options?: ParseOptions): ParsedSchema {
  const result = parseSchema(json, options);
  if (result.ok) return result.schema;
  throw new DiagnosticError(result.diagnostics);
}

function namesIn(root: unknown): Set<string> | undefined {
  const { definitions = {} } = isJsonObject(root) ? root : {};
  return isJsonObject(definitions) ? new Set(Object.keys(definitions)) : undefined;
}

function reportRefCycles(definitions: ReadonlyMap<string, SchemaNode>, report: ReportRule): void {
  const followed = new Set<string>();
  for (const start of definitions.keys()) {
    const chain: string[] = [];
    let name = start;
    let node = definitions.get(name);
    while (node?.form === "ref" && !followed.has(name)) {
      followed.add(name);
      chain.push(name);
      name = node.ref;
      node = definitions.get(name);
    }
    const cycleStart = chain.indexOf(name);
    if (node && cycleStart >= 0) {
      report("ref-cycle", `${node.pointer}/ref`, [...chain.slice(cycleStart), name]);
    }
  }
}
