export { type Change, type DiffMode, type Direction, diffModes } from "./diff/change.js";
export { type DiffOptions, diffParsed, diffSchemas } from "./diff/diff.js";
export { jtdJsonSchema } from "./json-schema.js";
export { type LintFinding, type LintOptions, lintParsed, lintSchema } from "./lint/lint.js";
export type { LintTarget } from "./lint/rule.js";
export { lintRules } from "./lint/rules.js";
