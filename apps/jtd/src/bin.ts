#!/usr/bin/env node
import { addExamples, runCommand } from "@jtdkit/cli";
import type { Command } from "commander";
import { subcommands } from "./subcommands.js";

function declareOverview(command: Command): void {
  command.description(
    "Infer schemas from JSON, validate data and generate types, with JSON Type Definition (RFC 8927).",
  );
  command.helpCommand("help [command]", "Print the flags and examples of a command");
  for (const { name, summary } of subcommands) command.command(name).description(summary);
  addExamples(command, {
    "Infer a schema from sample records": "infer events.jsonl --auto -o event.jtd.json",
    "Validate data against it": "validate event.jtd.json events.jsonl",
    "Generate types from it": "codegen event.jtd.json --typescript-out src/event",
    "Ask whether an edit breaks stored data": "diff --base HEAD event.jtd.json",
  });
}

async function main(args: string[]): Promise<void> {
  const [name, ...rest] = args[0] === "help" ? [...args.slice(1), "--help"] : args;
  const subcommand = subcommands.find((candidate) => candidate.name === name);
  if (!subcommand) return runCommand("jtd", declareOverview, args);
  const { declareCommand } = await subcommand.load();
  return runCommand(`jtd ${name}`, declareCommand, rest);
}

void main(process.argv.slice(2));
