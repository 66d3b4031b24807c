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

function messageOf(assertType, value) {
  try {
    assertType(value);
  } catch (error) {
    if (!error.instancePath) throw error;
    return error.message;
  }
}

const units = new Map();
for (const line of readFileSync(0, "utf8").split("\n").slice(0, -1)) {
  const [unit, type, text] = line.split("\t");
  if (!units.has(unit)) {
    units.set(unit, [await import(pathToFileURL(`${folder}/${unit}/index.mjs`)), codecOf(unit)]);
  }
  const [validators, codec] = units.get(unit);
  const value = codec.parse(text);
  const message = messageOf(validators[`assert${type}`], value);
  if (validators[`is${type}`](value) === Boolean(message)) throw new Error(`Two verdicts: ${line}`);
  console.log(message ? `error\t${message}` : `ok\t${codec.stringify(value)}`);
}
