import { runCommand } from "@jtdkit/testing";
import { expect, test } from "vitest";

test("--dialect jddf takes the flags of jddf-infer, and accepts a null that it has seen", async () => {
  const { status, stdout, stderr } = await runCommand(
    "jtd-infer",
    ["--dialect", "jddf", "--discriminator-hint", "/-/k", "--values-hint=/-/m", "-"],
    { input: '[{"k":"b","s":"x"},{"k":"b","s":null}]\n[{"k":"a","m":{"x":300,"y":-1}}]\n' },
  );
  const mapping = {
    a: { properties: { m: { values: { type: "int16" } } } },
    b: { properties: { s: {} } },
  };
  const schema = { elements: { discriminator: { tag: "k", mapping } } };
  expect([status, stdout]).toEqual([0, `${JSON.stringify(schema)}\n`]);
  expect(stderr).toMatch(/^warning at .*\/properties\/s\/nullable: .*\[nullable-widened\]\n$/);
});
