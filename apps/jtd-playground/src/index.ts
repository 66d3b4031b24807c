import { createRequire } from "node:module";
import {
  addExamples,
  addForceFlag,
  checkOutput,
  flushOutput,
  type OutputFlags,
  parseOutputPath,
  stderr,
  stdout,
  writeResult,
} from "@jtdkit/cli";
import { readSourceText } from "@jtdkit/files";
import { type Command, InvalidArgumentError, Option } from "commander";
import { servePage, usualPort } from "./serve.js";

interface Flags extends OutputFlags {
  readonly port?: number;
}

/** Declares `jtd playground`. */
export function declareCommand(command: Command): void {
  command
    .description(
      "Serve a page that turns sample data into a schema and types as you type. It runs in your browser, and no data leaves it.",
    )
    .addOption(
      new Option("--port <number>", "listen on this port of 127.0.0.1; 0 picks a free one")
        .argParser(parsePort)
        .default(undefined, `${usualPort} if it is free`)
        .conflicts("output"),
    )
    .option("-o, --output <file>", "write the page to this file instead", parseOutputPath)
    .action(playground);
  addForceFlag(command, "let -o replace a read-only file, or one that this command did not write");
  addExamples(command, {
    "Serve the page on a port of your choice": "--port 8080",
    "Save it as one file that works offline": "-o playground.html",
  });
}

async function playground(flags: Flags): Promise<void> {
  // The build puts the page beside the commands, so that none of them has to load it as code.
  const path = createRequire(import.meta.url).resolve("./playground.html");
  const { text: page } = await readSourceText(path);
  if (flags.output !== undefined) {
    await checkOutput(flags, [], ["playground"]);
    return writeResult(flags, page);
  }
  stdout.write(`${await servePage(page, flags.port)}\n`);
  flushOutput();
  stderr.write("Open this address in a browser. Press Ctrl-C to stop.\n");
  flushOutput();
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Expected a port from 0 to 65535.");
}
