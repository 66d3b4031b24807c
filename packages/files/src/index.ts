export {
  type ByteInput,
  type ByteSource,
  type ByteSourceOptions,
  displayName,
  type NamedStream,
  openSource,
  type PlainFile,
  readAt,
} from "./bytes/byte-source.js";
export type { Read } from "./bytes/chunks.js";
export { requireEncoding } from "./bytes/decode.js";
export { releaseBuffer, takeBuffer } from "./bytes/spare-buffers.js";
export { findUtf8Fault } from "./bytes/utf8.js";
export { whenReady } from "./bytes/when-ready.js";
export {
  type DocumentOptions,
  parseDocument,
  readDocument,
  readSourceText,
  type SourceText,
} from "./documents/read-document.js";
export {
  locateDiagnostics,
  locateFailure,
  readSchemaFile,
  requireSchemaFile,
  type SchemaFile,
  type SourcePointer,
  stemOf,
} from "./documents/read-schema.js";
export { type EditedDocument, editDocument, editText } from "./editing/edit-document.js";
export { findInputs } from "./finding/find-inputs.js";
export { isGlob, loadGlob, noMatchError } from "./finding/patterns.js";
export { disk, type SourceTree } from "./finding/source-tree.js";
export { walkFiles } from "./finding/walk.js";
export { loadGit } from "./git/load-git.js";
export type { RevisionTrees } from "./git/open-revision.js";
export { maxDocumentBytes, megabyte } from "./limits.js";
export {
  existingFolderOf,
  findUpwards,
  isInside,
  isSameFile,
  orNothing,
  portablePath,
  realPath,
  statOf,
} from "./paths.js";
export { configName, workspaceName } from "./project-names.js";
export { isYamlName, type SourceDocument } from "./syntax/document.js";
export { findInJson } from "./syntax/find-in-json.js";
export { findJsonFault, outlineJson, trailingComma } from "./syntax/json-syntax.js";
export { loadYamlParser } from "./syntax/load-yaml.js";
export type { Locate, Spot } from "./syntax/positions.js";
export {
  Fault,
  type Fragment,
  faultFailure,
  lastAtMost,
  locator,
  type SourceOutline,
  spotFinder,
} from "./syntax/positions.js";
export type { YamlParser } from "./syntax/yaml.js";
export { systemFailure } from "./system-failure.js";
export { unpackedName } from "./unpacked-name.js";
export { distinctFiles, type FileChange, findChanges, readExisting } from "./writing/changes.js";
export { formatSchema, type OutputFormat, outputFormats } from "./writing/format-schema.js";
export { holdInterrupts, interruptsReleased } from "./writing/interrupts.js";
export { findCaseClashes } from "./writing/letter-case.js";
export { refuseOverwriting, refuseOverwritingInput } from "./writing/overwrite-guard.js";
export {
  findReplacedTypes,
  replacementWarning,
  type SchemaOrigin,
} from "./writing/replaced-types.js";
export { clearTemporaryFiles, temporaryPath } from "./writing/temporary-files.js";
export { isWritable, type OutputFile, writeFiles } from "./writing/write-files.js";
