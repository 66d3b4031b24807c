import { DiagnosticError, escapeControls } from "@jtdkit/core";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { version } from "../../../package.json";
import { exitCodes } from "./exit-codes.js";
import { helpStyle } from "./help.js";
import { printDiagnostics } from "./print-diagnostics.js";
import { reportFailure } from "./reporters/formats.js";

/** Declares a command's flags and action on `command`, whose name is what the user typed. */
export type DeclareCommand = (command: Command) => void | Promise<void>;

/** Runs a command under the contract that all share: exit codes, no stack for a user's mistake. */
export async function runCommand(
  name: string,
  declare: DeclareCommand,
  args: readonly string[] = process.argv.slice(2),
): Promise<void> {
  const command = new Command(name)
    .helpOption("-h, --help", "print this help")
    .configureHelp(helpStyle)
    .showHelpAfterError(`Run "${name} --help" for the flags and examples.`)
    .configureOutput({
      outputError: (text, write) => write(text.split("\n").map(escapeControls).join("\n")),
    })
    .exitOverride();
  process.stdout.on("error", endOnOutputError);
  // Unhandled, this would exit 1, which means a failed check. There is nowhere left to report it.
  process.stderr.on("error", () => {});
  try {
    await declare(command);
    // Declared last, so that the help lists it after the command's own flags.
    command.optionsGroup("Options:");
    command.version(`${name} ${version}`, "-V, --version", "print the version");
    await command.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    process.exitCode = exitCodes.jobFailed;
    if (error instanceof DiagnosticError) {
      printDiagnostics(error.diagnostics);
      await reportFailure(command.opts().format, error.diagnostics);
    } else if (!(error instanceof CommanderError)) console.error("This is a bug in jtdkit:", error);
  }
}

function endOnOutputError(error: NodeJS.ErrnoException): never {
  // A reader such as `head` has seen all that it wants.
  if (error.code === "EPIPE") process.exit();
  const message = `Could not write to stdout: ${error.message}.`;
  printDiagnostics([{ severity: "error", code: "output-unwritable", message }]);
  process.exit(exitCodes.jobFailed);
}

/** Reads the value of a flag that counts something. */
export function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number, 0 or more.");
}

/** Reads the value of a flag that names an output. An empty one is most likely an unset variable. */
export function parseOutputPath(text: string): string {
  if (text !== "") return text;
  throw new InvalidArgumentError("Expected a path, found none.");
}
