import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { formatDiagnostic } from "@jtdkit/core";
import { projectPath, runCommand, scratchFolder } from "@jtdkit/testing";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { githubReporter } from "./github.js";
import { jsonReporter } from "./json.js";
import { formatFinding } from "./pretty.js";
import { sarifReporter } from "./sarif.js";

const report = { list: "findings", purpose: "All is well.", rules: [{ id: "a", purpose: "A." }] };
const location = { file: projectPath("schemas", "user.jtd.json"), line: 3, column: 5 };
const finding = { severity: "error", code: "b", message: "Wrong.", location };

const text = (...more) =>
  fc.string({ unit: fc.constantFrom(..."a %25,:{}[]()|^#?é😀", "::", "](", "%0A", ...more) });
const locations = fc.record({
  file: text().map((name) => projectPath(`f${name}`)),
  line: fc.integer({ min: 1 }),
  column: fc.integer({ min: 1 }),
});
const diagnostics = fc.record(
  {
    severity: fc.constantFrom("error", "warning"),
    code: fc.constantFrom("a", "b", "c"),
    message: text("\\", "\n", "\r", "\x1b", "\u2028"),
    pointer: text("\n").map((key) => `/${key}`),
    location: locations,
  },
  { requiredKeys: ["severity", "code", "message"] },
);

function print(createReporter, findings, totals = {}) {
  let printed = "";
  const reporter = createReporter({ write: (more) => (printed += more) }, report);
  for (const each of findings) reporter.add(each);
  reporter.end?.(totals);
  expect(printed).not.toMatch(/[^\n\t\P{Cc}]|\u2028/u);
  return printed;
}

it("prints a diagnostic as the library formats it", () => {
  fc.assert(
    fc.property(diagnostics, (diagnostic) => {
      expect(formatFinding(diagnostic, (_, bare) => bare)).toBe(
        `${formatDiagnostic(diagnostic)}\n`,
      );
    }),
  );
});

it("prints every digit of a bigint", () => {
  const printed = print(jsonReporter, [{ ...finding, fields: { witness: [2n ** 63n] } }]);
  expect(printed).toContain('"witness":[9223372036854775808]');
});

it("prints one JSON object, with or without findings and totals", () => {
  fc.assert(
    fc.property(fc.array(diagnostics), fc.constantFrom({}, { files: 2 }), (findings, totals) => {
      expect(JSON.parse(print(jsonReporter, findings, totals))).toEqual({
        findings: findings.map(({ location, ...rest }) => ({ ...location, ...rest })),
        ...totals,
      });
    }),
  );
});

describe("github", () => {
  it("annotates a place, and spells out all else", () => {
    const related = [{ message: "It was here.", location: { file: "old.json", line: 1 } }];
    const findings = [
      { ...finding, pointer: "/type", related, detail: ["Witness: 1"] },
      { ...finding, severity: "note", location: { file: "<stdin>", line: 2 } },
    ];
    expect(print(githubReporter, findings).split("\n")).toEqual([
      "::error file=schemas/user.jtd.json,line=3,col=5,title=b::At /type: Wrong.%0Aold.json:1: It was here.%0AWitness: 1",
      "::notice title=b::<stdin>:2: Wrong.",
      "",
    ]);
  });

  it("gives the runner back each file name and message", () => {
    const decode = (value, escapes) => value.replace(escapes, decodeURIComponent);
    fc.assert(
      fc.property(locations, text("\\"), (location, message) => {
        const line = print(githubReporter, [{ ...finding, location, message }]);
        const [, file, data] = line.match(/^::error file=([^:,]*),[^:]*::(.*)\n$/);
        expect(projectPath(decode(file, /%(25|0A|0D|3A|2C)/g))).toBe(location.file);
        expect(decode(data, /%(25|0A|0D)/g)).toBe(message);
      }),
    );
  });
});

describe("sarif", () => {
  // The schema is of draft 4, and differs from draft 7 only in the two keywords left out here.
  const { $schema, id, ...schema } = JSON.parse(
    readFileSync(
      createRequire(import.meta.url).resolve(
        "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
      ),
      "utf8",
    ),
  );
  const fits = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

  function runOf(printed) {
    const log = JSON.parse(printed);
    fits(log);
    expect(fits.errors).toBeNull();
    return log.runs[0];
  }

  it("fits the SARIF schema, describes each rule once, and leads back to each file", () => {
    const findings = fc
      .tuple(diagnostics, fc.array(fc.record({ message: text(), location: locations })))
      .map(([diagnostic, related]) => ({ ...diagnostic, related: [...related, ...related] }));
    const fileOf = ({ physicalLocation }) =>
      fileURLToPath(
        new URL(physicalLocation.artifactLocation.uri, pathToFileURL(join(projectPath(), "/"))),
      );
    fc.assert(
      fc.property(fc.array(findings, { maxLength: 4 }), (all) => {
        const { tool, results } = runOf(print(sarifReporter, all));
        expect(tool.driver.rules.map((rule) => rule.id)).toEqual([
          ...new Set(["a", ...all.map(({ code }) => code)]),
        ]);
        expect(results.map(({ locations }) => locations.map(fileOf)[0])).toEqual(
          all.map(({ location }) => location?.file),
        );
      }),
    );
  });

  it("keeps a message from forming a placeholder or a link", () => {
    const messages = ["{0} in [1]", "[a\\](b)"].map((message) => ({ ...finding, message }));
    const { results } = runOf(print(sarifReporter, messages));
    expect(results.map(({ message }) => message.text)).toEqual(["{{0}} in [1]", "\\[a\\\\\\](b)"]);
  });

  it("places invalid records from the repository's root, and owns up to an unread input", async () => {
    const root = scratchFolder({
      ".git/HEAD": "",
      "data/s.json": '{"elements":{"type":"string"}}',
      "data/a b.json": '["😀",1]',
    });
    const args = ["s.json", "a b.json", "gone.json", "--format=sarif"];
    const { status, stdout } = await runCommand("jtd-validate", args, { cwd: join(root, "data") });
    const { results, invocations, columnKind } = runOf(stdout);
    expect({ status, columnKind }).toEqual({ status: 2, columnKind: "utf16CodeUnits" });
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "data/a%20b.json", uriBaseId: "%SRCROOT%" },
      region: { startLine: 1, startColumn: 7 },
    });
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }] },
    ]);
  });

  it("reports drift at its first line, and an empty run where there is none", async () => {
    const cwd = scratchFolder({ "a.json": "{}", "b.json": '{"type":"string"}' });
    const codegen = (...args) =>
      runCommand("jtd-codegen", ["--typescript-out=.", "--root-name=A", ...args], { cwd });
    expect(await codegen("a.json", "--format=sarif")).toMatchObject({ status: 2, stdout: "" });
    await codegen("a.json");
    expect(runOf((await codegen("a.json", "--check", "--format=sarif")).stdout).results).toEqual(
      [],
    );
    const [stale] = runOf((await codegen("b.json", "--check", "--format=sarif")).stdout).results;
    const lines = readFileSync(join(cwd, "index.ts"), "utf8").split("\n");
    expect(stale.ruleId).toBe("file-stale");
    expect(lines[stale.locations[0].physicalLocation.region.startLine - 1]).toContain("type A");
  });
});
