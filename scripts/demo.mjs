// The main job, end to end: sample records become a schema, are validated, and become TypeScript.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const folder = "demo-output";
const jtd = resolve("dist/bin/jtd.cjs");

function heading(text) {
  console.log(`\n── ${text} ${"─".repeat(76 - text.length)}\n`);
}

function show(file, lineCount = Infinity) {
  const lines = readFileSync(resolve(folder, file), "utf8").trimEnd().split("\n");
  console.log(lines.slice(0, lineCount).join("\n"));
  if (lines.length > lineCount)
    console.log(`… ${lines.length - lineCount} more lines in ${folder}/${file}`);
}

function run(args, expectedStatus = 0) {
  console.log(`$ jtd ${args}`);
  const { status } = spawnSync(process.execPath, [jtd, ...args.split(" ")], {
    cwd: folder,
    stdio: "inherit",
  });
  console.log(`(exit code ${status})\n`);
  if (status !== expectedStatus) process.exit(1);
}

cpSync("fixtures/events", folder, { recursive: true });

heading("1. A shop's event log");
show("events.jsonl", 3);

heading("2. Infer its schema");
run("infer events.jsonl --auto -o event.jtd.yaml");
show("event.jtd.yaml", 24);

heading("3. Validate the log, then one with mistakes");
run("validate event.jtd.yaml events.jsonl --all --format pretty");
run("validate event.jtd.yaml broken.jsonl --all --format pretty", 1);

heading("4. Generate TypeScript");
run("codegen event.jtd.yaml --typescript-out event --typescript-enums union");
show("event/index.ts");
