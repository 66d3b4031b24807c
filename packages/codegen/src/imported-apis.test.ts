import { readFileSync } from "node:fs";
import { fromJsonSchema } from "@jtdkit/convert";
import { corpusPath, hasCorpus } from "@jtdkit/testing";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { generate, targets, typescript } from "./index.js";

function importApi(name, options) {
  const text = readFileSync(corpusPath("openapi", name), "utf8");
  return fromJsonSchema(name.endsWith(".json") ? JSON.parse(text) : parse(text), options);
}

const names = { package: "api", namespace: "Api", module: "Api" };

describe.skipIf(!hasCorpus)("a real API", () => {
  test.each([
    ["petstore.yaml", { paths: true }],
    ["discord.json", {}],
    ["discord.json", { extensions: ["union"], paths: true, sourceNames: true }],
  ])("%s, imported with %j, generates in every target", async (name, options) => {
    const { schema } = await importApi(name, options);
    for (const target of targets) {
      const generated = generate(schema, target, { ...names, extensions: options.extensions });
      expect(generated.definitionNames.size, target.id).toBe(
        Object.keys(schema.definitions).length,
      );
      expect(generated.files.length, target.id).toBeGreaterThan(0);
    }
  });

  test("keeps the types of its fields with the extension union", async () => {
    const options = { extensions: ["union"] };
    const { schema } = await importApi("discord.json", options);
    const { content } = generate(schema, typescript, options).files[0];
    const fields = content.match(/^ {2}[\w"]\S*: .*;$/gm);
    expect(fields.length).toBeGreaterThan(2000);
    expect(fields.filter((field) => /: unknown/.test(field)).length).toBeLessThanOrEqual(15);
  });
});
