export { displayName } from "./byte-source.js";
export { distinctFiles, type FileChange, findChanges, readExisting } from "./changes.js";
export { requireEncoding } from "./decode.js";
export { findInputs, type Input } from "./find-inputs.js";
export { maxDocumentBytes, megabyte } from "./limits.js";
export { refuseOverwriting } from "./overwrite-guard.js";
export { findUpwards, portablePath } from "./paths.js";
export type { Locate, Spot } from "./positions.js";
export {
  type DocumentOptions,
  isYamlName,
  parseDocument,
  readDocument,
  readSourceText,
  type SourceDocument,
  type SourceText,
} from "./read-document.js";
export { type ReadOptions, readRecords } from "./read-records.js";
export {
  locateDiagnostics,
  locateFailure,
  readSchema,
  type SchemaFile,
  stemOf,
} from "./read-schema.js";
export type {
  ReadTotals,
  RecordPlace,
  RecordSink,
  Sieve,
  StreamedArray,
} from "./record-sink.js";
export { type Scanning, startScanning } from "./scanning.js";
export { isStreamed } from "./streamed-values.js";
export { systemFailure } from "./system-failure.js";
export { whenReady } from "./when-ready.js";
export { holdInterrupts, type OutputFile, writeFiles } from "./write-files.js";
