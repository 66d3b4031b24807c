import { isUtf8 } from "node:buffer";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { parseExactJson, validate, writeJson } from "@jtdkit/core";
import { generator } from "@jtdkit/fuzz";
import {
  caseCount,
  damage,
  domInChromium,
  extendedSchemaArbitrary,
  hasChromium,
  projectPath,
  schemaArbitrary,
  seededRoll,
  seeds,
  spell,
  unionSchemaArbitrary,
} from "@jtdkit/testing";
import { build } from "esbuild";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { compileBytes } from "./compile-bytes.js";

const event = { properties: { id: { type: "uint8" }, at: { type: "timestamp" } } };
const valid = '{"id":1,"at":"2020-01-01T00:00:00Z"}';

test("gives the verdict of validate, with and without the kernel", () => {
  const isValid = (schema, bytes, extensions) => {
    let value: unknown;
    try {
      value = (extensions.includes("int64") ? parseExactJson : JSON.parse)(String(bytes));
    } catch {
      return false;
    }
    return isUtf8(bytes) && validate(schema, value, { extensions }).length === 0;
  };
  const property = ([schema, extensions], seed) => {
    const roll = seededRoll(seed);
    let next: () => unknown;
    try {
      next = generator(schema, { seed: roll(1e9), extensions });
    } catch {
      fc.pre(false);
    }
    const guards = [undefined, false].map((kernel) => compileBytes(schema, { extensions, kernel }));
    for (let count = 0; count < 8; count++) {
      const text = writeJson(next());
      const spelt = Buffer.from(spell(JSON.parse(text), roll));
      for (const bytes of [Buffer.from(text), spelt, damage(spelt, roll)]) {
        const expected = isValid(schema, bytes, extensions);
        expect(
          guards.map(({ isValidJson }) => isValidJson(bytes)),
          `${bytes}`,
        ).toEqual([expected, expected]);
        expect(guards[0].errors(bytes).length === 0, `${bytes}`).toBe(expected);
      }
    }
  };
  const cases = fc.oneof(
    fc.tuple(schemaArbitrary(), fc.constant([])),
    fc.tuple(extendedSchemaArbitrary(), fc.constant(["x:checks", "int64"])),
    fc.tuple(unionSchemaArbitrary(), fc.constant(["union"])),
  );
  fc.assert(fc.property(cases, seeds(), property), caseCount(100));
});

test("parses only what the kernel is not sure of", () => {
  const { isValidJson, usesKernel } = compileBytes(event);
  const parse = vi.spyOn(JSON, "parse");
  expect([usesKernel, isValidJson(Buffer.from(` ${valid}\r\n`))]).toEqual([true, true]);
  expect(parse).not.toHaveBeenCalled();
  expect(isValidJson(Buffer.from(valid.replace("1", "1e0")))).toBe(true);
  expect(parse).toHaveBeenCalledOnce();
});

test.each(["", " ", "1 2", "1\0", "\ufeff1", "\x1e1", "[1", '"\xff"'])("refuses %j", (text) => {
  const { isValidJson, errors } = compileBytes({});
  const bytes = Buffer.from(text, text.includes("\xff") ? "latin1" : "utf8");
  expect(isValidJson(bytes)).toBe(false);
  expect(errors(bytes).map(({ code }) => code)).toEqual(["invalid-json"]);
});

test("takes any view or buffer, from any realm, and says what else it was given", () => {
  const { isValidJson } = compileBytes({ type: "uint8" });
  const { buffer } = Uint8Array.from([0x78, 0x37, 0x78]);
  expect(isValidJson(new DataView(buffer, 1, 1))).toBe(true);
  expect(isValidJson(buffer)).toBe(false);
  expect(isValidJson(runInNewContext("Uint8Array.of(0x37).buffer"))).toBe(true);
  expect(() => isValidJson("7")).toThrow("Expected a Uint8Array or an ArrayBuffer, found string.");
});

test("is not misled by what an earlier, longer message left behind", () => {
  const { isValidJson } = compileBytes({ elements: { type: "string" } });
  const huge = Buffer.from(`["${"a".repeat(17 * 2 ** 20)}"]`);
  const texts = ['["abc"]', '["abc"', '["a', "[]"].map((text) => Buffer.from(text));
  expect([huge, ...texts].map(isValidJson)).toEqual([true, true, false, false, true]);
});

test("keeps a bound on refs", () => {
  const list = { definitions: { list: { elements: { ref: "list" } } }, ref: "list" };
  const { isValidJson, errors } = compileBytes(list, { maxDepth: 4 });
  expect(isValidJson(Buffer.from("[[[]]]"))).toBe(true);
  expect(isValidJson(Buffer.from("[[[[]]]]"))).toBe(false);
  expect(errors(Buffer.from("[[[[]]]]"))[0].code).toBe("max-depth-exceeded");
});

test.each([undefined, false])(
  "takes a number beyond a double's range, with kernel %s",
  (kernel) => {
    const { isValidJson, errors } = compileBytes({ type: "float64" }, { kernel });
    expect([isValidJson(Buffer.from("1e999")), errors(Buffer.from("1e999"))]).toEqual([true, []]);
  },
);

test("refuses data that nests too deep for a recursive schema", () => {
  const { errors, isValidJson } = compileBytes({
    definitions: { a: { elements: { ref: "a" } } },
    ref: "a",
  });
  const nested = (depth) => Buffer.from("[".repeat(depth) + "]".repeat(depth));
  expect([1000, 100_000].map(nested).map(isValidJson)).toEqual([true, false]);
  expect(errors(nested(100_000)).map(({ code }) => code)).toEqual(["data-too-deep"]);
});

test("refuses a kernel that is no module", () => {
  expect(() => compileBytes(event, { kernel: {} })).toThrow(/jtdkit\/kernel\.wasm/);
});

const script = (options) => `
  import { compileBytes } from "jtdkit/bytes";
  const { isValidJson, usesKernel } = compileBytes(${JSON.stringify(event)}, ${options});
  const verdicts = [${JSON.stringify(valid)}, "{}"].map((text) => isValidJson(new TextEncoder().encode(text)));
  report([usesKernel, ...verdicts].join(" "));`;

async function bundle(contents) {
  const stdin = { contents, resolveDir: projectPath() };
  const built = await build({
    stdin,
    bundle: true,
    format: "iife",
    write: false,
    logLevel: "error",
  });
  return built.outputFiles[0].text;
}

test("runs where no code may be compiled, and takes the kernel as a module there", async () => {
  const kernel = new WebAssembly.Module(readFileSync(projectPath("dist", "kernel.wasm")));
  const code = await bundle(script("{ kernel }"));
  const report = vi.fn();
  for (const given of [undefined, kernel]) {
    const globals = { TextDecoder, TextEncoder, atob, report, kernel: given };
    runInNewContext(code, globals, { contextCodeGeneration: { strings: false, wasm: false } });
  }
  expect(report.mock.calls).toEqual([["false true false"], ["true true false"]]);
});

test("runs where there is no WebAssembly", () => {
  const args = [
    "--jitless",
    "--input-type=module",
    "-e",
    `const report = console.log;${script("{}")}`,
  ];
  const printed = execFileSync(process.execPath, args, { cwd: projectPath(), stdio: "pipe" });
  expect(String(printed)).toBe("false true false\n");
});

test.skipIf(!hasChromium)("uses the kernel in Chromium", async () => {
  const site = {
    "index.html": '<!doctype html><body><script src="/main.js"></script>',
    "main.js": await bundle(`const report = (text) => document.body.append(text);${script("{}")}`),
  };
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";
  expect(await domInChromium(site, { "content-security-policy": policy })).toContain(
    "true true false",
  );
});
