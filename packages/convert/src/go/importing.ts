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
import type { Codec } from "./codecs.js";
import type { Package } from "./package.js";
import type { Named } from "./source/declarations.js";

/** The state of one import. */
export interface Importing {
  readonly source: Package;
  readonly codec: Codec;
  /** Whether the user named the tag, and so needs no word about the others. */
  readonly isTagChosen: boolean;
  readonly hasInt64: boolean;
  /** Gives the name of a declared type's definition, which is written later. */
  readonly define: (type: Named) => string;
  readonly losses: Map<string, Diagnostic>;
}

/** Reports a loss once, however often its place is embedded or instantiated. */
export function lose(
  { losses }: Importing,
  location: SourceLocation,
  code: DiagnosticCode,
  message: string,
): void {
  losses.set(`${formatLocation(location)} ${message}`, loss(code, message, { location }));
}

export function annotate(
  { metadata: own, ...form }: ReadonlySchema,
  entries: JsonObject,
): ReadonlySchema {
  const metadata = defined({ ...entries, ...own, ...defined(entries) });
  return Object.keys(metadata).length > 0 ? { metadata, ...form } : form;
}
