import { linkSync, readFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { validate } from "@jtdkit/core";
import { infer } from "@jtdkit/infer";
import {
  commandPath,
  corpusPath,
  hasCorpus,
  run,
  runCommand,
  scratchFolder,
} from "@jtdkit/testing";
import { describe, expect, test } from "vitest";

const jtdInfer = (args, options) => runCommand("jtd-infer", args, options);
const inShell = (line, options) =>
  run("bash", ["-c", `"$0" "$1" ${line}`, process.execPath, commandPath("jtd-infer")], options);
const lines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

async function schemaOf(args, options) {
  const { stdout, stderr, status } = await jtdInfer(args, options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("escapes control characters for a terminal, and only there", async () => {
  const cwd = scratchFolder({ "terminal.cjs": "process.stdout.isTTY = true" });
  const options = { cwd, input: '{"\\u009b2J":null}' };
  const env = { NODE_OPTIONS: "--require ./terminal.cjs" };
  expect((await jtdInfer([], options)).stdout).toBe('{"properties":{"\u009b2J":{}}}\n');
  expect((await jtdInfer([], { ...options, env })).stdout).toBe(
    '{"properties":{"\\u009b2J":{}}}\n',
  );
});

describe.skipIf(!hasCorpus)("on the corpus", () => {
  const original =
    "apache_builds.json bunyan_log.jsonl canada.json citm_catalog.json github_events.json twitter.json";

  test.each(original.split(" "))("%s gives the original's bytes, and fits them", async (file) => {
    const { stdout } = await jtdInfer([corpusPath("data", file)]);
    const expected = corpusPath("expected", file.replace(/\.\w+$/, ".inferred.json"));
    expect(stdout.replaceAll('{"properties":{}}', "{}")).toBe(readFileSync(expected, "utf8"));
    const text = readFileSync(corpusPath("data", file), "utf8");
    for (const record of file.endsWith(".jsonl") ? text.trim().split("\n") : [text]) {
      expect(validate(JSON.parse(stdout), JSON.parse(record))).toEqual([]);
    }
  });

  test.each([
    ["github_events.json", "chose: --discriminator-hint=/-/type\n"],
    ["apache_builds.json", "chose: --enum-hint=/jobs/-/color\n"],
    ["citm_catalog.json", "--values-hint=/events --values-hint=/seatCategoryNames"],
    ["bunyan_log.jsonl", "found no hint"],
  ])("--auto-hints on %s says %j", async (file, said) => {
    expect((await jtdInfer(["--auto-hints", corpusPath("data", file)])).stderr).toContain(said);
  });
});

test("many nulls before a string give a nullable string", async () => {
  const input = `${'{"gap":null}\n'.repeat(200_000)}{"gap":"x"}`;
  expect(await jtdInfer([], { input })).toEqual({
    status: 0,
    stdout: '{"properties":{"gap":{"nullable":true,"type":"string"}}}\n',
    stderr: "",
  });
});

test("numbers are judged by value, and --explain accounts for loose places", async () => {
  const input = '{"t":"a","ratio":2.0,"ms":1700000000123,"\\u001b":[1,{}],"n":null}';
  const { stdout, stderr } = await jtdInfer(["--explain", "--discriminator-hint=/t"], { input });
  expect(stdout).toContain('"ms":{"type":"float64"},"n":{},"ratio":{"type":"uint8"}');
  expect(stderr.split("\n")).toEqual([
    '/\\u001b/-: Where "t" is "a": {} because numbers and objects met here.',
    expect.stringMatching(/^\/ms: .* too large/),
    '/n: Where "t" is "a": {} because only null was seen.',
    "",
  ]);
});

describe("hint flags", () => {
  test("a malformed hint and an unmatched one are both reported", async () => {
    const args = ["--enum-hint=level", "--enum-hint=/levle"];
    const { status, stderr } = await jtdInfer(args, { input: '{"level":"info"}' });
    expect(stderr).toMatch(/"level".*leading slash.*\n.*"\/levle" matched nothing/);
    expect(status).toBe(0);
  });

  test("a variant with only its tag is an empty properties form", async () => {
    const input = '{"ev":"move","dx":-1} {"dx":4,"ev":"move"} {"ev":"quit"}';
    expect((await schemaOf(["--discriminator-hint=/ev"], { input })).mapping).toEqual({
      move: { properties: { dx: { type: "int8" } } },
      quit: { properties: {} },
    });
  });

  test("one flag takes several pointers, up to the first input", async () => {
    const cwd = scratchFolder({
      data: '{"a":"x","tmp":"y"}',
      "more/b.json": '{"a":"z","tmp":"y"}',
    });
    const args = ["--enum-hint", "/a", "/tmp", join(cwd, "data"), "more"];
    expect(await schemaOf(args, { cwd })).toEqual({
      properties: { a: { enum: ["x", "z"] }, tmp: { enum: ["y"] } },
    });
    const missing = await jtdInfer(["--enum-hint", "/a", join(cwd, "missing.json")]);
    expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining("no such file") });
  });

  test.each([[["--values-hint="]], [["--values-hint", ""]]])("%j is the record", async (args) => {
    expect(await schemaOf(args, { input: '{"a":true}' })).toEqual({ values: { type: "boolean" } });
  });

  test("the flags that --auto-hints prints give the same schema in a shell", async () => {
    const input = lines(times(60, (n) => ({ "it's a/$b": n % 2 ? "on" : "off" })));
    const guessed = await jtdInfer(["--auto-hints"], { input });
    expect(guessed.stdout).toContain('"enum"');
    const pinned = await inShell(guessed.stderr.replace("--auto-hints chose:", ""), { input });
    expect(pinned).toEqual({ status: 0, stdout: guessed.stdout, stderr: "" });
  });

  test("a guess that later records refute is dropped", async () => {
    const early = times(80_000, (n) => ({
      mode: n % 2 ? "on" : "off",
      side: n % 3 ? "buy" : "sell",
    }));
    const input = lines([...early, ...times(300, (n) => ({ mode: `mode${n}`, side: "hold" }))]);
    const { stdout, stderr } = await jtdInfer(["--auto-hints"], { input });
    expect(stderr).toBe("--auto-hints chose: --enum-hint=/side\n");
    expect(JSON.parse(stdout).properties).toEqual({
      mode: { type: "string" },
      side: { enum: ["buy", "hold", "sell"] },
    });
  });
});

describe("-o", () => {
  test("writes YAML for such a name, and leaves an unchanged file alone", async () => {
    const cwd = scratchFolder();
    const write = () => jtdInfer(["-o", "out/a.jtd.yaml"], { cwd, input: "true" });
    const path = join(cwd, "out/a.jtd.yaml");
    expect(await write()).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(path, "utf8")).toBe("type: boolean\n");
    utimesSync(path, 1, 1);
    await write();
    expect(statSync(path).mtimeMs).toBe(1000);
  });

  test.each(["./data/a.json", "link.json", "data", "'data/*.json'", "< data/a.json"])(
    "never overwrites the input %s",
    async (input) => {
      const cwd = scratchFolder({ "data/a.json": "1", "data/b.json": "2" });
      linkSync(join(cwd, "data/a.json"), join(cwd, "link.json"));
      const result = await inShell(`-o data/a.json ${input}`, { cwd });
      expect(result).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("output-is-input"),
      });
      expect(readFileSync(join(cwd, "data/a.json"), "utf8")).toBe("1");
    },
  );
});

describe("a document too large to parse whole", () => {
  const pad = "-".repeat(400);
  const rows = times(12_000, (n) => (n % 2 ? { type: "a", pad, n } : { type: "b", m: [n, pad] }));
  const hints = { discriminator: ["/kind", "/rows/-/type"] };

  test("gives what the library does, with a late tag and a repeated key", async () => {
    const text = JSON.stringify(rows);
    const input = `{"rows":${text},"gone":${text},"7":${text},"gone":[true],"kind":"k"}`;
    const args = ["--discriminator-hint", ...hints.discriminator];
    expect(await schemaOf(args, { input })).toEqual(infer([JSON.parse(input)], { hints }));
  });

  test("gives its records, and their hints", async () => {
    const input = JSON.stringify({ rows });
    const union = infer(rows, { hints: { discriminator: ["/type"] } });
    expect(await schemaOf(["--records=/rows"], { input })).toEqual(infer(rows));
    expect(await schemaOf(["--records=/rows", "--auto-hints"], { input })).toEqual(union);
    expect(await schemaOf(["--auto-hints"], { input: input + input })).toEqual({
      properties: { rows: { elements: union } },
    });
  });
});

describe("--merge", () => {
  const summaryOf = async (input, ...args) =>
    (await jtdInfer(["--summary", ...args], { input })).stdout;

  test("joins summaries into the schema or the summary of all their records", async () => {
    const parts = ['{"a":"x","n":1}', '{"a":"y","n":-1,"b":null}'];
    const hint = "--enum-hint=/a";
    const cwd = scratchFolder({
      one: await summaryOf(parts[0], hint),
      two: await summaryOf(parts[1], hint),
    });
    for (const flag of ["--summary", "--default-number-type=int32"]) {
      expect(await jtdInfer(["--merge", flag, "two", "one"], { cwd })).toEqual(
        await jtdInfer([hint, flag], { input: parts.join("") }),
      );
    }
  });

  test("reads a summary that is large enough to be streamed", async () => {
    const records = lines(
      times(9000, (n) => ({ t: `t${n}`, e: times(8, (m) => `${m}`.repeat(60)) })),
    );
    const input = await summaryOf(records, "--discriminator-hint=/t", "--enum-hint=/e/-");
    expect(input.length).toBeGreaterThan(5_000_000);
    const { stdout, stderr } = await jtdInfer(["--merge", "--summary"], { input });
    expect(stdout === input, stderr).toBe(true);
  });

  test("refuses other hints, other files and no file, and names the culprit", async () => {
    const [plain, hinted] = [await summaryOf('"x"'), await summaryOf('"x"', "--enum-hint=")];
    const cwd = scratchFolder({ plain, hinted, data: "\n{}" });
    for (const [args, said] of [
      [["plain", "hinted"], /^hinted:1.*the extra enum hint ""/],
      [["plain", "--enum-hint=/a"], /^plain:1.*lacks the enum hint "\/a"/],
      [["data"], /^data:2.*Expected a summary/],
      [[], /at least one summary/],
    ]) {
      const result = await jtdInfer(["--merge", ...args], { cwd });
      expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(said) });
    }
  });
});

test.each([
  ["9223372036854775807", "int64"],
  ["9223372036854775808", "float64"],
  ["-9223372036854775808", "int64"],
  ["-9223372036854775809", "float64"],
])("the fast path of --extension int64 takes a late %s for %s", async (last, type) => {
  const input = `${"9007199254740993\n-9007199254740993\n".repeat(100_000)}${last}\n`;
  const { stdout } = await jtdInfer(["--extension", "int64"], { input });
  expect(JSON.parse(stdout)).toEqual({ type });
});

test("--extension int64 is exact at the edges, directly and through a summary", async () => {
  const input = `{"a":9223372036854775807,"b":9223372036854775808,"c":18446744073709551616,"d":9007199254740993.5,"e":-9.223372036854775808e18}`;
  const int64 = ["--extension", "int64"];
  const summary = await jtdInfer(["--summary"], { input });
  const results = await Promise.all([
    jtdInfer(int64, { input }),
    jtdInfer([...int64, "--auto-hints"], { input }),
    jtdInfer([...int64, "--merge"], { input: summary.stdout }),
  ]);
  for (const { stdout } of results) {
    expect(stdout.match(/\w+64/g)).toEqual(["int64", "uint64", "float64", "float64", "int64"]);
  }
  const off = await jtdInfer(["--default-number-type", "int64"], { input });
  expect([off.status, off.stderr]).toEqual([2, expect.stringContaining("--extension int64")]);
});
