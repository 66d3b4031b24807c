import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { compile, parseExactJson } from "../../../../../dist/core.js";

const folder = process.argv[2];

/** Validators judge values, and only the schema says which numbers and strings are bigints. */
function codecOf(unit) {
  const [schema, options] = JSON.parse(readFileSync(`${folder}/${unit}/schema.json`, "utf8"));
  if (!options.extensions.includes("int64")) return JSON;
  const { parse, stringify } = compile(schema, options);
  const parseAnyway = (text) => {
    try {
      return parse(text);
    } catch {
      return parseExactJson(text);
    }
  };
  return { parse: parseAnyway, stringify };
}

/** Only `--defaults` gives a type a decoder. */
function answerTo(functions, type, value, codec) {
  try {
    const decoded = functions[`decode${type}`]?.(value) ?? value;
    functions[`assert${type}`](decoded);
    return [decoded, `ok\t${codec.stringify(decoded)}`];
  } catch (error) {
    if (!error.instancePath) throw error;
    return [value, `error\t${JSON.stringify(error.instancePath)}\t${error.message}`];
  }
}

const units = new Map();
for (const line of readFileSync(0, "utf8").split("\n").slice(0, -1)) {
  const [unit, type, text] = line.split("\t");
  if (!units.has(unit)) {
    units.set(unit, [await import(pathToFileURL(`${folder}/${unit}/index.mjs`)), codecOf(unit)]);
  }
  const [functions, codec] = units.get(unit);
  const [value, answer] = answerTo(functions, type, codec.parse(text), codec);
  if (functions[`is${type}`](value) !== answer.startsWith("ok"))
    throw new Error(`Two verdicts: ${line}`);
  console.log(answer);
}
