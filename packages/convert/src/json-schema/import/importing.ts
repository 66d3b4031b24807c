import type {
  Checks,
  Diagnostic,
  DiagnosticCode,
  Extension,
  JsonObject,
  ReadonlySchema,
} from "@jtdkit/core";
import { loss } from "../../conversion.js";
import { defined } from "../../defined.js";
import type { Alternative, Expression } from "./model.js";
import { nodeAt, pointerOf, type SourceNode } from "./source/source-nodes.js";

/** Something that the user knows about the data, which lets an import be stricter than its source. */
export type Assumption = (typeof assumptions)[number];

export const assumptions = [
  "types",
  "formats",
  "utf-16",
  "int32",
  "int64",
  "tags",
  "patterns",
  "closed",
] as const;

/** The state of one import, which every step of it shares. */
export interface JsonSchemaImport {
  readonly assume: readonly Assumption[];
  readonly extensions: readonly Extension[];
  readonly sourceNames: boolean;
  /** Whether the source is an OpenAPI or Swagger document. */
  readonly isApi: boolean;
  /** What each schema with a `$ref`, and each entry of a discriminator's mapping, points at. */
  readonly targets: ReadonlyMap<SourceNode, SourceNode>;
  /** Every target of a `$ref`, and its ancestors. */
  readonly referenced: ReadonlySet<SourceNode>;
  /** The targets of more than one `$ref`. */
  readonly sharedTargets: ReadonlySet<SourceNode>;
  /** The schemas that extend each schema with a discriminator. */
  readonly subtypes: ReadonlyMap<SourceNode, readonly SourceNode[]>;
  readonly expressions: Map<SourceNode, Expression>;
  readonly alternatives: Map<Expression, readonly Alternative[]>;
  /** The targets of refs that lead back to themselves without entering the value. */
  readonly cyclic: Set<SourceNode>;
  /** The branches of each `oneOf` that no scalar or array fits twice. */
  readonly exclusiveBranches: Map<SourceNode, readonly (readonly Alternative[])[]>;
  /** What each alternative with an `if` was split into, by its key. */
  readonly splits: Map<string, readonly Alternative[]>;
  /** For each schema with an `if`, whether that took effect wherever the schema was used. */
  readonly conditions: Map<SourceNode, boolean>;
  /** The definition that each variant was copied from, with its tag if it gave several. */
  readonly variantOrigins: Map<JsonObject, { readonly place: SourceNode; readonly tag?: string }>;
  /** The metadata keys of each schema that have reached the result. */
  readonly carried: Map<SourceNode, Set<string>>;
  /** Only the first loss at each node is kept, because it names the cause. */
  readonly losses: Map<SourceNode, Diagnostic>;
}

/** A JTD form, with the checks that will go into its metadata. */
export interface CheckedForm extends ReadonlySchema {
  readonly checks?: Checks;
}

/**
 * Returns the schema for a member or an item. The object is filled in later, so do not read or
 * copy it.
 */
export type ConvertSubschema = (expression: Expression) => ReadonlySchema;

export function reportLoss(
  { losses }: JsonSchemaImport,
  place: SourceNode,
  code: DiagnosticCode,
  message: string,
): void {
  if (losses.has(place)) return;
  const { document, path } = place.file;
  const pointer = pointerOf(place);
  const location = document.locate?.(pointer) ?? (path ? { file: path } : undefined);
  losses.set(place, loss(code, message, location ? { pointer, location } : { pointer }));
}

/** Reports a keyword wherever the atoms of an alternative have it. */
export function reportKeywordLoss(
  importing: JsonSchemaImport,
  { atoms }: Alternative,
  keyword: string,
  code: DiagnosticCode,
  message: string,
): void {
  for (const { place, keywords } of atoms) {
    if (keyword in keywords) reportLoss(importing, nodeAt(place, keyword), code, message);
  }
}

/** Reports that a value may fit several branches of a schema's `oneOf`. */
export function reportOverlap(importing: JsonSchemaImport, place: SourceNode): void {
  const message = 'Read as "anyOf": a value may now fit more than one branch.';
  reportLoss(importing, nodeAt(place, "oneOf"), "union-widened", message);
}

/** What to add to the message of a loss that the extension `union` would avoid. */
export function unionAdvice({ extensions }: JsonSchemaImport): string {
  return extensions.includes("union") ? "" : " Pass --extension union to keep the branches.";
}

/** JTD's way to refuse every value: a union of no variants. */
export const rejectAll: CheckedForm = { discriminator: "type", mapping: {} };

export function isRejectAll({ mapping }: CheckedForm): boolean {
  return mapping !== undefined && Object.keys(mapping).length === 0;
}

/** A form as a schema, with its checks and its own metadata joined to what is given. */
export function withMetadata(
  { checks = {}, metadata: own = {}, ...form }: CheckedForm,
  given: JsonObject,
): JsonObject {
  const set = defined({ ...checks });
  // That format restricts a string, so only the form may set it.
  const isQuotedInteger = form.type === "string" && /^u?int64$/.test(String(given.format));
  const metadata = {
    ...(isQuotedInteger ? defined({ ...given, format: undefined }) : given),
    ...defined(own),
    ...(Object.keys(set).length > 0 && { "x:checks": set }),
  };
  return defined({ metadata: Object.keys(metadata).length > 0 ? metadata : undefined, ...form });
}
