export { type ElmPorts, generateElmPorts } from "./elm-ports/index.js";
export { type Generated, type GenerateOptions, generate, generateParsed } from "./generate.js";
export { generatedHeader, isGenerated } from "./header.js";
export { buildModel } from "./model/build-model.js";
export type * from "./model/types.js";
export { findNameClashes, type NameClash } from "./name-clashes.js";
export { identifier } from "./naming/identifier.js";
export type { NameStyle, NameSubject, NamingRules } from "./naming/rules.js";
export { createScope, type Scope } from "./naming/scope.js";
export {
  type CommonOptions,
  commonOptions,
  defaultOf,
  type OptionSpec,
  type OptionSpecs,
  type OptionValues,
  optionMistake,
  resolveOptions,
} from "./options.js";
export { type Code, indent, render, spaced } from "./print/code.js";
export { doubleQuoted, wrap } from "./print/text.js";
export type { GeneratedFile, Target } from "./target.js";
export * from "./targets/index.js";
