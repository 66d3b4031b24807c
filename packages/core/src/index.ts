export {
  type DiagnosticCode,
  escapeControls,
  failure,
  formatLocation,
  inSourceOrder,
} from "./diagnostics/diagnostic.js";
export {
  createSuggester,
  describeValue,
  didYouMean,
  mostSuggestions,
  nearMiss,
  quote,
  quoteChoices,
  type Suggester,
} from "./diagnostics/wording.js";
export {
  type Bound,
  type Check,
  type CheckKind,
  type CheckName,
  type CheckOperator,
  type CheckRule,
  checkNames,
  checkRules,
  checksOf,
  describeCheck,
  failedChecks,
  isLowerBound,
  listChecks,
  measure,
  type SizeOf,
  sizeOf,
} from "./extensions/checks.js";
export { enableChecks } from "./extensions/enable-checks.js";
export { extensionNames, requireExtensions } from "./extensions/extensions.js";
export { int64Ranges, isInt64Type, toInt64 } from "./extensions/int64.js";
export { isPattern } from "./extensions/read-checks.js";
export { type Interruptible, runToEnd } from "./interruptible.js";
export {
  compareCodePoints,
  isExactNumber,
  isJsonObject,
  type JsonObject,
  ownMember,
} from "./json/json.js";
export { type JsonKind, jsonKinds, kindOfType, kindOfValue } from "./json/kinds.js";
export { maxDataDepth, maxSchemaDepth } from "./json/limits.js";
export { parsePointer } from "./json/pointer.js";
export { isJsonArray, type JsonArray, StreamedArray } from "./json/streamed-array.js";
export { instantOf, isLeapSecond, isTimestamp } from "./json/timestamp.js";
export { memoize, memoizeRecent } from "./memoize.js";
export { backtrack } from "./patterns/backtracker.js";
export { type PatternNode, parsePattern } from "./patterns/parse-pattern.js";
export * from "./public.js";
export {
  type Extent,
  explainEachNoValue,
  explainNoValue,
  findInhabited,
  type Inhabited,
} from "./schema/inhabited.js";
export {
  childrenOf,
  definitionOf,
  nodesOf,
  type Resolved,
  resolveRefs,
  unknownDefinition,
} from "./schema/model.js";
export {
  fitsType,
  integerRanges,
  isIntegerType,
  numberTypes,
  typeNames,
} from "./schema/primitives.js";
export { formOfKeyword } from "./schema/read-node.js";
export {
  type Alternatives,
  alternativesOf,
  isUnion,
  kindsOf,
  type UnionNode,
} from "./schema/unions.js";
export { singular } from "./text/singular.js";
export { describeMismatch } from "./validate/explain.js";
export { createMismatchFinder } from "./validate/finder/mismatch-finder.js";
export type { ErrorSite, Mismatch } from "./validate/mismatch.js";
export { mismatchesAt } from "./validate/node-mismatches.js";
export { forEachMismatch } from "./validate/validate.js";
export { unionOf, weightOf } from "./validate/visit-union.js";
