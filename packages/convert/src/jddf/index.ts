import type { SchemaFormat } from "../format.js";
import { fromJddfDocument } from "./from-jddf.js";
import { parsedToJddf } from "./to-jddf.js";

export const jddfFormat: SchemaFormat = {
  id: "jddf",
  from: { flags: {}, convert: async (input) => fromJddfDocument(await input.document()) },
  to: { flags: {}, convert: parsedToJddf },
};
