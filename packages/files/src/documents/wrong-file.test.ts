import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { readSchemaFile } from "./read-schema.js";

it.each([
  ["events.jsonl", '{"a":1}\n{"a":2}\n', "jtd infer"],
  ["user.json", '{"id":1,"name":"Ada"}', "jtd infer"],
  ["users.json", '[{"id":1}]', "jtd infer"],
  ["api.yaml", "openapi: 3.1.0\npaths: {}", "jtd convert"],
  ["misspelt.json", '{"tpye":"string"}', undefined],
  ["annotated.json", '{"type":"string","note":1,"owner":2}', undefined],
  ["broken.json", '{"type":"string"} {', undefined],
])("names the command for %s, if there is one", async (name, text, command) => {
  const path = join(scratchFolder({ [name]: text }), name);
  const { diagnostics } = await readSchemaFile(path).catch((error) => error);
  expect(diagnostics[0].message.match(/jtd (infer|convert)/)?.[0]).toBe(command);
});
