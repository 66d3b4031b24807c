import { type Diagnostic, extensionNames, parseSchema, quote } from "@jtdkit/core";
import { errorAt, type Part, partOf } from "../part.js";

/**
 * Read as definitions, a file that is one correct schema has a mistake in nearly every key.
 * This replaces those errors with one that names the cause.
 */
export function blameWholeSchemas(
  mistakes: readonly Diagnostic[],
  definitions: readonly Part[],
): Diagnostic[] {
  const failed = new Set(mistakes.map(({ location }) => location?.file));
  const errors = new Map<string | undefined, Diagnostic>();
  for (const { document, pointer } of definitions) {
    const isRoot = pointer.startsWith("/definitions/");
    if (isRoot || !failed.delete(document.file)) continue;
    if (!parseSchema(document.value, { extensions: extensionNames }).ok) continue;
    const message = `Expected names that map to schemas, found one whole schema, whose keyword ${quote(pointer.slice(1))} was read as a name. Put it under a name, or make this file the "rootSchemaPath".`;
    errors.set(document.file, errorAt(partOf(document), "definitions-unnamed", message));
  }
  return [...errors.values(), ...mistakes.filter(({ location }) => !errors.has(location?.file))];
}
