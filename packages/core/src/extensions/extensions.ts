import { failure } from "../diagnostics/diagnostic.js";
import { describeValue, quoteChoices } from "../diagnostics/wording.js";

/** A rule beyond RFC 8927. Each is off until it is asked for. */
export type Extension = "x:checks" | "no-leap-seconds" | "no-empty-mappings" | "int64" | "union";

export const extensionNames: readonly Extension[] = [
  "x:checks",
  "no-leap-seconds",
  "no-empty-mappings",
  "int64",
  "union",
];

/** Checks names that come from a user. An unknown one throws a `DiagnosticError`. */
export function requireExtensions(names: readonly string[] = []): readonly Extension[] {
  for (const name of names) {
    if (!extensionNames.includes(name as Extension)) {
      throw failure(
        "extension-unknown",
        `Expected the extension ${quoteChoices(extensionNames)}, found ${describeValue(name)}.`,
      );
    }
  }
  return names as readonly Extension[];
}
