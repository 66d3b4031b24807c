import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ParsedSchema } from "../schema/model.js";
import { parseSchema } from "../schema/parse-schema.js";

/**
 * The schema with the `x:checks` in its metadata read, for outputs that carry them with no flag.
 * While the extension is off, wrong checks are no error: they may be someone else's metadata.
 */
export function enableChecks(
  schema: ParsedSchema,
  warn: (warning: Diagnostic) => void,
): ParsedSchema {
  if (schema.extensions.includes("x:checks")) return schema;
  const result = parseSchema(schema.json, { extensions: [...schema.extensions, "x:checks"] });
  if (result.ok) return result.schema;
  for (const mistake of result.diagnostics) {
    const message = `${mistake.message} Until that is mended, all x:checks are left out.`;
    warn({ ...mistake, severity: "warning", message });
  }
  return schema;
}
