export type { Change, DiffMode, Direction } from "./diff/change.js";
export { type DiffOptions, diffParsed, diffSchemas } from "./diff/diff.js";
