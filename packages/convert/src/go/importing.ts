import type {
  Diagnostic,
  DiagnosticCode,
  JsonObject,
  ReadonlySchema,
  SourceLocation,
} from "@jtdkit/core";
import { formatLocation } from "@jtdkit/core";
import { loss } from "../conversion.js";
import { defined } from "../defined.js";
import type { TagConventions } from "./codecs.js";
import type { GoPackage } from "./package.js";
import type { TypeReference } from "./source/declarations.js";

/** The state of one import, which every step of it shares. */
export interface GoImport {
  readonly source: GoPackage;
  readonly codec: TagConventions;
  /** Whether the user chose the tag. If so, other tags that disagree are not reported. */
  readonly isTagChosen: boolean;
  readonly hasInt64: boolean;
  readonly hasUnions: boolean;
  /** Gives the name of a declared type's definition, which is written later. */
  readonly define: (type: TypeReference) => string;
  readonly losses: Map<string, Diagnostic>;
}

/** Reports a loss once, however often its place is embedded or instantiated. */
export function reportGoLoss(
  { losses }: GoImport,
  location: SourceLocation,
  code: DiagnosticCode,
  message: string,
): void {
  losses.set(`${formatLocation(location)} ${message}`, loss(code, message, { location }));
}

export function annotateSchema(
  { metadata: own, ...form }: ReadonlySchema,
  entries: JsonObject,
): ReadonlySchema {
  const metadata = defined({ ...entries, ...own, ...defined(entries) });
  return Object.keys(metadata).length > 0 ? { metadata, ...form } : form;
}
