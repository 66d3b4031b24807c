/** What `jtdkit/infer` exports. The other packages of the workspace get more, from index.ts. */
export { guessHints } from "./guess/guess-hints.js";
export { type GuessOptions, type Sample, sampleOf } from "./guess/sample.js";
export { checkHints, type HintKind, type Hints } from "./hints.js";
export { type InferOptions, infer } from "./infer.js";
export type { NumberType } from "./numbers.js";
export { type Inferred, type SchemaOptions, toSchema } from "./schema/to-schema.js";
export type { Note } from "./schema/write-schema.js";
export { addRecord, createSummary, type SummaryOptions } from "./summary/add.js";
export { addItem, addSkeleton, type StreamedItems, startItems } from "./summary/items.js";
export { mergeSummary } from "./summary/merge.js";
export { summaryFromJson, summaryToJson } from "./summary/stored.js";
export type { StoredSummary } from "./summary/stored-layout.js";
export type { Summary } from "./summary/summary.js";
export type { SchemaChange } from "./update/plan.js";
export { type Widened, type WidenOptions, widenSchema } from "./update/widen-schema.js";
