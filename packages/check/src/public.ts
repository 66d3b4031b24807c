/** What `jtdkit/check` exports. The other packages of the workspace get more, from index.ts. */
export type { Change, DiffMode, DiffReaders, Direction } from "./diff/change.js";
export { type DiffOptions, diffSchemas } from "./diff/diff.js";
export { jtdJsonSchema } from "./json-schema.js";
export { type LintFinding, type LintOptions, lintSchema } from "./lint/lint.js";
export type { LintTarget } from "./lint/rule.js";
export { lintRules } from "./lint/rules.js";
