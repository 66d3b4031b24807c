export * from "./awkward-text.js";
export * from "./corpus.js";
export * from "./paths.js";
export * from "./processes.js";
export * from "./schema-arbitrary.js";
export * from "./scratch.js";
export * from "./spellings.js";
export * from "./type-errors.js";
