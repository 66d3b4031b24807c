import type { Format } from "../format.js";
import { fromCompactDocument } from "./from-compact.js";

export const compact: Format = {
  id: "compact",
  from: { flags: {}, convert: async (input) => fromCompactDocument(await input.document()) },
};
