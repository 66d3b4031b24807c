import { readFileSync } from "node:fs";
import { join } from "node:path";
import { infer } from "@jtdkit/infer";
import { runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, test } from "vitest";

const jtdInfer = (args, options) => runCommand("jtd-infer", args, options);
const lines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

const user = { id: 1, login: "ada", since: "2024-01-01T00:00:00Z" };
const events = Array.from({ length: 80 }, (_, n) =>
  n % 2
    ? { type: "PushEvent", actor: user, size: n % 4 === 1 ? 1 : "big" }
    : { type: "ForkEvent", actor: user, owner: user },
);

test("each flag does what its option does in the library, and --auto prints no hints", async () => {
  const flags = ["--auto", "--open", "--no-timestamps", "--extension=union"];
  const schema = infer(events, {
    auto: true,
    open: true,
    timestamps: false,
    extensions: ["union"],
  });
  expect(schema.definitions.user).toMatchObject({ properties: { since: { type: "string" } } });
  expect(await jtdInfer(flags, { input: lines(events) })).toEqual({
    status: 0,
    stdout: `${JSON.stringify(schema)}\n`,
    stderr: "",
  });
});

test("summaries of a log that is sorted by kind merge into its union", async () => {
  const summaries = await Promise.all(
    ["PushEvent", "ForkEvent"].map(async (kind) => {
      const input = lines(events.filter(({ type }) => type === kind));
      return (await jtdInfer(["--auto", "--summary"], { input })).stdout;
    }),
  );
  const { stdout } = await jtdInfer(["--merge", "--auto"], { input: summaries.join("") });
  expect(JSON.parse(stdout)).toEqual(infer(events, { auto: true }));
});

test("-o replaces an earlier result, although that names its variants", async () => {
  const cwd = scratchFolder();
  await jtdInfer(["--auto", "-o", "event.json"], { cwd, input: lines(events) });
  expect(readFileSync(join(cwd, "event.json"), "utf8")).toContain('"name":"PushEvent"');
  const again = await jtdInfer(["--auto", "--open", "-o", "event.json"], {
    cwd,
    input: lines(events),
  });
  expect(again).toMatchObject({ status: 0, stderr: "" });
});

test("--explain points to --definitions where data looks recursive", async () => {
  const input = '{"name":"a","parent":{"name":"b","parent":{"name":"c"}}}';
  expect((await jtdInfer(["--explain"], { input })).stderr).toMatch(
    /^\/parent: .*recursive.*--definitions/,
  );
  expect((await jtdInfer(["--explain", "--definitions"], { input })).stderr).toBe("");
});
