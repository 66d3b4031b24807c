import { formatPointer, nearMiss, quote } from "@jtdkit/core";
import { metadataKeys } from "../../metadata-keys.js";
import type { Rule } from "../rule.js";

export const metadataMisspelt: Rule = {
  id: "metadata-misspelt",
  purpose: "No metadata key is a misspelling of one that jtdkit reads.",
  *find({ nodes }) {
    for (const { pointer, metadata } of nodes) {
      for (const [key, value] of Object.entries(metadata)) {
        const meant = metadataKeys.has(key) ? undefined : intendedKey(key, value);
        if (meant === undefined) continue;
        yield {
          pointer: pointer + formatPointer(["metadata", key]),
          message: `The metadata key ${quote(key)} has no effect. Did you mean ${quote(meant)}?`,
        };
      }
    }
  },
};

/** Metadata is open to every convention, so this is stricter than a suggestion after an error. */
function intendedKey(key: string, value: unknown): string | undefined {
  // A prefix such as "x-" or "$" is there to set a key apart.
  if (/^(x[-_]|[^a-z])/i.test(key)) return undefined;
  const word = key.replace(/[-_ ]/g, "").toLowerCase();
  // In a short key another first letter makes another word, as "game" or "ioType".
  const candidates = [...metadataKeys]
    .filter(([known, { takes }]) => takes(value) && (known.length > 8 || known[0] === word[0]))
    .map(([known]) => known);
  return nearMiss(word, candidates, 1);
}
