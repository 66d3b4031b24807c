export { type ElmPorts, generateElmPorts } from "./elm-ports/index.js";
export { generateInSteps, generateParsed } from "./generate.js";
export { findOriginalOutput, isGenerated } from "./header.js";
export { buildModel } from "./model/build-model.js";
export { defaultsOf } from "./model/defaults.js";
export { findNameClashes, type NameClash } from "./name-clashes.js";
export { identifier } from "./naming/identifier.js";
export { commonOptions, flagOf, optionMistake, resolveOptions } from "./options.js";
export * from "./public.js";
