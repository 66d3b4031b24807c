/** What `jtdkit/infer` exports. The other packages of the workspace get more, from index.ts. */
export { addRecord, createSummary } from "./add.js";
export type { Note } from "./draft-schema.js";
export { guessHints } from "./guess/guess-hints.js";
export { type Sample, sampleOf } from "./guess/sample.js";
export { checkHints, type HintKind, type Hints } from "./hints.js";
export { type InferOptions, infer } from "./infer.js";
export { addItem, addSkeleton, type StreamedItems, startItems } from "./items.js";
export { mergeSummary } from "./merge.js";
export type { NumberType } from "./numbers.js";
export { summaryFromJson, summaryToJson } from "./stored.js";
export type { StoredSummary } from "./stored-layout.js";
export type { Summary } from "./summary.js";
export { type Inferred, type SchemaOptions, toSchema } from "./to-schema.js";
export type { SchemaChange } from "./update/plan.js";
export { type Widened, type WidenOptions, widenSchema } from "./update/widen-schema.js";
