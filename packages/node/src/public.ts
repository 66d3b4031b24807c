/** What `jtdkit/node` exports. The apps get more, from index.ts. */

export type { SchemaFile, SourcePointer } from "@jtdkit/files";
export { type LoadedSchema, type ReadSchemaOptions, readSchema } from "./read-schema.js";
