export { type CheckName, checksOf, failedChecks } from "./checks.js";
export type { Compiled, CompileOptions } from "./compile/api.js";
export { compile } from "./compile/compile.js";
export { InvalidValueError, type Issue } from "./compile/invalid-value.js";
export {
  type Diagnostic,
  DiagnosticError,
  escapeControls,
  failure,
  formatDiagnostic,
  formatLocation,
  inSourceOrder,
  type SourceLocation,
} from "./diagnostic.js";
export { parseExactJson } from "./exact-json.js";
export {
  describeMismatch,
  explain,
  type ValidationIssue,
} from "./explain.js";
export { type Extension, extensionNames, requireExtensions } from "./extensions.js";
export {
  type Extent,
  explainEachNoValue,
  explainNoValue,
  findInhabited,
  type Inhabited,
} from "./inhabited.js";
export { int64Ranges, isInt64Type } from "./int64.js";
export { isSchema, isValidSchema } from "./is-schema.js";
export { compareCodePoints, isJsonObject, type JsonObject, ownMember } from "./json.js";
export { maxDataDepth, maxSchemaDepth } from "./limits.js";
export {
  MaxDepthExceededError,
  type Mismatch,
  type ValidationCode,
  type ValidationConfig,
  type ValidationError,
} from "./mismatch.js";
export {
  childrenOf,
  type DiscriminatorNode,
  definitionOf,
  type ElementsNode,
  type EmptyNode,
  type EnumNode,
  nodesOf,
  type ParsedSchema,
  type PropertiesNode,
  type RefNode,
  type Resolved,
  resolveRefs,
  type SchemaNode,
  type TypeNode,
  unknownDefinition,
  type ValuesNode,
} from "./model.js";
export { parseSchema, requireSchema } from "./parse-schema.js";
export { formatPointer, parsePointer } from "./pointer.js";
export { integerRanges, isIntegerType, numberTypes, typeNames } from "./primitives.js";
export { formOfKeyword } from "./read-node.js";
export type { ParseOptions, ParseResult, SchemaDiagnostic } from "./read-schema.js";
export { remembered } from "./remembered.js";
export * from "./schema.js";
export type { SchemaErrorCode } from "./schema-rules.js";
export { instantOf, isTimestamp } from "./timestamp.js";
export type { Infer, InferOptions } from "./types/infer.js";
export type { SchemaFor } from "./types/schema-for.js";
export { forEachMismatch, validate } from "./validate.js";
export {
  describeValue,
  didYouMean,
  mostSuggestions,
  nearMiss,
  quote,
  quoteChoices,
} from "./wording.js";
export { writeJson } from "./write-json.js";
