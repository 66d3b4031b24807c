export { type CheckName, checksOf, failedChecks } from "./checks.js";
export { escapeControls, failure, formatLocation, inSourceOrder } from "./diagnostic.js";
export { describeMismatch } from "./explain.js";
export { extensionNames, requireExtensions } from "./extensions.js";
export {
  type Extent,
  explainEachNoValue,
  explainNoValue,
  findInhabited,
  type Inhabited,
} from "./inhabited.js";
export { int64Ranges, isInt64Type } from "./int64.js";
export {
  compareCodePoints,
  isExactNumber,
  isJsonObject,
  type JsonObject,
  ownMember,
} from "./json.js";
export { maxDataDepth, maxSchemaDepth } from "./limits.js";
export type { Mismatch } from "./mismatch.js";
export {
  childrenOf,
  definitionOf,
  nodesOf,
  type Resolved,
  resolveRefs,
  unknownDefinition,
} from "./model.js";
export { mismatchesAt } from "./node-mismatches.js";
export { parsePointer } from "./pointer.js";
export { integerRanges, isIntegerType, numberTypes, typeNames } from "./primitives.js";
export * from "./public.js";
export { formOfKeyword } from "./read-node.js";
export { remembered } from "./remembered.js";
export { instantOf, isLeapSecond, isTimestamp } from "./timestamp.js";
export { forEachMismatch } from "./validate.js";
export { withChecks } from "./with-checks.js";
export {
  describeValue,
  didYouMean,
  mostSuggestions,
  nearMiss,
  quote,
  quoteChoices,
} from "./wording.js";
