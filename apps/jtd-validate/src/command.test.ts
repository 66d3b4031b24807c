import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  commandPath,
  corpusPath,
  hasCorpus,
  hasUserReports,
  isOnPath,
  run,
  runCommand,
  scratchFolder,
  userReports,
} from "@jtdkit/testing";
import { describe, expect, test } from "vitest";

const schema = JSON.stringify({ properties: { n: { type: "uint8" } } });
const mixed = '{"n":1}\n{"n":256}\n\n{"n":2}\n{}\n';
const tooLarge = '{"instancePath":"/n","schemaPath":"/properties/n/type"}\n';
const missing = '{"instancePath":"","schemaPath":"/properties/n"}\n';

function validate(args, files = {}, input = "") {
  const cwd = scratchFolder({ "s.json": schema, ...files });
  return runCommand("jtd-validate", args, { cwd, input });
}

test("is silent when all records are valid", async () => {
  const result = await validate(["s.json"], {}, '{"n":1}{"n":2.0}');
  expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("stops at the first invalid record of each file, and says so", async () => {
  const files = { "a.jsonl": mixed, "b.yaml": "n: 1\n---\nm: 1\nn: 2\n" };
  const { status, stdout, stderr } = await validate(["s.json", "."], files);
  expect(status).toBe(1);
  expect(stdout).toBe(`${tooLarge}{"instancePath":"/m","schemaPath":""}\n`);
  expect(stderr).toMatch(/^a.jsonl:2:6: error in record 2: .*\n {2}{"n":256}\n {7}\^\n/);
  expect(stderr).toMatch(/a.jsonl: Stopped at record 2.*\nb.yaml:3:1: error in record 2/);
});

test("reports every record and a total with --all", async () => {
  const { stdout, stderr } = await validate(["s.json", "-", "--all"], {}, mixed);
  expect(stdout).toBe(tooLarge + missing);
  expect(stderr).toMatch(/<stdin>:5:1: error in record 4: .*"n".*missing/);
  expect(stderr).toMatch(/2 of 4 records are invalid, with 2 errors.\n$/);
});

test("offers --records for an array where a record was due", async () => {
  const stderrOf = async (input, ...flags) =>
    (await validate(["s.json", ...flags], {}, input)).stderr;
  expect(await stderrOf('[{"n":1}]')).toMatch(/found an array.*pass --records=\n/s);
  expect(await stderrOf('[[{"n":1}]]', "--records=")).toMatch(/found an array(?!.*--records)/s);
});

test("reads YAML from stdin with --input-format", async () => {
  const { stdout } = await validate(["s.json", "--input-format", "yaml"], {}, "n: 256\n");
  expect(stdout).toBe(tooLarge);
});

test("refuses a YAML document that the heap cannot hold, but not one long string", async () => {
  const files = { "values.yaml": "- 1\n".repeat(500_000), "text.yaml": "x".repeat(2_000_000) };
  const cwd = scratchFolder({ "s.json": '{"type":"string"}', ...files });
  const env = { NODE_OPTIONS: "--max-old-space-size=64" };
  const { status, stderr } = await runCommand("jtd-validate", ["s.json", "."], { cwd, env });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^values.yaml:1:1: error: .*memory limit.*\n$/);
});

test("goes on after a glob that matches nothing, and counts it as unreadable", async () => {
  const args = ["s.json", "*.gz", "a.json", "--format=json"];
  const { status, stdout, stderr } = await validate(args, { "a.json": "{}" });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^\*\.gz: error: No file matches/);
  expect(JSON.parse(stdout)).toMatchObject({ invalidRecords: 1, unreadableInputs: 1 });
});

test("prints the format asked for", async () => {
  const print = (...flags) => validate(["s.json", ...flags], {}, mixed);
  expect(await print("--quiet")).toEqual({ status: 1, stdout: "", stderr: "" });
  expect(await print("--format=pretty")).toMatchObject({
    stdout: expect.stringMatching(/Expected.*Stopped/s),
    stderr: "",
  });
  expect((await print("--format=indicators")).stderr).not.toMatch(/Expected/);
  expect(JSON.parse((await print("--format=json", "--all")).stdout)).toMatchObject({
    errors: [{ line: 2, column: 6, record: 2, instancePath: "/n", code: "type-mismatch" }, {}],
    valid: false,
    records: 4,
    invalidRecords: 2,
  });
});

test("bounds errors and depth, and validates against a definition", async () => {
  const files = { "d.yaml": "definitions:\n  List: {elements: {ref: List}}" };
  const check = (...flags) => validate(["d.yaml", ...flags], files, "[1,2,[[[]]]]");
  expect((await check("--ref", "List", "-e", "1")).stdout).toBe(
    '{"instancePath":"/0","schemaPath":"/definitions/List/elements"}\n',
  );
  expect(await check("--ref", "List", "-d", "3")).toMatchObject({ status: 2 });
  expect((await check("--ref", "Lisp")).stderr).toMatch(/Did you mean "List"/);
  expect((await check()).stderr).toMatch(/warning: The root accepts anything/);
});

test("exits 2 where the job cannot be done, and still checks the other files", async () => {
  const files = { "bad.json": '{"n":NaN}', "a.jsonl": mixed };
  const { status, stdout, stderr } = await validate(
    ["s.json", "bad.json", "gone", "a.jsonl"],
    files,
  );
  expect({ status, stdout }).toEqual({ status: 2, stdout: tooLarge });
  expect(stderr).toMatch(/^bad.json:1:6: .*NaN.*\ngone: .*no such file/);
  expect((await validate(["-"], {}, schema)).status).toBe(2);
  expect((await validate(["-", "a.jsonl"], files, schema)).status).toBe(1);
});

test("warns of skipped lines and of empty input", async () => {
  const files = { "s.json": "{}", "some.log": "oops\n1\nno\n", "empty.log": "" };
  const args = ["s.json", "some.log", "empty.log", "--skip-invalid", "--format=json"];
  const { status, stdout, stderr } = await runCommand("jtd-validate", args, {
    cwd: scratchFolder(files),
  });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ valid: true, records: 1, skipped: 2 });
  expect(stderr).toMatch(/:1:1: warning: Skipped 2 unreadable lines.*\n.*input is empty/);
});

test("fails for an input of which every line was skipped", async () => {
  const files = { "s.json": "{}", "good.log": "1", "junk.log": "oops\nno\n" };
  const args = ["s.json", "good.log", "junk.log", "--skip-invalid", "--format=json"];
  const { status, stdout, stderr } = await runCommand("jtd-validate", args, {
    cwd: scratchFolder(files),
  });
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({ valid: false, unreadableInputs: 1, skipped: 2 });
  expect(stderr).toMatch(/^junk.log:1:1: error: No record was read: all 2 lines/);
});

test("reads a UTF-8 schema beside data in a code page", async () => {
  const files = { "e.json": '{"enum":["é"]}', "d.json": Buffer.from('"é"', "latin1") };
  expect((await validate(["e.json", "d.json", "--encoding=latin1"], files)).status).toBe(0);
});

test("keeps control characters from the terminal", async () => {
  const { stdout, stderr } = await validate(["s.json"], {}, '{"n":1,"\\u001b[2J\u009b":0}');
  expect(stdout + stderr).not.toMatch(/[^\n\P{Cc}]/u);
  expect(JSON.parse(stdout).instancePath).toBe("/\u001b[2J\u009b");
});

test("checks a piped document far larger than the heap, with its tag last", async () => {
  const variant = (type) => ({ properties: { items: { elements: { values: { type } } } } });
  const union = { discriminator: "tag", mapping: { a: variant("uint8"), b: variant("string") } };
  const cwd = scratchFolder({ "u.json": JSON.stringify(union) });
  const items = `{"k":"${"x".repeat(200)}"},`.repeat(300_000);
  const input = gzipSync(`{"items":[${items}{"k":1}],"tag":"b"}`, { level: 1 });
  const env = { NODE_OPTIONS: "--max-old-space-size=32" };
  const { stdout } = await runCommand("jtd-validate", ["u.json"], { cwd, input, env });
  expect(JSON.parse(stdout).instancePath).toBe("/items/300000/k");
});

test.skipIf(!isOnPath("bash"))("ends quietly when its reader has seen enough", async () => {
  const cwd = scratchFolder({ "s.json": schema, "d.jsonl": "{}\n".repeat(50_000) });
  const script = 'set -o pipefail; "$0" "$1" s.json d.jsonl --all --format indicators | head -1';
  const args = ["-c", script, process.execPath, commandPath("jtd-validate")];
  expect(await run("bash", args, { cwd })).toEqual({ status: 1, stdout: missing, stderr: "" });
});

test("is also jtd validate", async () => {
  const cwd = scratchFolder({ "s.json": schema });
  const { stdout } = await runCommand("jtd", ["validate", "s.json"], { cwd, input: mixed });
  expect(stdout).toBe(tooLarge);
});

describe.skipIf(!hasCorpus)("the corpus", () => {
  test("every text that a JSON parser must accept is one record", async () => {
    const folder = corpusPath("json-accept");
    const { stdout, stderr } = await validate(["-", folder, "--format=json"], {}, "{}");
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toMatchObject({ valid: true, records: readdirSync(folder).length });
  });

  test("the Senzing records have as many errors as npm jtd finds", async () => {
    const { stdout, stderr } = await validate([
      corpusPath("schemas", "senzing-sdk.jtd.json"),
      corpusPath("data", "senzing-why-entities.jsonl"),
      ...["--ref=SzEngineWhyEntitiesResponse", "--all", "--format=indicators"],
    ]);
    expect(stdout.trimEnd().split("\n")).toHaveLength(177_403);
    expect(stderr).toBe("1950 of 1950 records are invalid, with 177403 errors.\n");
  });

  test.skipIf(!hasUserReports).each([
    ["val-timestamp-ranges", 1, /^<stdin>:2:1: .*6 of 7 records are invalid/s],
    ["val-wide-variant", 0, /^$/],
    ["val-readable-errors", 1, /"host".*missing.*uint16.*the string "80".*"tcp" or "udp"/s],
    ["val-schema-typo", 2, /^[^\n]*\/elements\/properties\/depth\/type[^\n]*int32[^\n]*\n$/],
    ["val-stream-locations", 1, /in record 2: .*in record 4: /s],
  ])("the user report %s holds", async (id, status, message) => {
    const { schema, instances } = userReports().find((report) => report.id === id);
    const files = { "s.json": JSON.stringify(schema) };
    const result = await validate(["s.json", "--all"], files, instances.join("\n"));
    expect(result.status).toBe(status);
    expect(result.stderr).toMatch(message);
  });
});
