export { addRecord, createSummary } from "./add.js";
export type { Note } from "./draft-schema.js";
export { guessHints } from "./guess/guess-hints.js";
export { type Sample, sampleOf, sampleSize } from "./guess/sample.js";
export {
  checkHints,
  groupHints,
  type Hint,
  type HintKind,
  type Hints,
  hintKinds,
  includesHint,
  listHints,
} from "./hints.js";
export { type InferOptions, infer } from "./infer.js";
export { addItem, addSkeleton, type StreamedItems, startItems } from "./items.js";
export { mergeSummary } from "./merge.js";
export type { NumberType } from "./numbers.js";
export type {
  JsonKind,
  Seen,
  SeenIntegers,
  SeenObjects,
  SeenStrings,
  Shape,
  Summary,
  Variant,
} from "./shape.js";
export { summaryFromJson, summaryToJson } from "./stored.js";
export type { StoredSummary } from "./stored-layout.js";
export { type Inferred, type SchemaOptions, toSchema } from "./to-schema.js";
