import type { Diagnostic } from "@jtdkit/core";
import type { FileSearch } from "./walk.js";

/** Whether a path that names nothing is meant as a pattern. */
export function isGlob(path: string): boolean {
  return /[*?[{]|[@+!]\(|\(.*\|/.test(path);
}

/** Loads the matcher only when a pattern needs it, which keeps start-up short. */
export async function loadGlob(): Promise<
  (search: FileSearch, pattern: string, folder?: string) => string[]
> {
  return (await import("./glob.js")).expandGlob;
}

export function noMatchError(pattern: string): Diagnostic {
  const message = "No file matches this pattern.";
  return { severity: "error", code: "input-unreadable", message, location: { file: pattern } };
}
