import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { type Extension, requireExtensions } from "../extensions/extensions.js";
import type { EmptyNode, ParsedSchema, RefNode, SchemaNode } from "./model.js";
import { readNodes } from "./read-node.js";
import type { Schema } from "./schema.js";
import type { DescribeRule, ReportRule, SchemaErrorCode } from "./schema-rules.js";

/** One mistake in a schema, with the JSON Pointer to it. */
export interface SchemaDiagnostic extends Diagnostic {
  readonly code: SchemaErrorCode;
  readonly pointer: string;
}

/** The options of `parseSchema` and `requireSchema`. */
export interface ParseOptions {
  readonly extensions?: readonly Extension[];
}

/** The model of a correct schema, or all the mistakes of a wrong one. */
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

/** Finds the refs that lead back to themselves with no array or object between, unions or not. */
function reportRefCycles(definitions: ReadonlyMap<string, SchemaNode>, report: ReportRule): void {
  const refsIn = (node?: SchemaNode): RefNode[] =>
    node?.form === "ref" ? [node] : ((node as EmptyNode | undefined)?.union?.flatMap(refsIn) ?? []);
  // A search with a stack of its own, because a chain of refs may be longer than the call stack.
  // A definition is in the chain for as long as it has a list of refs left.
  const refsLeft = new Map<string, RefNode[] | undefined>();
  const chain: string[] = [];
  const enter = (name: string): void => {
    if (refsLeft.has(name)) return;
    refsLeft.set(name, refsIn(definitions.get(name)));
    chain.push(name);
  };
  for (const start of definitions.keys()) {
    for (enter(start); chain.length; ) {
      const name = refsLeft.get(chain.at(-1) as string)?.pop()?.ref;
      if (name === undefined) refsLeft.set(chain.pop() as string, undefined);
      else if (!refsLeft.get(name)) enter(name);
      else {
        const cycle = [...chain.slice(chain.indexOf(name)), name];
        const first = refsIn(definitions.get(name)).find(({ ref }) => ref === cycle[1]);
        report("ref-cycle", `${first?.pointer}/ref`, cycle);
      }
    }
  }
}
