export { type ChangeEntry, diffModes, diffReaders } from "./diff/change.js";
export { listChangesInSteps } from "./diff/diff.js";
export { lintParsed, lintParsedInSteps, lintSchemaInSteps } from "./lint/lint.js";
export * from "./public.js";
