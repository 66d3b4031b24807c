export { sampleSize } from "./guess/sample.js";
export { groupHints, type Hint, hintKinds, includesHint, listHints } from "./hints.js";
export * from "./public.js";
export type { Seen, SeenIntegers, SeenObjects, Shape, Variant } from "./shape.js";
