import { failure } from "@jtdkit/core";
import type { ConversionInput, Importer, SchemaFormat } from "../format.js";
import { tags } from "./codecs.js";
import { type FromGoOptions, fromGo } from "./from-go.js";
import type { ReadPackage } from "./module.js";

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
  async convert(input, options) {
    const files = await readSources(input, input.list());
    if (Object.keys(files).length === 0) {
      const location = { file: String(input.path) };
      throw failure("input-empty", "Expected the .go files of a package, found none.", {
        location,
      });
    }
    return fromGo(files, { ...options, readPackage: await moduleReader(input) });
  },
};

export const goFormat: SchemaFormat = { id: "go", from };

/** Serves the packages of the input's module, and of the modules that it replaces with folders. */
async function moduleReader(input: ConversionInput): Promise<ReadPackage | undefined> {
  const manifest = input.findAbove("go.mod");
  if (manifest === undefined) return undefined;
  const { text } = await input.text(manifest);
  const home = manifest.slice(0, -"go.mod".length);
  const [, own] = /^module\s+"?([^\s"]+)/m.exec(text) ?? [];
  const replaced = text.matchAll(/^\s*(?:replace\s+)?([^\s/]\S*)(?:\s+v\S+)?\s+=>\s+(\.\S*)/gm);
  const modules = [[own ?? "", "."], ...Array.from(replaced, (match) => match.slice(1))]
    .map(([path = "", folder]) => ({ path, folder: home + folder }))
    .sort((one, other) => other.path.length - one.path.length);
  return (importPath) => {
    const module = modules.find(({ path }) => `${importPath}/`.startsWith(`${path}/`));
    if (!module || importPath.split("/").includes("..")) return undefined;
    const names = input.list(module.folder + importPath.slice(module.path.length));
    return names && readSources(input, names);
  };
}

/** The input file, or those of a folder that Go would build on some platform. */
async function readSources(
  input: ConversionInput,
  listing: readonly string[] | undefined,
): Promise<Record<string, string>> {
  const names = listing?.filter((name) => /(^|\/)[^._/][^/]*(?<!_test)\.go$/.test(name));
  const sources: [string, string][] = [];
  for (const name of names ?? [undefined]) {
    const { file, text } = await input.text(name);
    if (!names || !isIgnored(text)) sources.push([file, text]);
  }
  return Object.fromEntries(sources);
}

function isIgnored(text: string): boolean {
  const [header = ""] = text.split(/^package\s/m, 1);
  return /^\/\/(go:build| \+build) (.*&& )?ignore\b(?! *\|)/m.test(header);
}
