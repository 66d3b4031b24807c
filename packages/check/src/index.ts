export { diffModes } from "./diff/change.js";
export { diffParsed } from "./diff/diff.js";
export { lintParsed } from "./lint/lint.js";
export * from "./public.js";
