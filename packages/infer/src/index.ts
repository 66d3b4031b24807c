export { sampleSize } from "./guess/sample.js";
export { groupHints, type Hint, hintKinds, includesHint, listHints } from "./hints.js";
export * from "./public.js";
export type {
  ObservedIntegers,
  ObservedObjects,
  ObservedType,
  ObservedValues,
  ObservedVariant,
} from "./summary.js";
export { applyEdits, type SchemaEdit } from "./update/edits.js";
export { createWidener, type SchemaWidener } from "./update/widen-schema.js";
