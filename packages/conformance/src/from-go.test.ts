import { fromGo } from "@jtdkit/convert";
import { nodesOf, parseExactJson, requireSchema, validate } from "@jtdkit/core";
import { scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import handwritten from "./languages/go/handwritten.go?raw";
import writeSamples from "./languages/go/write_samples.go?raw";
import { goToolchain, runGo, writeModule } from "./languages/go.js";

function keysIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) => [key, ...keysIn(member)]);
}

it.skipIf(!goToolchain.available)(
  "imports from Go a schema that takes all that encoding/json writes, and has no other key",
  { timeout: 120_000 },
  async () => {
    const folder = scratchFolder();
    await writeModule(folder, { "handwritten.go": handwritten, "main.go": writeSamples });
    const lines = (await runGo(folder, "run", ".")).stdout.trim().split("\n");
    expect(lines).toHaveLength(100);
    const written = new Set(lines.flatMap((line) => keysIn(JSON.parse(line))));

    for (const [extensions, parse] of [
      [[], JSON.parse],
      [["int64", "x:checks"], parseExactJson],
    ] as const) {
      const { schema } = await fromGo({ handwritten }, { root: "Sample", extensions });
      for (const line of lines) expect(validate(schema, parse(line), { extensions })).toEqual([]);

      const nodes = nodesOf(requireSchema(schema, { extensions }));
      const declared = nodes.flatMap((node) =>
        node.form === "properties" ? [...node.required.keys(), ...node.optional.keys()] : [],
      );
      expect(declared.filter((key) => !written.has(key))).toEqual([]);
      // Only `json.RawMessage` and the type with `MarshalJSON` may be vague.
      expect(nodes.filter(({ form }) => form === "empty")).toHaveLength(2);
      expect(JSON.stringify(schema)).not.toContain("additionalProperties");
    }
  },
);
