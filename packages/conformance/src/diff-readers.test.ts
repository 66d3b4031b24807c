/** Holds `jtd diff --readers` to what generated decoders really accept. */
import { diffSchemas } from "@jtdkit/check";
import { generateParsed } from "@jtdkit/codegen";
import { requireSchema } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import { runOrThrow, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { goToolchain } from "./languages/go.js";
import { javaToolchain } from "./languages/java.js";
import { rubyToolchain } from "./languages/ruby.js";
import { typescriptToolchain } from "./languages/typescript.js";

const decoders = [
  ["generated", goToolchain],
  ["generated", rubyToolchain],
  ["keep-unknown", goToolchain],
  ["keep-unknown", javaToolchain],
  ["keep-unknown", rubyToolchain],
  ["keep-unknown", typescriptToolchain],
] as const;

const text = { type: "string" };
const object = (properties, optionalProperties = {}) => ({ properties, optionalProperties });
const open = (schema) => ({ ...schema, additionalProperties: true });
const union = (mapping) => ({ discriminator: "kind", mapping });

/** Each is tried both ways. The last column is the first kind of reader that survives both. */
const edits = [
  [object({ a: text }), object({ a: text }, { b: text }), "generated"],
  [open(object({})), open(object({}, { b: { type: "uint8" } })), "generated"],
  [object({ a: text }), open(object({ a: text })), "generated"],
  [union({ x: object({}) }), union({ x: object({}, { b: text }) }), "generated"],
  [{ enum: ["a"] }, { enum: ["a", "b"] }, "keep-unknown"],
  [{ values: { enum: ["a"] } }, { values: text }, "keep-unknown"],
  [union({ x: object({}) }), union({ x: object({}), y: object({ b: text }) }), "keep-unknown"],
  [object({}), object({ b: text })],
  [object({ a: text }), object({}, { a: text })],
  [object({}, { a: text }), object({}, { a: { ...text, nullable: true } })],
  [object({}, { a: text }), { values: { type: "boolean" } }],
  [{ type: "uint8" }, { type: "uint16" }],
  [{ enum: ["a"] }, { type: "boolean" }],
  [union({ x: object({ b: text }) }), object({ kind: text })],
  [union({ x: object({}) }), object({}, { kind: { enum: ["x"] } })],
] as const;

/** A writer sends only the keys that its schema declares. */
const asWritten = (schema) =>
  JSON.parse(JSON.stringify(schema), (key, value) =>
    key === "additionalProperties" ? undefined : value,
  );

const pairs = edits.flatMap(([first, second]) => [
  { reader: object({ field: first }), writer: object({ field: second }) },
  { reader: object({ field: second }), writer: object({ field: first }) },
]);

it.each(edits)("finds the readers that survive edit %#", (first, second, ...[survivor]) => {
  const survivors = (["strict", "generated", "keep-unknown"] as const).filter((readers) =>
    diffSchemas(first, second, { mode: "full", readers }).every(({ breaking }) => !breaking),
  );
  expect(survivors[0]).toBe(survivor);
});

for (const [readers, toolchain] of decoders) {
  it.skipIf(!toolchain.available)(
    `${toolchain.name} (${readers}) refuses each witness, and reads all that has no break`,
    async () => {
      const expected: string[] = [];
      const requests: string[] = [];
      const units = pairs.map(({ reader, writer }, index) => {
        const id = `case${index}`;
        const schema = requireSchema(reader);
        const options = {
          ...toolchain.options(id),
          ...(readers === "keep-unknown" && { keepUnknown: true }),
        };
        const generated = generateParsed(schema, toolchain.target, options);
        const witnesses = diffSchemas(reader, writer, { mode: "forward", readers })
          .filter(({ breaking }) => breaking)
          .map(({ witness }) => witness);
        const values =
          witnesses.length > 0 ? witnesses : sample(asWritten(writer), 20, { seed: 1 });
        for (const value of values) {
          requests.push(`${id}\t${generated.rootName}\t${JSON.stringify(value)}\n`);
          expected.push(`${witnesses.length > 0 ? "error" : "ok"} ${requests.at(-1)}`);
        }
        return { id, schema, generated, typeNames: [generated.rootName] };
      });
      const { program, args, ...options } = await toolchain.build(scratchFolder(), units);
      const { stdout } = await runOrThrow(program, args, { ...options, input: requests.join("") });
      const answers = stdout.trimEnd().split("\n");
      expect(answers.map((answer, index) => `${answer.split("\t")[0]} ${requests[index]}`)).toEqual(
        expected,
      );
    },
    180_000,
  );
}
