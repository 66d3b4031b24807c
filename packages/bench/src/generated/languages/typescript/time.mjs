// Both sides judge parsed values, since parsing would hide the difference between them.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { compile } from "../../../../../../dist/core.js";

const [name, data] = process.argv.slice(2);
const lines = readFileSync(data, "utf8").trimEnd().split("\n");
const records = lines.map((line) => JSON.parse(line));
const sides = {
  generated: (await import(pathToFileURL(`${name}.mjs`))).isRoot,
  baseline: compile(JSON.parse(readFileSync(`${name}.jtd.json`, "utf8"))).is,
};

for (let round = 0; round < 20; round++) {
  for (const [side, is] of Object.entries(sides)) {
    const start = process.cpuUsage();
    for (let done = 0; done < 20_000; done += records.length)
      if (!records.every((record) => is(record))) throw new Error(`${side} refused a record.`);
    const { user, system } = process.cpuUsage(start);
    console.log(`decode ${side} ${user + system}`);
  }
}
