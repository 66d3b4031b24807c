import { type Diagnostic, isUnion, type ParsedSchema, quoteChoices } from "@jtdkit/core";

/** For work that was given no `ref`, and so is about to use a root that says nothing. */
export function emptyRootWarnings({ root, definitions }: ParsedSchema): Diagnostic[] {
  if (root.form !== "empty" || isUnion(root) || definitions.size === 0) return [];
  const message = `The root accepts anything. Choose a definition with --ref: ${quoteChoices([...definitions.keys()])}.`;
  return [{ severity: "warning", code: "root-empty", message }];
}
