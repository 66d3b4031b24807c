import { commandPath, run, runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";

const schema = { properties: { m: { values: { elements: { type: "uint8" } } } } };
const records = Array.from({ length: 2000 }, (_, n) =>
  n % 2 ? { m: { [`k${n}`]: [0, -1, -2] } } : { m: {}, ...(n > 0 && { [`u${n}`]: 1 }) },
);
const files = {
  "s.json": JSON.stringify(schema),
  "d.jsonl": records.map((each) => JSON.stringify(each)).join("\n"),
};
const validate = (...flags) =>
  runCommand("jtd-validate", ["s.json", "d.jsonl", ...flags], { cwd: scratchFolder(files) });

it("groups errors whatever their indexes and keys", async () => {
  const { status, stdout } = await validate("--format", "summary");
  expect(status).toBe(1);
  expect(stdout.split("\n").map((line) => line.trim().replace(/ +/g, " "))).toEqual([
    "Errors Records Share Code Path in the schema First example",
    "2000 1000 50% type-mismatch /properties/m/values/elements/type d.jsonl:2:15",
    "Expected uint8 (an integer from 0 to 255) at /m/k1/1, found the number -1.",
    "999 999 50% property-unknown (root) d.jsonl:3:9",
    'Expected only declared properties, found "u2" at /u2.',
    expect.stringMatching(/^Found "u2" \(1\), .*, others \(991\)\.$/),
    "",
  ]);
});

it("adds the causes to the JSON report of --all", async () => {
  const { errors, causes } = JSON.parse((await validate("--all", "--format", "json")).stdout);
  expect(errors).toHaveLength(2999);
  expect(causes).toMatchObject([
    {
      code: "type-mismatch",
      errors: 2000,
      records: 1000,
      share: 0.5,
      first: { line: 2, instancePath: "/m/k1/1" },
    },
    { code: "property-unknown", schemaPath: "", values: { length: 20 } },
  ]);
});

it("shows a terminal the first errors of each cause, and a pipe all", async () => {
  const shown = ({ stdout }) => stdout.match(/ in record /g).length;
  expect(shown(await validate("--all", "--format", "pretty"))).toBe(2999);
  const cwd = scratchFolder({ ...files, "terminal.cjs": "process.stdout.isTTY = true;" });
  const args = ["-r", "./terminal.cjs", commandPath("jtd-validate"), "s.json", "d.jsonl", "--all"];
  const terminal = await run(process.execPath, args, { cwd });
  expect(shown(terminal)).toBe(6);
  expect(terminal.stdout).toContain("1999 of 2000 records are invalid, with 2999 errors.");
});
