import { failure } from "@jtdkit/core";
import type { ConversionInput, Importer, SchemaFormat } from "../format.js";
import { tags } from "./codecs.js";
import { type FromGoOptions, fromGo } from "./from-go.js";

const from: Importer<Pick<FromGoOptions, "root" | "tag">> = {
  flags: {
    root: {
      value: "type",
      description: "the type to describe",
      byDefault: "each exported struct, as a definition",
    },
    tag: {
      value: "tag",
      description: "the struct tag that gives the keys",
      byDefault: "the one that most fields have",
      choices: tags,
    },
  },
  convert: async (input, options) => fromGo(await readSources(input), options),
};

export const goFormat: SchemaFormat = { id: "go", from };

/** One file, or those of a folder that Go would build on some platform. */
async function readSources(input: ConversionInput): Promise<Record<string, string>> {
  const names = input.list()?.filter((name) => /^[^._].*(?<!_test)\.go$/.test(name));
  const sources: [string, string][] = [];
  for (const name of names ?? [undefined]) {
    const { file, text } = await input.text(name);
    if (!names || !isIgnored(text)) sources.push([file, text]);
  }
  if (sources.length > 0) return Object.fromEntries(sources);
  const location = { file: String(input.path) };
  throw failure("input-empty", "Expected the .go files of a package, found none.", { location });
}

function isIgnored(text: string): boolean {
  const [header = ""] = text.split(/^package\s/m, 1);
  return /^\/\/(go:build| \+build) (.*&& )?ignore\b(?! *\|)/m.test(header);
}
