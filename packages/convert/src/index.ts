export type {
  ConversionInput,
  Exporter,
  FormatFlag,
  FormatFlags,
  Importer,
  SchemaFormat,
} from "./format.js";
export { formats } from "./formats.js";
export { goInitialisms } from "./go/field-name.js";
export { drafts, profiles } from "./json-schema/export/exporting.js";
export { parsedToJsonSchema } from "./json-schema/export/to-json-schema.js";
export { jsonSchemaFormat } from "./json-schema/index.js";
export * from "./public.js";
