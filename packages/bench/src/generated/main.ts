import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir, type } from "node:os";
import { join } from "node:path";
import { hasCorpus } from "@jtdkit/testing";
import { Command, Option } from "commander";
import { recordShapes } from "../record-shapes.js";
import { formatReport, missesTarget, writeFigures } from "../report.js";
import type { LanguageBenchmark } from "./language.js";
import { measureLanguages } from "./measure.js";

// Each file of that folder exports `benchmarks`.
const languageFolder = new URL("languages/", import.meta.url);
const names = readdirSync(languageFolder).flatMap((file) => /^(\w+)\.ts$/.exec(file)?.[1] ?? []);

const flags = new Command("npm run bench -- generated")
  .description("Time generated code beside plain types. Exit 1 if a target is missed.")
  .addOption(new Option("--only <languages...>", "run only these").choices(names))
  .option("--keep", "keep the folder of generated code, for a profiler")
  .addOption(new Option("--write", "update docs/reference/languages/speed.md").conflicts("only"))
  .parse(process.argv.slice(3), { from: "user" })
  .opts<{ only?: string[]; keep?: boolean; write?: boolean }>();

const languages: LanguageBenchmark[] = [];
for (const name of flags.only ?? names) {
  const { benchmarks } = await import(/* @vite-ignore */ `./languages/${name}.ts`);
  for (const language of benchmarks as LanguageBenchmark[]) {
    if (language.available) languages.push(language);
    else console.error(`Left out ${language.name}, whose tools are missing.`);
  }
}

const shapes = recordShapes().filter(({ name }) => name === "tweets" || name === "events");
const folder = mkdtempSync(join(tmpdir(), "jtdkit-bench-"));
const section = await measureLanguages(languages, shapes, folder).finally(() => {
  if (flags.keep) console.error(`The code is in ${folder}`);
  else rmSync(folder, { recursive: true, force: true });
});
const method =
  `Measured on ${cpus()[0]?.model.trim()}, with ${type()}, ` +
  `on ${hasCorpus ? "real" : "generated"} records.`;
console.log(`${method}\n\n${formatReport([section])}`);

if (flags.write) writeFigures("docs/reference/languages/speed.md", { method, sections: [section] });
if (missesTarget([section])) process.exitCode = 1;
