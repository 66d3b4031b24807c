/** The names that `jtdkit` exports. */

export type { Compiled, CompileOptions } from "./compile/api.js";
export { compile } from "./compile/compile.js";
export { InvalidValueError, type Issue } from "./compile/invalid-value.js";
export {
  type Diagnostic,
  DiagnosticError,
  formatDiagnostic,
  type SourceLocation,
} from "./diagnostics/diagnostic.js";
export type { Extension } from "./extensions/extensions.js";
export { parseExactJson } from "./json/exact-json.js";
export { formatPointer } from "./json/pointer.js";
export { writeJson } from "./json/write-json.js";
export { safeRegExp } from "./patterns/safe-regexp.js";
export type { ParseOptions, ParseResult, SchemaDiagnostic } from "./schema/apply-rules.js";
export { isSchema, isValidSchema } from "./schema/is-schema.js";
export type {
  DiscriminatorNode,
  ElementsNode,
  EmptyNode,
  EnumNode,
  ParsedSchema,
  PropertiesNode,
  RefNode,
  SchemaNode,
  TypeNode,
  ValuesNode,
} from "./schema/model.js";
export { parseSchema, requireSchema } from "./schema/parse-schema.js";
export * from "./schema/schema.js";
export type { SchemaErrorCode } from "./schema/schema-rules.js";
export type { Infer, InferOptions, UnknownValue } from "./types/infer.js";
export type { SchemaFor } from "./types/schema-for.js";
export { explain, type ValidationIssue } from "./validate/explain.js";
export {
  MaxDepthExceededError,
  type ValidationCode,
  type ValidationConfig,
  type ValidationError,
} from "./validate/mismatch.js";
export { validate } from "./validate/validate.js";
