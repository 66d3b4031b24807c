export { type Paint, paintFor } from "./colour.js";
export { addExamples, type DeclareCommand, parseCount, runCommand } from "./command.js";
export { exitCodes } from "./exit-codes.js";
export { printDiagnostics } from "./print-diagnostics.js";
export { writeOutput } from "./write-output.js";
