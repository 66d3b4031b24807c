export { Guesser } from "./guess/guesser.js";
export { groupHints, type Hint, hintKinds, hintsExcept, listHints } from "./hints.js";
export { summarizeValues } from "./infer.js";
export * from "./public.js";
export { emptySummaryLike } from "./summary/merge.js";
export type {
  ObservedIntegers,
  ObservedObjects,
  ObservedType,
  ObservedValues,
  ObservedVariant,
} from "./summary/summary.js";
export { inferSwitches } from "./switches.js";
export { applyEdits, type SchemaEdit } from "./update/edits.js";
export { createWidener, type SchemaWidener } from "./update/widen-schema.js";
