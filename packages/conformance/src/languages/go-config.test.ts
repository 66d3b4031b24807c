import { readFileSync } from "node:fs";
import { generate, go } from "@jtdkit/codegen";
import { DiagnosticError, explain, formatPointer, writeJson } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import {
  docExample,
  extendedSchemaArbitrary,
  projectPath,
  runCommand,
  runOrThrow,
  scratchFolder,
} from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import driver from "./go/config_driver.go?raw";
import hooks from "./go/hooks.go?raw";
import settingsSchema from "./go/settings.jtd.yaml?raw";
import settingsTests from "./go/settings_test.go?raw";
import tolerantSchema from "./go/tolerant.jtd.yaml?raw";
import tolerantTests from "./go/tolerant_settings_test.go?raw";
import { buildGo, goToolchain, hasGoLibraries, promisedOutput, runWithLibraries } from "./go.js";

const tags = "json,yaml,mapstructure";
const extensions = ["x:checks", "int64"];
const seed = Number(process.env.JTDKIT_SEED ?? 8927);

const codeOf = (schema, options, target = go) =>
  generate(schema, target, { package: "main", extensions, ...options }).files[0].content;

/** One document, so that Go compiles once. Schema `n` is the key `it` of the type `Case<n>`. */
function together(schemas) {
  const definitions = schemas.flatMap((schema, at) => {
    const text = writeJson(schema).replace(/"ref":"/g, `$&${at}_`);
    const { definitions = {}, ...it } = JSON.parse(text);
    const own = Object.entries(definitions).map(([name, each]) => [`${at}_${name}`, each]);
    return [[`case${at}`, { properties: { it } }], ...own];
  });
  return { definitions: Object.fromEntries(definitions) };
}

/** Builds `code` with a Go expression for each case, and sends each case its values. */
async function answersOf(code, answererOf, valuesByCase) {
  const entries = valuesByCase.map(
    (_, at) => `\tanswerers["${at}"] = ${answererOf(`Case${at}`)}\n`,
  );
  const table = `package main\n\nvar answerers = map[string]answerer{}\n\nfunc init() {\n${entries.join("")}}\n`;
  const files = { "main.go": driver, "table.go": table, "types.go": code };
  const { program } = await buildGo(scratchFolder(), files);
  const requests = valuesByCase.map((values, at) =>
    values.map((it) => `${at}\t${writeJson({ it })}\n`),
  );
  const { stdout } = await runOrThrow(program, [], { input: requests.flat().join("") });
  const answers = stdout.split("\n");
  return valuesByCase.map((values) =>
    answers.splice(0, values.length).map((line) => JSON.parse(line)),
  );
}

function sampled(schema, count, options) {
  try {
    return sample(schema, count, { seed, extensions, ...options });
  } catch (error) {
    if (error instanceof DiagnosticError) return [];
    throw error;
  }
}

const string = (checks) => ({ type: "string", "x:checks": checks });
const patterns =
  String.raw`^.$ ^..$ ^\s+$ ^\S\S$ ^[^\s,]*$ \bé?a\B ^[😀]$ ^😀+$ ^[\w-.]{2,3}?$ []|^[^]$
  ^(?<n>a|b|)*$ ^a{,2}$ \p{L} ^\cJ$ ^\u00e9\0?$ [[:alpha:]] ^[\ud000-\uf000]+$ ^\d{1000}$ \x60$`.split(
    /\s+/,
  );
const texts = [
  "",
  "a",
  "ab",
  "a\n",
  "\n",
  "\r",
  "\u2028",
  "\u00a0",
  "\v",
  "\ufeff",
  "😀",
  "😀😀",
  "é",
].concat(["a-.", "a{,2}", "p{L}", "a]", "\ue000", "`", "a,b", "1".repeat(1000)]);

const edges = [
  ...patterns.map((pattern) => [string({ pattern }), texts]),
  [string({ maxLength: 0 }), texts],
  [string({ minLength: 2, maxLength: 2 }), texts],
  [{ type: "float32", "x:checks": { maximum: 0.1, minimum: -1e300 } }, [0.1, 0.11, -1e30]],
  [{ type: "int8", "x:checks": { multipleOf: 128 } }, [0, -128, 64]],
  [{ type: "uint8", "x:checks": { multipleOf: -300 } }, [0, 44]],
  [{ type: "uint8", "x:checks": { multipleOf: -5, exclusiveMinimum: 5 } }, [0, 5, 10, 11]],
  [{ type: "float64", metadata: { goType: "int" }, "x:checks": { minimum: 1.5 } }, [1, 2]],
  [{ ...string({ maxLength: 2, maximum: "7" }), metadata: { format: "int64" } }, ["7", "8", "-10"]],
  [
    { elements: {}, "x:checks": { uniqueElements: true } },
    [
      [1, "1"],
      [[], {}],
      [null, []],
      [[["a"], "b"], [["a", "b"]]],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
    ],
  ],
  [
    {
      elements: { optionalProperties: { a: { type: "uint8", nullable: true } } },
      "x:checks": { uniqueElements: true },
    },
    [
      [{}, { a: null }, { a: 0 }],
      [{ a: 1 }, { a: 1 }],
    ],
  ],
  [
    {
      discriminator: "k",
      mapping: {
        v: {
          optionalProperties: { a: {} },
          additionalProperties: true,
          "x:checks": { minProperties: 3 },
        },
      },
    },
    [
      { k: "v", a: null },
      { k: "v", a: null, b: 1 },
    ],
  ],
];

/** Go rounds a float32, and reads a leap second as another instant. */
const isHeldExactly = (schema, value) =>
  !/:60/.test(writeJson(value)) &&
  !(/float32/.test(writeJson(schema)) && /e-\d\d/.test(writeJson(value)));

const randomSchemas = (count) =>
  fc
    .sample(extendedSchemaArbitrary(), { numRuns: count, seed })
    .filter((schema) => !/\\ud[89a-f]|"ref":\{/.test(writeJson(schema)));

it("keeps the gateway example up to date", async () => {
  const args = [projectPath("fixtures/gateway"), ...(process.env.JTDKIT_UPDATE ? [] : ["--check"])];
  const result = await runCommand("jtd-codebuild", args);
  expect(result.status, result.stdout + result.stderr).toBe(0);
});

describe.skipIf(!goToolchain.available)("Go configuration", () => {
  it.skipIf(!hasGoLibraries)("reads the same through json, yaml.v3 and mapstructure", async () => {
    const files = ["pointer", "value"].flatMap((optional) => {
      const options = { package: "settings", tags, optional, strict: true, extensions: [] };
      return [
        [`${optional}/settings.go`, codeOf(parse(settingsSchema), options)],
        [`${optional}/hooks.go`, hooks],
        [`${optional}/settings_test.go`, settingsTests],
      ];
    });
    const tree = {
      ...Object.fromEntries(files),
      "tolerant/settings.go": codeOf(parse(tolerantSchema), {
        ...{ package: "settings", tags, extensions: ["union"] },
        ...{ keepUnknown: true, allowMissing: true, defaults: true },
      }),
      "tolerant/settings_test.go": tolerantTests,
    };
    const { stdout } = await runWithLibraries(scratchFolder(), tree, "test", "-vet=all", "./...");
    expect(stdout.match(/^ok\s/gm)).toHaveLength(3);
  });

  it.skipIf(!hasGoLibraries)("runs the example of its doc page", async () => {
    const read = (path) => readFileSync(projectPath(path), "utf8");
    const main = docExample("docs/reference/go-config.md", "main.go");
    const files = {
      "main.go": main,
      "gateway.yaml": read("fixtures/gateway/gateway.yaml"),
      "config/config.go": read("fixtures/gateway/gen/config/config.go"),
    };
    const { stdout } = await runWithLibraries(scratchFolder(), files, "run", ".");
    expect(stdout).toBe(promisedOutput(main));
  });

  it("fails Validate at the same places as our validator", async () => {
    const random = randomSchemas(40).map((schema) => {
      const values = [...sampled(schema, 10), ...sampled(schema, 40, { invalid: true })];
      // The decoder refuses a value that has any other mistake.
      const isDecoded = (value) =>
        explain(schema, value, { extensions }).every(({ code }) => code === "check-failed");
      return [schema, values.filter((value) => isDecoded(value) && isHeldExactly(schema, value))];
    });
    const cases = [...edges, ...random];
    // A decoder that made the checks would let no failing value through to Validate.
    const validateOnly = { ...go, features: () => [] };
    const code = codeOf(together(cases.map(([schema]) => schema)), { tags }, validateOnly);
    const answers = await answersOf(
      code,
      (type) => `failures[${type}]`,
      cases.map(([, values]) => values),
    );
    let failures = 0;
    for (const [at, [schema, values]] of cases.entries()) {
      for (const [index, value] of values.entries()) {
        const issues = explain(schema, value, { extensions });
        const paths = issues.map(({ instancePath }) => formatPointer(["it", ...instancePath]));
        expect(answers[at][index].sort(), writeJson({ schema, value })).toEqual(paths.sort());
        failures += paths.length;
      }
    }
    expect(failures).toBeGreaterThan(400);
  });

  it("builds any value as a default", async () => {
    const cases = randomSchemas(40).flatMap((schema) =>
      sampled(schema, 1)
        // A schema file cannot hold a 64-bit number exactly.
        .filter((value) => !/[^"\d]\d{16}/.test(writeJson([value])))
        .map((value) => [{ ...schema, metadata: { ...schema.metadata, default: value } }, value]),
    );
    const code = codeOf(together(cases.map(([schema]) => schema)));
    const both = (type) =>
      `func(data []byte) any { return []any{NewDefault${type}(), decode[${type}](data)} }`;
    const answers = await answersOf(
      code,
      both,
      cases.map(([, value]) => [value]),
    );
    expect(answers.length).toBeGreaterThan(20);
    for (const [[built, decoded]] of answers) expect(built).toEqual(decoded);
  });

  it("reads unions, durations and quoted integers with no methods", async () => {
    const variant = (properties) => ({ properties });
    const schema = {
      discriminator: "kind",
      mapping: {
        a: variant({ same: { type: "uint8" }, mixed: { type: "boolean" } }),
        b: variant({
          same: { type: "uint8" },
          mixed: { type: "timestamp" },
          wait: { type: "string", metadata: { format: "duration" } },
          id: { type: "string", metadata: { format: "int64" } },
        }),
      },
    };
    const values = [
      { kind: "a", same: 0, mixed: false },
      { kind: "b", same: 1, mixed: "2020-01-01T00:00:00Z", wait: "1h15m", id: "7" },
    ];
    const code = codeOf(together([schema, ...randomSchemas(20)]), { tags, modelsOnly: true });
    expect(code).not.toMatch(/^func /m);
    const answers = await answersOf(code, (type) => `echo[${type}]`, [values]);
    expect(answers).toEqual([values.map((it) => ({ it }))]);
  });
});
