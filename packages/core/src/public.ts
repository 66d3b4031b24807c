/** What `jtdkit` exports. The other packages of the workspace get more, from index.ts. */

export type { ParseOptions, ParseResult, SchemaDiagnostic } from "./apply-rules.js";
export type { Compiled, CompileOptions } from "./compile/api.js";
export { compile } from "./compile/compile.js";
export { InvalidValueError, type Issue } from "./compile/invalid-value.js";
export {
  type Diagnostic,
  DiagnosticError,
  formatDiagnostic,
  type SourceLocation,
} from "./diagnostic.js";
export { parseExactJson } from "./exact-json.js";
export { explain, type ValidationIssue } from "./explain.js";
export type { Extension } from "./extensions.js";
export { isSchema, isValidSchema } from "./is-schema.js";
export {
  MaxDepthExceededError,
  type ValidationCode,
  type ValidationConfig,
  type ValidationError,
} from "./mismatch.js";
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
} from "./model.js";
export { parseSchema, requireSchema } from "./parse-schema.js";
export { formatPointer } from "./pointer.js";
export * from "./schema.js";
export type { SchemaErrorCode } from "./schema-rules.js";
export type { Infer, InferOptions } from "./types/infer.js";
export type { SchemaFor } from "./types/schema-for.js";
export { validate } from "./validate.js";
export { writeJson } from "./write-json.js";
