import { explain, formatPointer } from "@jtdkit/core";
import { runCommand, scratchFolder, seededRoll } from "@jtdkit/testing";
import { expect, test } from "vitest";

test("each error of a long report has its own file, message and paths", async () => {
  const roll = seededRoll(1);
  const schema = { values: { properties: { n: { type: "uint8" }, m: { type: "boolean" } } } };
  const members = [
    { m: true },
    { n: 1 },
    { n: -1, m: true },
    { n: 300, m: true },
    { n: 1, m: null },
  ];
  // The last key makes one entry longer than the output's buffer.
  const keys = [
    ...Array.from({ length: 3000 }, () => ["a", "é", "語😀"][roll(3)]),
    "語".repeat(2e5),
  ];
  const records = keys.map((key) => ({ [key]: members[roll(members.length)] }));
  const data = records.map((record) => JSON.stringify(record)).join("\n");
  const cwd = scratchFolder({ "s.json": JSON.stringify(schema), "a.jsonl": data, "b.jsonl": data });
  const files = ["a.jsonl", "b.jsonl"];
  const { stdout, stderr } = await runCommand("jtd-validate", ["s.json", ...files, "--all"], {
    cwd,
  });

  const errors = files.flatMap((file) =>
    records.map((record, index) => ({ file, line: index + 1, ...explain(schema, record)[0] })),
  );
  const indicators = errors.map(({ instancePath, schemaPath }) =>
    JSON.stringify({
      instancePath: formatPointer(instancePath),
      schemaPath: formatPointer(schemaPath),
    }),
  );
  expect(stdout.trimEnd().split("\n")).toEqual(indicators);
  const headings = stderr.split("\n").filter((line) => /^\w\.jsonl:.*error in/.test(line));
  expect(headings.map((line) => line.replace(/:\d+: error/, ": error"))).toEqual(
    errors.map(
      ({ file, line, message, code }) =>
        `${file}:${line}: error in record ${line}: ${message} [${code}]`,
    ),
  );
});
