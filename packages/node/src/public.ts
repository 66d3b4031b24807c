/** What `jtdkit/node` exports. The apps get more, from index.ts. */

export { readSchema, type SchemaFile } from "@jtdkit/files";
