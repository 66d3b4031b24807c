import { readdirSync } from "node:fs";
import { generate, go, typescript } from "@jtdkit/codegen";
import { corpusPath, hasCorpus, runCommand, scratchFolder, typeErrors } from "@jtdkit/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { goToolchain, runGo, writeModule } from "./languages/go.js";
import { filesIn } from "./toolchain.js";

function flagsFor(file) {
  if (/\.(graphql|introspection\.json)$/.test(file)) return ["--from", "graphql"];
  return [
    "--from",
    "json-schema",
    ...(file.includes(".metadata.") ? ["--pointer", "/config"] : []),
  ];
}

describe.skipIf(!hasCorpus)("every schema of the corpus in another language", () => {
  const schemas: object[] = [];

  beforeAll(async () => {
    const cwd = corpusPath("foreign");
    for (const file of readdirSync(cwd)) {
      const args = ["convert", file, ...flagsFor(file)];
      const { status, stdout, stderr } = await runCommand("jtd", args, { cwd });
      expect(status, stderr).toBe(0);
      // The Collector's files refer to packages that are not in the corpus.
      expect(stderr.includes("[ref-unresolved]"), file).toBe(file.startsWith("otel"));
      if (args.includes("graphql")) expect(stderr.split("\n").length).toBeLessThan(15);
      schemas.push(JSON.parse(stdout));
    }
    expect(schemas).not.toHaveLength(0);
  });

  /** Generating refuses a schema that is no valid JTD. */
  const generateAll = (target, options = {}) =>
    Object.assign(
      {},
      ...schemas.map((schema, index) => filesIn(`unit${index}`, generate(schema, target, options))),
    );

  it("converts to JTD whose TypeScript compiles", () => {
    expect(typeErrors(generateAll(typescript))).toEqual([]);
  });

  it.skipIf(!goToolchain.available)("converts to JTD whose Go compiles", async () => {
    const folder = scratchFolder();
    await writeModule(folder, generateAll(go, { package: "unit" }));
    await runGo(folder, "build", "./...");
  });
});
