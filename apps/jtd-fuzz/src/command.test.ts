import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { validate } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import { commandPath, runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";

const schema = {
  definitions: { id: { type: "uint8" as const } },
  values: { type: "string" as const },
};
const input = JSON.stringify(schema);
const fuzz = (...args) => runCommand("jtd-fuzz", args, { input });
const valuesOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split(/[\n\u0085\u2028]/)
    .map((line) => JSON.parse(line));

it("prints the library's values for a 64-bit seed, a line each", async () => {
  const seed = 2n ** 64n - 1n;
  expect(valuesOf(await fuzz("-n", "3000", `--seed=${seed}`))).toEqual(
    sample(schema, 3000, { seed }),
  );
});

it("differs from run to run without a seed", async () => {
  expect((await fuzz("-n", "20")).stdout).not.toBe((await fuzz("-n", "20")).stdout);
});

it("makes invalid values of a definition in a file", async () => {
  const cwd = scratchFolder({ "a.jtd.json": input });
  const args = ["fuzz", "a.jtd.json", "--ref", "id", "--invalid", "--num-values=20"];
  const values = valuesOf(await runCommand("jtd", args, { cwd }));
  expect(values.map((value) => validate(schema, value, { ref: "id" }).length)).toEqual(
    Array(20).fill(1),
  );
});

it("prints nothing for -n 0", async () => {
  expect(await fuzz("-n", "0")).toEqual({ status: 0, stdout: "", stderr: "" });
});

it("points to --ref where the schema is only definitions", async () => {
  const result = await runCommand("jtd-fuzz", ["-n", "1"], { input: '{"definitions":{"id":{}}}' });
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('--ref: "id"') });
});

it("runs until its reader leaves, then ends quietly", async () => {
  const child = spawn(process.execPath, [commandPath("jtd-fuzz")]);
  const ended = Promise.all([once(child, "close"), text(child.stderr)]);
  child.stdin.end(input);
  let length = 0;
  for await (const chunk of child.stdout) {
    length += chunk.length;
    if (length > 1e6) break;
  }
  expect(length).toBeGreaterThan(1e6);
  expect(await ended).toEqual([[0, null], ""]);
});

it.each([
  [["-s", "18446744073709551616"], input, "from 0 to 18446744073709551615"],
  [["--ref", "ID"], input, 'Did you mean "id"?'],
  [["--invalid"], "{}", "[no-invalid-value]"],
  [[], '{"discriminator": "is",\n "mapping": {}}', "<stdin>:2:"],
])("refuses %j with %s", async (args, input, message) => {
  const result = await runCommand("jtd-fuzz", args, { input });
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

it("prints 64-bit integers exactly, and names the switch for them", async () => {
  const run = (...args) =>
    runCommand("jtd-fuzz", ["-n", "100", "-s", "1", ...args], { input: '{"type":"uint64"}' });
  expect((await run("--extension", "int64")).stdout.split("\n")).toContain("18446744073709551615");
  expect((await run()).stderr).toContain("--extension int64");
});

it("takes a project, with the extensions of its config", async () => {
  const cwd = scratchFolder({
    "jtd-codebuild.json": '{"include":["src"],"extensions":["x:checks"]}',
    "src/a.yaml": "Seven: {type: uint8, x:checks: {minimum: 7, maximum: 7}}",
  });
  expect(await runCommand("jtd-fuzz", [".", "--ref", "Seven", "-n", "2"], { cwd })).toEqual({
    status: 0,
    stdout: "7\n7\n",
    stderr: "",
  });
});
