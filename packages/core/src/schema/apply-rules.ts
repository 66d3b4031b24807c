import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { type Extension, requireExtensions } from "../extensions/extensions.js";
import type { ParsedSchema, SchemaNode } from "./model.js";
import { readNodes } from "./read-node.js";
import type { Schema } from "./schema.js";
import type { DescribeRule, ReportRule, SchemaErrorCode } from "./schema-rules.js";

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

/** Applies every rule. The caller words the mistakes, so that a bundle can leave out the advice. */
export function applyRules(
  json: unknown,
  options: ParseOptions,
  describe: DescribeRule,
): ParseResult {
  const extensions = requireExtensions(options.extensions);
  const diagnostics: SchemaDiagnostic[] = [];
  const report: ReportRule = (code, pointer, ...details) => {
    diagnostics.push({ severity: "error", code, message: describe(code, details), pointer });
  };
  const { root, definitions } = readNodes(json, extensions, report);
  reportRefCycles(definitions, report);
  return root && diagnostics.length === 0
    ? { ok: true, schema: { root, definitions, json: json as Schema, extensions } }
    : { ok: false, diagnostics };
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
