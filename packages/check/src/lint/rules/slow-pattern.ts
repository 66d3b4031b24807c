import { isJsonObject, isPattern, memoizeRecent, quote } from "@jtdkit/core";
import type { Rule } from "../rule.js";
import { findSlowText } from "../slow-texts.js";

export const slowPattern: Rule = {
  id: "slow-pattern",
  purpose: "No pattern can make a backtracking regex engine hang on a short string.",
  *find({ nodes }) {
    const slowTextOf = memoizeRecent((pattern) => findSlowText(pattern) ?? null);
    for (const { checks, metadata, pointer } of nodes) {
      // Generated code and docs carry the checks in metadata even while the extension is off.
      const inMetadata = metadata["x:checks"];
      const pattern = isJsonObject(inMetadata) ? inMetadata.pattern : checks?.pattern;
      const slow = isPattern(pattern) && slowTextOf(pattern);
      if (!slow) continue;
      const start = slow.prefix && `${quote(slow.prefix)}, then `;
      yield {
        pointer: `${pointer}${inMetadata === undefined ? "" : "/metadata"}/x:checks/pattern`,
        message: `The pattern ${quote(pattern)} can hang a program that runs it: it backtracks on ${start}${quote(slow.pump)} many times, then ${quote(slow.suffix)}. Rewrite it so that each string can match in only one way.`,
      };
    }
  },
};
