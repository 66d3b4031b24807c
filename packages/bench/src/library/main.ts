import { readFileSync, writeFileSync } from "node:fs";
import { cpus, type } from "node:os";
import { hasCorpus, projectPath } from "@jtdkit/testing";
import { Command } from "commander";
import { installPeers } from "../contenders.js";
import { recordShapes } from "../record-shapes.js";
import { formatFigures, formatReport, replaceFigures } from "../report.js";
import { contests } from "./contests.js";

const flags = new Command("npm run bench -- library")
  .description("Time compile and its functions beside Ajv. Exit 1 if a target is missed.")
  .option("--generated", "use generated records, even if the corpus is present")
  .option("--write", "update docs/reference/library/speed.md")
  .parse(process.argv.slice(3), { from: "user" })
  .opts<{ generated?: boolean; write?: boolean }>();

installPeers();
const fromCorpus = hasCorpus && !flags.generated;
const sections = contests(recordShapes(fromCorpus));
const method =
  `Measured on ${cpus()[0]?.model.trim()}, with ${type()} and Node ${process.version}, ` +
  `on ${fromCorpus ? "real" : "generated"} records.\n\n`;
console.log(method + formatReport(sections));

if (flags.write) {
  const page = projectPath("docs/reference/library/speed.md");
  writeFileSync(page, replaceFigures(readFileSync(page, "utf8"), method + formatFigures(sections)));
}
if (sections.some(({ targets }) => targets.some(({ isMet }) => !isMet))) process.exitCode = 1;
