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
import type { Alternative } from "./alternatives.js";
import type { Expression } from "./expression.js";
import { inside, type Place, pointerOf } from "./places.js";

/** Something that the user vouches for, so that an import may be stricter than its source. */
export type Assumption = "types" | "formats" | "utf-16" | "int32" | "int64";

export const assumptions: readonly Assumption[] = ["types", "formats", "utf-16", "int32", "int64"];

/** The state of one import. */
export interface Importing {
  readonly assume: readonly Assumption[];
  readonly extensions: readonly Extension[];
  /** What each schema with a `$ref` points at. */
  readonly targets: ReadonlyMap<Place, Place>;
  /** Each target, and all that holds one. */
  readonly referenced: ReadonlySet<Place>;
  readonly expressions: Map<Place, Expression>;
  readonly alternatives: Map<Expression, readonly Alternative[]>;
  /** The targets of refs that lead back to themselves without entering the value. */
  readonly cyclic: Set<Place>;
  /** The metadata keys of each schema that have reached the result. */
  readonly carried: Map<Place, Set<string>>;
  /** One for each place: the first, since it names the cause. */
  readonly losses: Map<Place, Diagnostic>;
}

/** A JTD form, with the checks that will go into its metadata. */
export interface Form extends ReadonlySchema {
  readonly checks?: Checks;
}

/** Gives the schema for a member or an item. It is filled in later, so only put it in place. */
export type Convert = (expression: Expression) => ReadonlySchema;

export function lose(
  { losses }: Importing,
  place: Place,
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
export function loseKeyword(
  importing: Importing,
  { atoms }: Alternative,
  keyword: string,
  code: DiagnosticCode,
  message: string,
): void {
  for (const { place, keywords } of atoms) {
    if (keyword in keywords) lose(importing, inside(place, keyword), code, message);
  }
}

/** JTD's way to refuse every value: a union of no variants. */
export const noValue: Form = { discriminator: "type", mapping: {} };

/** A form as a schema, with its checks and its own metadata joined to what is given. */
export function withMetadata(
  { checks = {}, metadata: own = {}, ...form }: Form,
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
