export { type FileChange, findChanges } from "./changes.js";
export {
  type DocumentOptions,
  parseDocument,
  readDocument,
  type SourceDocument,
} from "./read-document.js";
export { locateDiagnostics, readSchema, type SchemaFile, schemaOf } from "./read-schema.js";
export { type OutputFile, writeFiles } from "./write-files.js";
