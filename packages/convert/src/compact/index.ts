import type { ParseOptions } from "@jtdkit/core";
import type { SchemaFormat } from "../format.js";
import { fromCompactDocument } from "./from-compact.js";

export const compactFormat: SchemaFormat = {
  id: "compact",
  from: {
    flags: {},
    convert: async (input, options: ParseOptions) =>
      fromCompactDocument(await input.document(), options),
  },
};
