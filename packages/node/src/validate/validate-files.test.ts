import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { requireSchema } from "@jtdkit/core";
import { projectPath, run, scratchFolder } from "@jtdkit/testing";
import { expect, test } from "vitest";
import { readSchema, validateFiles } from "../index.js";

const schema = { properties: { n: { type: "uint8" } } };
const stream = (text, name = "data") => ({ name, stream: Readable.from([text]) });

test("stops at an input's first invalid record, and lists its errors", async () => {
  expect(await validateFiles(schema, stream('{"n":1}\n{"n":-1}\n{}\n'))).toMatchObject({
    valid: false,
    records: 2,
    invalidRecords: 1,
    errors: [
      {
        code: "type-mismatch",
        record: 2,
        pointer: "/n",
        instancePath: ["n"],
        schemaPath: ["properties", "n", "type"],
        location: { file: "data", line: 2, column: 6 },
      },
    ],
  });
});

test("lists a bounded number of errors, and hands all of them to onError", async () => {
  const listed = await validateFiles(schema, stream("{}\n".repeat(150)), { all: true });
  expect([listed.errors.length, listed.errorCount]).toEqual([100, 150]);
  const records = [];
  const onError = ({ record }) => records.push(record);
  await validateFiles(schema, stream("{}\n".repeat(150)), { all: true, onError });
  expect(records).toHaveLength(150);
});

test("takes a schema as JSON, parsed or as read, with its extensions", async () => {
  const json = { type: "uint8", "x:checks": { maximum: 1 } };
  const options = { extensions: ["x:checks"] };
  const path = join(scratchFolder({ "s.json": JSON.stringify(json) }), "s.json");
  const calls = [
    [json, options],
    [requireSchema(json, options)],
    [await readSchema(path, options)],
  ];
  for (const [given, more] of calls) {
    const { errors } = await validateFiles(given, stream("2"), more);
    expect(errors).toMatchObject([{ code: "check-failed" }]);
  }
  await expect(validateFiles({ type: "integer" }, stream("2"))).rejects.toThrow(/integer/);
  await expect(validateFiles({}, stream("2"), { ref: "Nobody" })).rejects.toThrow(/Nobody/);
});

test("rejects for an unreadable input, unless onUnreadable takes it", async () => {
  const inputs = () => [stream("{", "cut"), stream('{"n":1}')];
  await expect(validateFiles(schema, inputs())).rejects.toThrow(/^cut:1:2: /);
  const result = await validateFiles(schema, inputs(), { onUnreadable() {} });
  expect(result).toMatchObject({ valid: false, records: 1, unreadableInputs: 1 });
});

test("an error that a callback throws is passed on as it is", async () => {
  const onError = () => requireSchema({ type: "integer" });
  const options = { onError, onUnreadable: () => expect.unreachable("blamed on the input") };
  await expect(validateFiles(schema, stream("1"), options)).rejects.toThrow(/^error at \/type/);
});

/** Ends in each of three ways, and prints the outcome and how many threads are left after it. */
const program = `
  const workers = [];
  process.on("worker", (worker) => workers.push(worker));
  const controller = new AbortController();
  const endings = [
    {},
    { onError() { throw new Error("thrown"); } },
    { signal: controller.signal, onError: () => controller.abort(new Error("aborted")) },
  ];
  (async () => {
    for (const ending of endings) {
      const options = { jobs: 2, all: true, ...ending };
      const outcome = await validateFiles({ type: "string" }, "data.jsonl", options).then(
        ({ records, invalidRecords, warnings }) => [records, invalidRecords, warnings],
        ({ message }) => message,
      );
      const running = workers.filter(({ threadId }) => threadId !== -1);
      console.log(JSON.stringify([outcome, workers.length, running.length]));
    }
  })();`;

test.each([
  ["module", 'import { validateFiles } from "jtdkit/node";'],
  ["commonjs", 'const { validateFiles } = require("jtdkit/node");'],
])("the built %s starts worker threads, and leaves none behind", async (type, header) => {
  const lines = `"${"x".repeat(1000)}"\n`.repeat(9000);
  const cwd = scratchFolder({ "data.jsonl": `${lines}1\n${lines}`, "node_modules/.keep": "" });
  symlinkSync(projectPath(), join(cwd, "node_modules", "jtdkit"));
  const args = [`--input-type=${type}`, "--eval", header + program];
  expect(await run(process.execPath, args, { cwd })).toEqual({
    status: 0,
    stdout: '[[18001,1,[]],1,0]\n["thrown",2,0]\n["aborted",3,0]\n',
    stderr: "",
  });
});
