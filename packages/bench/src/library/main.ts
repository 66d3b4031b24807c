import { cpus, type } from "node:os";
import { hasCorpus } from "@jtdkit/testing";
import { Command } from "commander";
import { installPeers } from "../contenders.js";
import { recordShapes, streamShapes } from "../record-shapes.js";
import { formatReport, missesTarget, writeFigures } from "../report.js";
import { contests } from "./contests.js";

const flags = new Command("npm run bench -- library")
  .description("Time compile and its functions beside the peers. Exit 1 if a target is missed.")
  .option("--generated", "use generated records, even if the corpus is present")
  .option("--write", "update docs/reference/library/speed.md")
  .parse(process.argv.slice(3), { from: "user" })
  .opts<{ generated?: boolean; write?: boolean }>();

installPeers();
const fromCorpus = hasCorpus && !flags.generated;
const sections = contests(recordShapes(fromCorpus), streamShapes(fromCorpus));
const method =
  `Measured on ${cpus()[0]?.model.trim()}, with ${type()} and Node ${process.version}, ` +
  `on ${fromCorpus ? "real" : "generated"} records.`;
console.log(`${method}\n\n${formatReport(sections)}`);

if (flags.write) writeFigures("docs/reference/library/speed.md", { method, sections });
if (missesTarget(sections)) process.exitCode = 1;
