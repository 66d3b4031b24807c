import { generate, type OptionValues, type Target } from "@jtdkit/codegen";
import { corpusSchemas, hasCorpus, projectPath, readCorpusJson, runCommand } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { examplePath } from "./cases/edges.js";

/** Holds `fixtures/shop` to what these flags generate. JTDKIT_UPDATE=1 rewrites it. */
export function itKeepsTheExample(...flags: readonly string[]): void {
  it(`keeps the committed example of ${flags.join(" ")} up to date`, async () => {
    const args = [examplePath, ...flags, ...(process.env.JTDKIT_UPDATE ? [] : ["--check"])];
    const result = await runCommand("jtd-codegen", args, { cwd: projectPath("fixtures", "shop") });
    expect(result.status, result.stdout + result.stderr).toBe(0);
  });
}

/** `language` is the target's key in the corpus's list of the original's type names. */
export function itNamesTypesAsTheOriginal(
  language: string,
  target: Target,
  options: OptionValues = {},
): void {
  it.skipIf(!hasCorpus)(`names ${language} types as the original does, with --compat`, () => {
    const expected = readCorpusJson<Record<string, Record<string, string[]>>>(
      "expected",
      "type-names.json",
    );
    const actual = corpusSchemas()
      .filter(({ file }) => file in expected)
      .map(({ file, schema }) => {
        const rootName = file.replace(".jtd.json", "");
        return [
          file,
          generate(schema, target, { ...options, rootName, compat: true }).typeNames.toSorted(),
        ];
      });
    const wanted = Object.entries(expected).map(([file, names]) => [
      file,
      names[language]?.toSorted(),
    ]);
    expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(wanted));
  });
}
