/** What `jtdkit/node` exports. The apps get more, from index.ts. */

export type { NamedStream, SchemaFile, SourcePointer } from "@jtdkit/files";
export { type FileChange, formatSchema, type OutputFile, type OutputFormat } from "@jtdkit/files";
export { convertFile } from "./convert/convert-file.js";
export type { ConvertFileOptions, ConvertFileResult } from "./convert/options.js";
export { diffFiles, diffRevision } from "./diff/diff-files.js";
export type { LocatedChange } from "./diff/located-changes.js";
export type { DiffFilesOptions, DiffResult } from "./diff/options.js";
export type { Waiver } from "./diff/waivers.js";
export {
  type ElmPortFilesOptions,
  type ElmPortFilesResult,
  generateElmPortFiles,
} from "./elm-ports/elm-port-files.js";
export { generateFiles } from "./generate/generate-files.js";
export type {
  GenerateFilesOptions,
  GenerateFilesResult,
  TargetOutput,
  TargetOutputOptions,
} from "./generate/options.js";
export {
  type InferFilesOptions,
  type InferFilesResult,
  inferFiles,
  type SummarizeFilesOptions,
  type SummarizeFilesResult,
  summarizeFiles,
} from "./infer/infer-files.js";
export { lintFiles } from "./lint/lint-files.js";
export type { LintFilesOptions, LintResult } from "./lint/options.js";
export type { DataInput, InputOptions, InputTotals, Progress } from "./read-inputs.js";
export { type LoadedSchema, type ReadSchemaOptions, readSchema } from "./read-schema.js";
export {
  type UpdateChange,
  type UpdatedFile,
  type UpdateSchemaOptions,
  type UpdateSchemaResult,
  updateSchema,
} from "./update/update-schema.js";
export type { ErrorCause } from "./validate/causes.js";
export {
  type RecordError,
  type RecordId,
  type ValidateFilesOptions,
  type ValidateFilesResult,
  validateFiles,
} from "./validate/validate-files.js";
export type { WriteGeneratedOptions, WriteGeneratedResult } from "./write/write-generated.js";
export { type WriteSchemaOptions, writeSchema } from "./write/write-schema.js";
