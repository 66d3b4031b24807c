import type { PatternMatcher } from "../extensions/checks.js";
import { memoizeRecent } from "../memoize.js";

/** The matcher for a `pattern`, made once. */
export const safeRegExp: (pattern: string) => PatternMatcher = /* @__PURE__ */ memoizeRecent(
  (pattern) => new RegExp(pattern),
);
