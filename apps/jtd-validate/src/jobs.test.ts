import { gzipSync } from "node:zlib";
import { runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, test } from "vitest";

const schema = JSON.stringify({ properties: { n: { type: "uint8" }, text: { type: "string" } } });
const wrongIndexes = [3, 61_234, 61_235, 149_999];
const records = Array.from({ length: 150_000 }, (_, index) =>
  JSON.stringify({ n: wrongIndexes.includes(index) ? -1 : 1, text: `é${"x".repeat(index % 300)}` }),
);

/** Runs in every thread, before the command. */
const inWorkers = (action) => `if (!require("node:worker_threads").isMainThread) { ${action} }`;

function validator(data, preload = "") {
  const cwd = scratchFolder({ "s.json": schema, "data.json": data, "preload.cjs": preload });
  const env = { NODE_OPTIONS: "--require ./preload.cjs" };
  return (...flags) =>
    runCommand("jtd-validate", ["s.json", "data.json", "--all", ...flags], { cwd, env });
}

test.each([
  ["lines", records.join("\n"), [], /data.json:61235:6: error in record 61235:/],
  [
    "one line of items",
    `[${records}]`,
    ["--records="],
    /data.json:1:\d{8}: error in record 61235:/,
  ],
])("reports the same on %s for any number of jobs", async (_, data, flags, place) => {
  const validate = validator(data);
  const plain = await validate(...flags, "--no-fast-path");
  expect(plain.stderr).toMatch(place);
  for (const jobs of ["1", "2", "4"])
    expect(await validate(...flags, "--jobs", jobs)).toEqual(plain);
});

test("a small input starts no worker", async () => {
  const validate = validator(records.slice(4, 5000).join("\n"), inWorkers("throw new Error()"));
  expect(await validate("--jobs", "4")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("a few hundred small files start no worker", async () => {
  const files = Array.from({ length: 300 }, (_, index) => [`logs/${index}.json`, records[0]]);
  const preload = `require("node:worker_threads").Worker = class { constructor() { process.exit(9); } };`;
  const cwd = scratchFolder({ ...Object.fromEntries(files), "s.json": schema, "p.cjs": preload });
  const env = { NODE_OPTIONS: "--require ./p.cjs" };
  const outcome = await runCommand("jtd-validate", ["s.json", "logs", "-j2"], { cwd, env });
  expect(outcome).toEqual({ status: 0, stdout: "", stderr: "" });
});

test.each([
  ["throws", 'throw new Error("out of order")', /warning: A worker thread failed.*out of order/],
  ["exits", "process.exit(9)", /warning: A worker thread failed.*code 9/],
  ["hangs", "for (;;);", /^[^\n]*\n$/],
])("the answer stands when a worker %s", async (_, action, warning) => {
  // The main thread's reads wait until the worker has come that far.
  const preload = `const fs = require("node:fs"), { readSync } = fs;
    ${inWorkers(`fs.writeFileSync("started", ""); ${action}`)}
    fs.readSync = (...args) => {
      if (args[4] > 5e6 && !fs.existsSync("waited")) {
        while (!fs.existsSync("started"));
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
        fs.writeFileSync("waited", "");
      }
      return readSync(...args);
    };`;
  const { status, stdout, stderr } = await validator(records.join("\n"), preload)(
    "-j2",
    "--format=json",
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ records: 150_000, invalidRecords: 4 });
  expect(stderr).toMatch(warning);
});

/** Files of every kind that a thread passes, keeps a part of, or leaves to the reader. */
function logFolder(preload) {
  const valid = `${records.slice(4, 10_000).join("\n")}\n`;
  const packed = gzipSync(valid);
  const kinds = [
    ["jsonl.gz", packed],
    ["jsonl.gz", gzipSync(`${valid}{"n":-1,"text":"é"}\n${valid}{"n":1,"more":[]}`)],
    ["jsonl", `${valid}{"n":\n{"n":300,"text":""}\n${valid}`],
    ["json", ""],
    ["jsonl.gz", packed.subarray(0, -100)],
    ["yaml", "n: 1\ntext: 2\n"],
    ["json", records[0]],
  ];
  const files = Array.from({ length: 6 }, () => kinds)
    .flat()
    .map(([extension, content], index) => [`logs/${100 + index}.${extension}`, content]);
  const cwd = scratchFolder({ ...Object.fromEntries(files), "s.json": schema, "p.cjs": preload });
  return (command, ...args) =>
    runCommand(command, args, { cwd, env: { NODE_OPTIONS: "--require ./p.cjs" } });
}

/** Makes the main thread wait with its first file until a worker has opened another. */
const awaitingWorker = (onOpen) => `const fs = require("node:fs"), { openSync } = fs;
  fs.openSync = (path, ...rest) => {
    const mark = "opened-by-" + process.pid;
    if (/^logs/.test(path)) {
      ${inWorkers(`fs.writeFileSync(mark, ""); ${onOpen}`)}
      else if (process.argv.includes("-j3")) while (!fs.existsSync(mark));
    }
    return openSync(path, ...rest);
  };`;

test.each([
  [["jtd-validate", "s.json", "logs"], /logs.101.jsonl.gz:9997:6: error in record 9997/],
  [["jtd-validate", "s.json", "logs", "--all", "--skip-invalid"], /Skipped 1 unreadable line/],
  [
    [
      "jtd-infer",
      "logs/*.json",
      "logs/1{00,01,07,08,14,15,21,22}.*",
      "logs/1{00,01,07,08,14,15,21,22}.*",
    ],
    /input-empty/,
  ],
])("%j gives the same when threads share the files", async (args, message) => {
  const run = logFolder(awaitingWorker(""));
  const plain = await run(...args, "--no-fast-path");
  expect(plain.stderr).toMatch(message);
  expect(await run(...args, "-j3")).toEqual(plain);
});

test("the reader takes over the file of a worker that hangs", async () => {
  const run = logFolder(awaitingWorker("for (;;);"));
  const args = ["jtd-validate", "s.json", "logs", "--all"];
  expect(await run(...args, "-j3")).toEqual(await run(...args, "--no-fast-path"));
});

test("the plain path serves where there is no WebAssembly", async () => {
  const validate = validator(records.slice(0, 5000).join("\n"), "delete globalThis.WebAssembly");
  expect((await validate()).stderr).toMatch(/1 of 5000 records is invalid/);
});

test("refuses 0 jobs", async () => {
  expect(await validator("")("--jobs", "0")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/1 or more/),
  });
});
