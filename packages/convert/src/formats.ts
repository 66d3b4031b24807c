import { compact } from "./compact/index.js";
import type { Format } from "./format.js";
import { go } from "./go/index.js";
import { graphql } from "./graphql/index.js";
import { jddf } from "./jddf/index.js";
import { jsonSchema } from "./json-schema/index.js";

/** Every format. The choices, the flags and the help of `jtd convert` follow from this list. */
export const formats: readonly Format[] = [jsonSchema, graphql, jddf, compact, go];
