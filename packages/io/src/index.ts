export { type FileChange, findChanges } from "./changes.js";
export { type OutputFile, writeFiles } from "./write-files.js";
