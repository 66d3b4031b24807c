export { type ChangeEntry, diffModes, diffReaders } from "./diff/change.js";
export { listChanges } from "./diff/diff.js";
export { lintParsed } from "./lint/lint.js";
export * from "./public.js";
