/** What `jtdkit/node` exports. The apps get more, from index.ts. */

export type { NamedStream, SchemaFile, SourcePointer } from "@jtdkit/files";
export {
  type InferFilesOptions,
  type InferFilesResult,
  inferFiles,
  type SummarizeFilesOptions,
  type SummarizeFilesResult,
  summarizeFiles,
} from "./infer/infer-files.js";
export type { DataInput, InputOptions, InputTotals, Progress } from "./read-inputs.js";
export { type LoadedSchema, type ReadSchemaOptions, readSchema } from "./read-schema.js";
export {
  type RecordError,
  type RecordId,
  type ValidateFilesOptions,
  type ValidateFilesResult,
  validateFiles,
} from "./validate/validate-files.js";
