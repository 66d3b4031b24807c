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
