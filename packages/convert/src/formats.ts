import { compactFormat } from "./compact/index.js";
import type { SchemaFormat } from "./format.js";
import { goFormat } from "./go/index.js";
import { graphqlFormat } from "./graphql/index.js";
import { jddfFormat } from "./jddf/index.js";
import { jsonSchemaFormat } from "./json-schema/index.js";

/** Every format. The choices, the flags and the help of `jtd convert` follow from this list. */
export const formats: readonly SchemaFormat[] = [
  jsonSchemaFormat,
  graphqlFormat,
  jddfFormat,
  compactFormat,
  goFormat,
];
