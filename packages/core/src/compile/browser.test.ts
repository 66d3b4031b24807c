import { gzipSync } from "node:zlib";
import { domInChromium, hasChromium, projectPath } from "@jtdkit/testing";
import { build } from "esbuild";
import { expect, it } from "vitest";

async function bundle(contents) {
  const stdin = { contents, resolveDir: projectPath() };
  const built = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return built.outputFiles[0].text;
}

it("a browser bundle of compile alone stays under 13.5 kB gzipped", async () => {
  expect(gzipSync(await bundle('export { compile } from "jtdkit";')).length).toBeLessThan(13_500);
});

it("the default export works, and costs a bundle nothing unless it is used", async () => {
  const { default: jtd, ...named } = await import("../public.js");
  expect(jtd).toEqual(named);
  expect((await bundle('export { formatPointer } from "jtdkit";')).length).toBeLessThan(1500);
});

const script = `
  import { compile } from "jtdkit";
  const schema = { properties: { at: { type: "timestamp" }, id: { type: "uint64" } } };
  const event = compile(schema, { timestamps: "date", extensions: ["int64"] });
  const value = event.parse('{"at":"1970-01-01T01:00:00+01:00","id":18446744073709551615}');
  let policy = "eval allowed";
  try { new Function(""); } catch (error) { policy = error.name; }
  document.body.textContent =
    [policy, event.is(value), event.stringify(value), event.errors({ ...value, id: -1n })[0].code].join(" ");`;

it.skipIf(!hasChromium)("works in Chromium under a strict policy", async () => {
  const site = {
    "index.html": '<!doctype html><body><script type="module" src="/main.js"></script>',
    "main.js": await bundle(script),
  };
  const dom = await domInChromium(site, {
    "content-security-policy":
      "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'",
  });
  expect(dom).toContain(
    'EvalError true {"at":"1970-01-01T00:00:00.000Z","id":18446744073709551615} type-mismatch',
  );
});
