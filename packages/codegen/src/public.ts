/** What `jtdkit/codegen` exports. The other packages of the workspace get more, from index.ts. */
export type { FileNameOptions } from "./file-name.js";
export { type Generated, type GenerateOptions, generate } from "./generate.js";
export { generatedHeader } from "./header.js";
export type * from "./model/types.js";
export { matchCosts } from "./model/unions/match-rules.js";
export type { NameStyle, NameSubject, NamingRules } from "./naming/rules.js";
export type { CommonOptions, OptionSpec, OptionSpecs, OptionValues } from "./options.js";
export type { PatternDialect } from "./patterns/dialects.js";
export { type Code, indent, render, spaced } from "./print/code.js";
export { doubleQuoted, wrap } from "./print/text.js";
export type { Feature, GeneratedFile, Target } from "./target.js";
export * from "./targets/index.js";
