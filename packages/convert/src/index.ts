export type { Conversion, Document } from "./conversion.js";
export type { Exporter, Flag, Flags, Format, Importer, Input } from "./format.js";
export { formats } from "./formats.js";
