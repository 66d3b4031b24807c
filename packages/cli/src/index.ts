export { formatSchema } from "@jtdkit/files";
export { type Paint, paintFor } from "./colour.js";
export { type DeclareCommand, parseCount, parseOutputPath, runCommand } from "./command.js";
export { count, formatOrdinal } from "./count.js";
export {
  addInputFlags,
  finishOutput,
  type InputFlags,
  withTerminalFeedback,
} from "./data-input.js";
export { addDriftFlags, type DriftFlags, driftFinding, reportDrift } from "./drift.js";
export { exitCodes } from "./exit-codes.js";
export { addExamples, addGlossary, type Glossary, helpSectionsOf, helpStyle } from "./help.js";
export { type BufferedOutput, flushOutput, stderr, stdout, toJsonLine } from "./output.js";
export {
  addOutputFlags,
  checkOutput,
  type OutputFlags,
  outputFormatOf,
  writeResult,
} from "./output-file.js";
export { printDiagnostics, warnOfEmptyRoot } from "./print-diagnostics.js";
export { type Format, formatOption, openReporter, printReport } from "./reporters/formats.js";
export { prettyReporter } from "./reporters/pretty.js";
export type { Finding, Reporter, ReportSubject } from "./reporters/report.js";
export {
  addEncodingFlag,
  addExtensionFlag,
  addForceFlag,
  type EncodingFlags,
  type ExtensionFlags,
  type ForceFlags,
} from "./shared-flags.js";
export { noteTerminalInput } from "./terminal-input.js";
