import { compile, DiagnosticError, validate } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import {
  extendedSchemaArbitrary,
  typeErrors,
  unionSchemaArbitrary,
  withExtensions,
} from "@jtdkit/testing";
import { buildSync, transformSync } from "esbuild";
import fc from "fast-check";
import { expect, it } from "vitest";
import { generate, typescript } from "../../index.js";

const code = (schema, options = {}) =>
  generate(schema, typescript, { validators: true, ...withExtensions, ...options }).files[0]
    .content;

function load(schema, options?) {
  const module = { exports: {} };
  const { code: script } = transformSync(code(schema, options), { loader: "ts", format: "cjs" });
  new Function("module", script)(module);
  return module.exports;
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

function valuesFor(schema, { extensions } = withExtensions) {
  return [false, true].flatMap((invalid) => {
    try {
      return sample(schema, 15, { extensions, invalid, seed: 1 });
    } catch (error) {
      if (error instanceof DiagnosticError) return [];
      throw error;
    }
  });
}

/** With the bigints that strings of digits may stand for. */
function revived(value) {
  if (typeof value === "string") return /^-?\d+$/.test(value) ? BigInt(value) : value;
  if (Array.isArray(value)) return value.map(revived);
  if (typeof value !== "object" || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, revived(part)]));
}

const notJson = [
  undefined,
  Number.NaN,
  1n,
  new Date(0),
  new Map(),
  () => {},
  [undefined],
  new Array(1),
];
const oddObjects = [Object.create(null), Object.create({ a: 1 }), { a: undefined }];

it("gives the interpreter's verdict on JSON", () => {
  const property = (schema) => {
    const { isRoot } = load(schema);
    for (const value of valuesFor(schema))
      expect([value, isRoot(value)]).toEqual([
        value,
        validate(schema, value, withExtensions).length === 0,
      ]);
  };
  // The interpreter takes these as JSON has them, and a guard as its type does.
  const schemas = extendedSchemaArbitrary().filter(
    (schema) => !JSON.stringify(schema).includes('"format"'),
  );
  fc.assert(fc.property(schemas, property), { numRuns: 100 });
});

it("gives the verdict of compile on any value, and names one of its places", () => {
  const property = (schema, enums) => {
    const { isRoot, assertRoot } = load(schema, { enums });
    const { is, errors } = compile(schema, withExtensions);
    const values = valuesFor(schema);
    for (const value of [...values, ...values.map(revived), ...notJson, ...oddObjects]) {
      expect([value, isRoot(value)]).toEqual([value, is(value)]);
      const places = errors(value).map(({ instancePath }) => instancePath);
      const error = thrownBy(() => assertRoot(value));
      if (error) expect(places).toContainEqual(error.instancePath);
      else expect(places).toEqual([]);
    }
  };
  const styles = fc.constantFrom("enum", "union");
  fc.assert(fc.property(extendedSchemaArbitrary(), styles, property), { numRuns: 200 });
});

it("says what was expected, where, and what was found", () => {
  const { assertRoot } = load({
    values: { elements: { type: "int8", "x:checks": { minimum: 1 } } },
  });
  expect(() => assertRoot({ "a/b": [1, 0] })).toThrow("Expected minimum 1 at /a~1b/1, found 0.");
});

it("compiles with every check, where only types are stripped, and for a very wide object", () => {
  const properties = Object.fromEntries(
    Array.from({ length: 3000 }, (_, at) => [`k${at}`, { type: "int8" }]),
  );
  const custom = { elements: { metadata: { typescriptType: "Date" } } };
  const schemas = [
    ...fc.sample(extendedSchemaArbitrary(), 60),
    { properties },
    custom,
    custom.elements,
  ];
  const files = schemas.map((schema, at) => [`m${at}.ts`, code(schema, { enums: "union" })]);
  expect(typeErrors(Object.fromEntries(files), { erasableSyntaxOnly: true })).toEqual([]);
});

it("works where the schema's types hide the globals that it uses", () => {
  const names = "Array BigInt Date JSON Mistake Number Object RegExp Set String TypeError".split(
    " ",
  );
  const schema = {
    definitions: Object.fromEntries(
      names.map((name) => [name, { enum: ["a"], metadata: { name } }]),
    ),
    properties: {
      times: {
        elements: { type: "timestamp" },
        "x:checks": { uniqueElements: true, minElements: 1 },
      },
      text: { type: "string", "x:checks": { pattern: "a" } },
      any: {},
    },
  };
  expect(typeErrors({ "index.ts": code(schema) })).toEqual([]);
  const { isRoot, assertRoot } = load(schema);
  expect(isRoot({ times: ["2024-02-29T00:00:00Z"], text: "a", any: [1] })).toBe(true);
  expect(() => assertRoot({ text: "b" })).toThrow(TypeError);
});

it("takes the deepest schema and the deepest data, and refuses a value that contains itself", () => {
  const nested = (depth, innermost, wrap) => Array.from({ length: depth }).reduce(wrap, innermost);
  const deep = nested(199, { type: "int8" }, (elements) => ({ elements, nullable: true }));
  expect(typeErrors({ "index.ts": code(deep) })).toEqual([]);
  expect([1, 0.5].map((item) => load(deep).isRoot(nested(199, item, (inner) => [inner])))).toEqual([
    true,
    false,
  ]);

  const link = { discriminator: "t", mapping: { a: { properties: { next: { ref: "alias" } } } } };
  const definitions = { alias: { ref: "link" }, link: { ...link, nullable: true } };
  const arrays = (depth) => nested(depth, 1, (inner) => [inner]);
  expect([arrays(1000), arrays(1001)].map(load({}).isRoot)).toEqual([true, false]);

  const { isRoot } = load({ definitions, ref: "alias" });
  const chain = (length) => nested(length, null, (next) => ({ t: "a", next }));
  const cycle = chain(1);
  cycle.next = cycle;
  expect([chain(1001), cycle, chain(1000)].map(isRoot)).toEqual([false, false, true]);
});

it.each(["enum", "union"])("leaves a bundle only the functions that it uses, with %s", (enums) => {
  const properties = { at: { type: "timestamp" }, state: { enum: ["open"] }, id: { ref: "id" } };
  const source = code({ definitions: { id: { type: "uint8" } }, properties }, { enums });
  const bundle = (use) => {
    const contents = source.replace(/^export /gm, "") + use;
    return buildSync({
      stdin: { contents, loader: "ts" },
      bundle: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  };
  expect(bundle("").trim()).toBe("");
  const functions = bundle("console.log(isId);").match(/(?<=^function )\w+/gm);
  expect(functions).toEqual(["isId", "checkId", "mistake", "expectInteger"]);
});

it.each([false, true])("gives compile's verdict on unions, with keepUnknown %s", (keepUnknown) => {
  const options = { extensions: ["union"], keepUnknown };
  const property = (schema) => {
    const { isRoot } = load(schema, options);
    const { is } = compile(schema, options);
    for (const value of [...valuesFor(schema, options), ...notJson, ...oddObjects])
      expect([value, isRoot(value)]).toEqual([value, is(value)]);
  };
  fc.assert(fc.property(unionSchemaArbitrary(), property), { seed: 8927, numRuns: 150 });
});

it("compiles unions with every option, and keeps a switch narrowing", () => {
  const options = { extensions: ["union"], keepUnknown: true, allowMissing: true, defaults: true };
  const files = fc
    .sample(unionSchemaArbitrary(), { seed: 8927, numRuns: 30 })
    .map((schema, at) => [`m${at}.ts`, code(schema, at % 2 ? options : { extensions: ["union"] })]);
  const mapping = { moved: { properties: { to: { enum: ["home"] } } } };
  const use = `
    export function describe(event: Root): string {
      switch (event.type) {
        case "moved": return event.to === RootMovedTo.Home ? "home" : event.to;
        default: return (event satisfies RootUnknownVariant).type;
      }
    }
    export const later: Root = { type: "moved", to: "away", speed: 1 };`;
  files.push(["use.ts", code({ discriminator: "type", mapping }, { keepUnknown: true }) + use]);
  expect(typeErrors(Object.fromEntries(files))).toEqual([]);
});

it("fills a copy of the value, with defaults that no two values share", () => {
  const wide = { type: "int64", metadata: { default: 5 } };
  const tags = { values: { elements: {} }, metadata: { default: JSON.parse('{"__proto__":[]}') } };
  const { decodeRoot } = load({ elements: { properties: { wide, tags } } }, { defaults: true });
  const input = [{}, {}];
  const [first, second] = decodeRoot(input);
  expect([input, first.wide, Object.keys(first.tags)]).toEqual([[{}, {}], 5n, ["__proto__"]]);
  expect(first.tags).not.toBe(second.tags);
});

it("leaves out index signatures on request, but for an object that would take anything", () => {
  const open = (properties) =>
    code({ properties, additionalProperties: true }, { validators: false, indexSignatures: "off" });
  expect(open({ a: {} })).not.toContain("[key: string]");
  expect(open({})).toContain("[key: string]: unknown;");
});
