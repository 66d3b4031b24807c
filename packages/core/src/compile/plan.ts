import { DiagnosticError } from "../diagnostics/diagnostic.js";
import { describeValue, didYouMean, quote } from "../diagnostics/wording.js";
import type { CheckContext } from "../extensions/checks.js";
import { isJsonObject, type JsonObject } from "../json/json.js";
import { tooDeep } from "../json/limits.js";
import { applyRules } from "../schema/apply-rules.js";
import { definitionOf, type ParsedSchema, type SchemaNode } from "../schema/model.js";
import type { SchemaErrorCode } from "../schema/schema-rules.js";
import type { Mismatch, ValidationConfig } from "../validate/mismatch.js";
import type { ProgramValueRules } from "../validate/program-values.js";
import { runValidator } from "../validate/validator.js";
import type { WalkOptions } from "../validate/walk.js";
import type { CompileOptions } from "./api.js";

/** A correct schema, and the options that decide which values it takes. */
export interface CompilePlan extends CompileOptions, ProgramValueRules {
  readonly schema: ParsedSchema;
  readonly root: SchemaNode;
  readonly regExp: CheckContext["regExp"];
}

export function createCompilePlan(json: unknown, options: CompileOptions): CompilePlan {
  const result = applyRules(ownKeywords(json), options, describeBriefly);
  if (!result.ok) throw new DiagnosticError(result.diagnostics);
  const { schema } = result;
  const root = options.ref === undefined ? schema.root : definitionOf(schema, options.ref);
  return {
    ...options,
    schema,
    root,
    regExp: options.regExp ?? RegExp,
    dates: options.timestamps === "date",
  };
}

/** A node, then each definition that its refs lead to. */
export function followRefs({ schema }: CompilePlan, start: SchemaNode): SchemaNode[] {
  const chain = [start];
  for (const node of chain) if (node.form === "ref") chain.push(definitionOf(schema, node.ref));
  return chain;
}

/** Under the option `defaults`, the JSON of a node's default or of the first along its refs. */
export function defaultValueOf(plan: CompilePlan, node: SchemaNode): unknown {
  if (!plan.defaults) return undefined;
  return followRefs(plan, node).find(({ metadata }) => metadata.default !== undefined)?.metadata
    .default;
}

/** Judges a value without generated code, from the root unless `more` has another start. */
export function interpret(
  plan: CompilePlan,
  value: unknown,
  config: ValidationConfig,
  onMismatch: (mismatch: Mismatch) => void,
  more?: Pick<WalkOptions, "start" | "sharedUnions">,
): void {
  const options = { program: plan, regExp: plan.regExp, tooDeep, ...more };
  runValidator(plan.schema.json, value, config, options, onMismatch);
}

/** Turns the rule's code into words, because the full sentences of `parseSchema` would bloat a bundle. */
function describeBriefly(code: SchemaErrorCode, details: readonly unknown[]): string {
  const [found, known] = details;
  if (code === "extension-off")
    return `Pass the option { extensions: ["${found}"] } to turn this extension on.`;
  const advice = code.endsWith("unknown") && didYouMean(found as string, known as string[]);
  const shown = (advice === false ? details.flat() : [found]).map(
    (detail) => ` ${typeof detail === "string" ? quote(detail) : describeValue(detail)}`,
  );
  return `Invalid schema: ${code.replaceAll("-", " ")}${shown.length ? `:${shown}` : ""}.${advice || ""}`;
}

/** A copy without prototypes, so that nothing added to `Object.prototype` reads as a keyword. */
function ownKeywords(json: unknown): unknown {
  const copies = new Map<object, JsonObject>();
  const copyOf = (object: unknown): unknown => {
    if (!Array.isArray(object) && !isJsonObject(object)) return object;
    if (!copies.has(object)) copies.set(object, Array.isArray(object) ? [] : Object.create(null));
    return copies.get(object);
  };
  const root = copyOf(json);
  // No recursion, since metadata may be of any depth, or contain itself.
  for (const [object, copy] of copies) {
    for (const [key, member] of Object.entries(object)) copy[key] = copyOf(member);
  }
  return root;
}
