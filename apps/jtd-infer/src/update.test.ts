import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";

const schema = "properties:\r\n  n: { type: uint8 }\r\n";

async function update(input, ...flags) {
  const cwd = scratchFolder({ "s.yaml": schema });
  const result = await runCommand("jtd-infer", ["--update", "s.yaml", ...flags], { cwd, input });
  return { ...result, text: readFileSync(join(cwd, "s.yaml"), "utf8") };
}

it("shows the diff and exits 1 with --check, unless the schema fits", async () => {
  const { status, stdout, text } = await update('{"n":300}', "--check");
  expect(stdout).toContain("-  n: { type: uint8 }\n+  n: { type: uint16 }\n");
  expect([status, text]).toEqual([1, schema]);
  expect(await update('{"n":3}', "--check")).toMatchObject({ status: 0, stdout: "" });
});

it("gives up a type only with --force", async () => {
  expect(await update('{"n":"a"}')).toMatchObject({ status: 1, text: schema });
  expect(await update('{"n":"a"}', "--force")).toMatchObject({
    status: 0,
    text: "properties:\r\n  n: {}\r\n",
  });
});

it("reports as JSON", async () => {
  const { stdout } = await update('{"n":1}\n{"n":null}\n{"n":null}', "--format", "json");
  expect(JSON.parse(stdout)).toMatchObject({
    changes: [
      { code: "update-nullable", line: 2, records: 2, first: { file: "<stdin>", line: 2 } },
    ],
    status: "updated",
    files: ["s.yaml"],
  });
});

it("refuses flags that make no sense with it, or without it", async () => {
  expect(await update("{}", "-o", "other.json")).toMatchObject({ status: 2, text: schema });
  expect((await runCommand("jtd-infer", ["--check"], { input: "1" })).stderr).toContain(
    "Expected --update",
  );
});

it("warns of an object that looks like a map", async () => {
  const records = Array.from({ length: 50 }, (_, n) => `{"n":1,"k${n}":1}\n`);
  expect((await update(records.join(""))).stderr).toContain("50 new keys are each in only");
});
