import { generate, go } from "@jtdkit/codegen";
import { fromGo } from "@jtdkit/convert";
import { nodesOf, parseExactJson, requireSchema, validate } from "@jtdkit/core";
import { scratchFolder } from "@jtdkit/testing";
import fc from "fast-check";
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

it("gives an imported field its name again", async () => {
  const word = fc.constantFrom("id", "Id", "ID", "ca", "CA", "File", "utf8", "v2", "2", "x", "é");
  const words = fc.array(word, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      words,
      fc.constantFrom("", "_", "-", "."),
      fc.boolean(),
      async (parts, gap, shouts) => {
        const cased = parts.map((part) =>
          shouts ? part.toUpperCase() : part[0].toUpperCase() + part.slice(1),
        );
        const name = cased.join("").replace(/^\d/, "X$&");
        const source = `package p\ntype T struct { ${name} bool \`json:"${parts.join(gap)}"\` }`;
        const { schema } = await fromGo({ source }, { root: "T" });
        const { files } = generate(schema, go, { package: "p", modelsOnly: true });
        expect(files[0].content).toContain(`\t${name} bool`);
      },
    ),
  );
});
