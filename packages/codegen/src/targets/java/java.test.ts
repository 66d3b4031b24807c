import { describe, expect, it } from "vitest";
import { generate, java } from "../../index.js";

const files = (schema, options) => generate(schema, java, { package: "example", ...options }).files;
const paths = (schema, options) => files(schema, options).map(({ path }) => path);

describe("the Java target", () => {
  it.each(["", "a..b", "com.new", "1a", "a;b", "java.shop", "größe"])(
    "refuses the package %j",
    (name) => {
      expect(() => files({}, { package: name })).toThrow("Expected a package such as");
    },
  );

  it("names files in ASCII, apart from each other and from Windows' devices", () => {
    const definitions = { größe: {}, nul: {}, rootcodec: {} };
    expect(paths({ definitions })).toEqual([
      "Root.java",
      "Groesse.java",
      "Nul_.java",
      "Rootcodec.java",
      "RootCodec2.java",
    ]);
  });

  it("writes only the helpers that are used", () => {
    expect(paths({ type: "uint8" }, { compat: true })).toEqual([
      "Root.java",
      "RootCodec.java",
      "UnsignedByte.java",
    ]);
    const properties = { a: { type: "string" }, b: { type: "uint8" }, c: { type: "boolean" } };
    const { content } = files({ properties })[1];
    expect(content).not.toMatch(/Timestamp|readList|JsonNode/);
    expect(content.split("\n").length).toBeLessThan(300);
  });

  it("keeps a description inside its comment", () => {
    const description = "C:\\users */ a < b\n\n@deprecated é";
    expect(files({ metadata: { description } })[0].content).toContain(
      "/**\n * C:&#92;users *&#47; a &lt; b\n *\n * <p>&#64;deprecated \\u00e9\n */",
    );
  });

  it("refuses what no class file can hold", () => {
    const keys = Array.from({ length: 10_000 }, (_, index) => [`k${index}`, {}]);
    expect(() => files({ elements: { properties: Object.fromEntries(keys) } })).toThrow(
      /\/elements.*found 10000/,
    );
    expect(() => files({ enum: ["é".repeat(40_000)] })).toThrow("found 80000");
  });
});
