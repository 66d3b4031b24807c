/** What `jtdkit/convert` exports. The other packages of the workspace get more, from index.ts. */
export { fromCompact } from "./compact/from-compact.js";
export type { Conversion, Document } from "./conversion.js";
export type { GoTag } from "./go/codecs.js";
export { type FromGoOptions, fromGo } from "./go/from-go.js";
export type { ReadPackage } from "./go/module.js";
export { fromGraphql, fromGraphqlEndpoint } from "./graphql/from-graphql.js";
export type { EndpointOptions, FromGraphqlOptions } from "./graphql/options.js";
export { fromJddf } from "./jddf/from-jddf.js";
export { toJddf } from "./jddf/to-jddf.js";
export type { Draft, JsonSchemaProfile } from "./json-schema/export/exporting.js";
export { type ToJsonSchemaOptions, toJsonSchema } from "./json-schema/export/to-json-schema.js";
export {
  type FromJsonSchemaOptions,
  fromJsonSchema,
  fromJsonSchemaFiles,
} from "./json-schema/import/from-json-schema.js";
export type { Assumption } from "./json-schema/import/importing.js";
export type { ReadFile } from "./json-schema/import/source/references.js";
