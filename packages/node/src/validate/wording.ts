import { createSuggester, describeMismatch, type ErrorSite, type Mismatch } from "@jtdkit/core";

/** Gives the message of an error. */
export type Wording = (mismatch: Mismatch) => string;

/** For one run. An error that repeats the last at its place in the schema reuses that message. */
export function createWording(): Wording {
  const suggest = createSuggester();
  const lastAt = new Map<ErrorSite, { path: readonly string[]; found: unknown; message: string }>();
  return (mismatch) => {
    const { site, code, instancePath } = mismatch;
    // The message for a missing property says nothing of the object that lacks it.
    const found = code === "property-missing" ? undefined : mismatch.found;
    // Strings and objects seldom repeat, and keeping one could keep a whole record in memory.
    const isSmall = found === null || (typeof found !== "object" && typeof found !== "string");
    if (!site || !isSmall) return describeMismatch(mismatch, suggest);
    const last = lastAt.get(site);
    if (last && last.found === found && isSamePath(last.path, instancePath)) return last.message;
    const message = describeMismatch(mismatch, suggest);
    lastAt.set(site, { path: instancePath.slice(), found, message });
    return message;
  };
}

function isSamePath(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((token, index) => token === right[index]);
}
