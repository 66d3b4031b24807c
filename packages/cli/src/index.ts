export { type Paint, paintFor } from "./colour.js";
export { addExamples, type DeclareCommand, parseCount, runCommand } from "./command.js";
export { addInputFlags, type InputFlags, type InputOptions, readInputs } from "./data-input.js";
export { type Drift, reportDrift } from "./drift.js";
export { exitCodes } from "./exit-codes.js";
export { addExtensionFlag, type ExtensionFlags } from "./extension-flag.js";
export { formatSchema } from "./format-schema.js";
export { flushOutput, type Output, stderr, stdout } from "./output.js";
export {
  addOutputFlags,
  type OutputFlags,
  outputFormatOf,
  refuseOverwritingInput,
  statOf,
  writeResult,
} from "./output-file.js";
export { printDiagnostics } from "./print-diagnostics.js";
export { clearProgress } from "./progress.js";
export { writeOutput } from "./write-output.js";
