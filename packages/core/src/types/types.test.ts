import { projectPath, typeErrors } from "@jtdkit/testing";
import { expect, it } from "vitest";

const prelude = `
  import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
  import { compile, type Compiled, type UnknownValue, type Infer, type ReadonlySchema, type Schema, type SchemaFor } from "jtdkit";
  type Same<A, B> = [A, B, keyof A, keyof B, 0 extends 1 & A ? 1 : 0] extends [B, A, keyof B, keyof A, 0] ? true : false;
  declare function gives<Expected>(): <Actual>(
    compiled: { parse(text: string): Actual },
    ...wrong: Same<Actual, Expected> extends true ? [] : [Actual]
  ) => void;
  export {};`;

const chain = Array.from(
  { length: 200 },
  (_, at) =>
    `d${at}: { properties: { n${at}: { type: "uint8" }, next: { ref: "d${(at + 1) % 200}" } }, optionalProperties: { all: { elements: { ref: "d${(at * 7) % 200}" } } } }`,
);

const right = {
  "every form": `
    gives<unknown>()(compile({}));
    gives<number | null>()(compile({ type: "uint8", nullable: true }));
    gives<boolean>()(compile({ type: "boolean", nullable: false }));
    gives<"a" | "b">()(compile({ enum: ["a", "b"], metadata: { description: "" } }));
    gives<string[][]>()(compile({ elements: { elements: { type: "timestamp" } } }));
    gives<{ [key: string]: number }>()(compile({ values: { type: "float32" } }));
    gives<{ t: "a"; n: number } | { t: "1" }>()(
      compile({ discriminator: "t", mapping: { a: { properties: { n: { type: "int8" } } }, 1: { properties: {} } } }),
    );`,
  "optional and nullable apart": `
    const text = { type: "string" } as const;
    gives<{ a: string | null; b?: string; c?: string | null }>()(
      compile({ properties: { a: { ...text, nullable: true } }, optionalProperties: { b: text, c: { ...text, nullable: true } } }),
    );`,
  "recursive refs": `
    const schema = {
      definitions: {
        tree: { properties: { kids: { elements: { ref: "tree" } }, next: { ref: "tree", nullable: true } } },
        lists: { elements: { ref: "lists" } },
        maps: { values: { ref: "maps" } },
      },
      ref: "tree",
    } as const;
    type Tree = { kids: Tree[]; next: Tree | null };
    type Lists = Lists[];
    type Maps = { [key: string]: Maps };
    const same: Same<Infer<typeof schema>, Tree> = true;
    gives<Lists>()(compile(schema, { ref: "lists" }));
    gives<Maps>()(compile(schema, { ref: "maps" }));
    const guard: Compiled<Tree> = compile(schema);
    compile(schema).parse("").kids.push({ kids: [], next: null });`,
  "an index signature only when asked": `
    const schema = { properties: { name: { type: "string" } }, additionalProperties: true } as const;
    gives<{ name: string }>()(compile(schema));
    gives<{ name: string; [key: string]: unknown }>()(compile(schema, { indexSignatures: true }));`,
  "the options": `
    gives<Date>()(compile({ type: "timestamp" }, { timestamps: "date", maxErrors: 1 }));
    compile({ properties: { at: { type: "timestamp" } } }).stringify({ at: new Date() });
    gives<bigint>()(compile({ type: "uint64", "x:checks": { minimum: 1 } }, { extensions: ["int64", "x:checks"] }));
    gives<bigint>()(compile({ type: "string", metadata: { format: "int64" } }, { extensions: ["int64"] }));
    gives<string>()(compile({ type: "string", metadata: { format: "int64" } }));`,
  "schemas that are not literals": `
    declare const loaded: unknown, typed: Schema, frozen: ReadonlySchema, object: object;
    const widened = { properties: { a: { type: "string", nullable: true }, b: { enum: ["x"] } } };
    gives<unknown>()(compile(loaded));
    gives<unknown>()(compile(JSON.parse("")));
    gives<unknown>()(compile(typed));
    gives<unknown>()(compile(frozen, { ref: "a" }));
    gives<unknown>()(compile(object));
    gives<{ a: unknown }>()(compile({ properties: { a: typed } }));
    gives<{ a: unknown; b: string }>()(compile(widened));`,
  "Standard Schema": `
    const at: StandardSchemaV1<string | Date, Date> = compile({ type: "timestamp" }, { timestamps: "date" });`,
  "Standard JSON Schema": `
    const at: StandardJSONSchemaV1<string | Date, Date> = compile({ type: "timestamp" }, { timestamps: "date" });`,
  "untagged unions": `
    const schema = {
      definitions: { tree: { metadata: { union: [{ type: "string" }, { elements: { ref: "tree" } }] } } },
      ref: "tree",
    } as const;
    type Tree = string | Tree[];
    gives<Tree>()(compile(schema, { extensions: ["union"] }));
    gives<unknown>()(compile(schema));`,
  keepUnknown: `
    const options = { keepUnknown: true } as const;
    gives<"a" | UnknownValue>()(compile({ enum: ["a"] }, options));
    const event = compile({ discriminator: "t", mapping: { a: { properties: { n: { type: "int8" } } } } }, options).parse("");
    const found: number | string = event.t === "a" ? event.n : event.t;
    const own: SchemaFor<{ e: "a" }> = { properties: { e: { enum: ["a"] } } };
    gives<{ e: "a" | UnknownValue }>()(compile(own, options));`,
  "defaults and coerce": `
    const query = compile(
      {
        definitions: { size: { type: "uint8", metadata: { default: 20 } } },
        properties: { page: { type: "uint8", metadata: { default: 1 } } },
        optionalProperties: { size: { ref: "size" }, all: { type: "boolean" } },
      },
      { defaults: true, coerce: true },
    );
    gives<{ page: number; size: number; all?: boolean }>()(query);
    type Input = StandardSchemaV1.InferInput<typeof query>;
    const input: Same<Input, { page?: number | string; size?: number | string; all?: boolean | string }> = true;
    const guarded = ([] as unknown[]).filter(query.is);
    const asDeclared: Same<(typeof guarded)[0], { page: number; size?: number; all?: boolean }> = true;`,
  "200 definitions": `
    const big = compile({ definitions: { ${chain} }, ref: "d0" });
    const data = big.parse("");
    const last: number | undefined = data${".next".repeat(199)}.all?.[0]?.n193;
    big.stringify(data);`,
  SchemaFor: `
    interface Tree { name: string | null; role?: "a" | "b" | "c"; kids: readonly Tree[]; any: unknown; flags: Record<string, boolean> }
    const tree: SchemaFor<Tree, { tree: Tree }> = {
      definitions: {
        tree: {
          properties: { name: { type: "string", nullable: true }, kids: { elements: { ref: "tree" } }, any: {}, flags: { values: { type: "boolean" } } },
          optionalProperties: { role: { enum: ["c", "a", "b"] } },
        },
      },
      ref: "tree",
    };
    gives<Tree>()(compile(tree));
    const generic = <T,>(schema: SchemaFor<T>) => compile(schema) as Compiled<T>;
    const same: Same<Infer<typeof tree>, Tree> = true;
    type Event = { t: "on"; at: Date } | { t: "off" };
    const event: SchemaFor<Event> = { discriminator: "t", mapping: { on: { properties: { at: { type: "timestamp" } } }, off: { properties: {} } } };
    gives<Event>()(compile(event, { timestamps: "date" }));
    gives<{ t: "on"; at: string } | { t: "off" }>()(compile(event));
    gives<{ n?: number }>()(compile({ optionalProperties: { n: { type: "int8" } } } as const satisfies SchemaFor<{ n?: number }>));`,
};

const wrong = [
  ['compile({ properties: { a: { type: "strng" } } })', `Did you mean '"string"'?`],
  ["compile({ elements: { propertys: {} } })", 'propertys\\" is not a JTD keyword'],
  ['compile({ definitions: { user: {} }, values: { ref: "usr" } })', 'usr\\" is not under'],
  ['compile({ ref: "user" })', "is not under"],
  ['compile({ type: "string", enum: ["a"] })', "cannot stand beside"],
  ['compile({ properties: { a: "string" } })', "Expected a schema"],
  ["compile({ enum: [] })", "at least one"],
  ["compile({ values: { definitions: {} } })", "belongs at the root"],
  ["compile({ properties: { a: {} }, optionalProperties: { a: {} } })", "too."],
  ['compile({ discriminator: "t" })', "This needs"],
  ['compile({ discriminator: "t", mapping: { a: { properties: { t: {} } } } })', "declare the tag"],
  ['compile({ type: "int64" })', "needs the option"],
  ['compile({}, { timestamps: "Date" })', `Did you mean '"date"'?`],
  ["compile({}, { maxErrors: 1, removeAditional: true })", "type 'never'"],
  [
    'compile({ properties: { name: {} }, additionalProperties: true }).parse("").nmae',
    "'nmae' does not exist",
  ],
  ['({ enum: ["a"] }) satisfies SchemaFor<"a" | "b">', "requires 2"],
  ['({ type: "string" }) satisfies SchemaFor<string | null>', "'nullable' is missing"],
  ['({ type: "string", nullable: true }) satisfies SchemaFor<string>', "'true' is not assignable"],
  ['({ type: "string" }) satisfies SchemaFor<number>', `'"string"' is not assignable`],
  ["({ properties: { a: {} } }) satisfies SchemaFor<{ a?: unknown }>", "never"],
  ["({ properties: { a: {} } }) satisfies SchemaFor<{ a: unknown; b: unknown }>", "'b' is missing"],
];

// One run of the compiler serves all the tests.
const compiled = {};
function errorsIn(file) {
  compiled.errors ??= compileAll();
  return compiled.errors.filter((error) => error.includes(`/${file}.ts,`));
}

function compileAll() {
  const files = [
    ...Object.values(right).map((code, index) => [`right${index}.ts`, prelude + code]),
    ...wrong.map(([code], index) => [`wrong${index}.ts`, prelude + code]),
  ];
  const paths = {
    jtdkit: [projectPath("packages/core/src/public.ts")],
    "@standard-schema/spec": [projectPath("node_modules/@standard-schema/spec")],
  };
  const options = { paths, noUnusedLocals: false, lib: ["lib.es2023.d.ts"] };
  return typeErrors(Object.fromEntries(files), options);
}

it.each(Object.keys(right).map((name, index) => [name, index]))("types %s", (_, index) => {
  expect(errorsIn(`right${index}`)).toEqual([]);
});

it.each(wrong.map((pair, index) => [...pair, index]))("refuses %s", (_, message, index) => {
  expect(errorsIn(`wrong${index}`).join("\n")).toContain(message);
});
