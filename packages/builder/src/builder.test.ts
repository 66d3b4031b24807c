import { compile, isValidSchema } from "@jtdkit/core";
import { projectPath, typeErrors } from "@jtdkit/testing";
import { expect, it } from "vitest";
import * as jtd from "./index.js";

it("returns plain JTD for every form", () => {
  const node = jtd.properties({ kids: jtd.elements(jtd.ref("node")) }, { note: jtd.empty() });
  const union = jtd.discriminator("t", {
    a: jtd.open(jtd.properties({ map: jtd.values(jtd.enumeration("x", "y")) })),
  });
  const schema = jtd.definitions({ node }, jtd.nullable(union));
  expect(schema).toStrictEqual({
    definitions: {
      node: {
        properties: { kids: { elements: { ref: "node" } } },
        optionalProperties: { note: {} },
      },
    },
    discriminator: "t",
    mapping: {
      a: { properties: { map: { values: { enum: ["x", "y"] } } }, additionalProperties: true },
    },
    nullable: true,
  });
  expect(jtd.union(jtd.string())).toStrictEqual({ metadata: { union: [{ type: "string" }] } });
  expect(isValidSchema(schema)).toBe(true);
  expect(union).not.toHaveProperty("nullable");
});

it("adds to metadata and checks, and stays valid without the extension", () => {
  const described = jtd.metadata(jtd.checks(jtd.string(), { minLength: 1 }), { description: "A" });
  const schema = jtd.checks(described, { maxLength: 2 });
  expect(schema.metadata).toEqual({ description: "A", "x:checks": { minLength: 1, maxLength: 2 } });
  expect([compile(schema).is(""), compile(schema, { extensions: ["x:checks"] }).is("")]).toEqual([
    true,
    false,
  ]);
});

it("gives the types of its schemas", () => {
  const program = `
    import { compile, type Infer, type Schema, type SchemaFor } from "@jtdkit/core";
    import * as jtd from "@jtdkit/builder";
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    const tree = jtd.definitions(
      { tree: jtd.properties({ kids: jtd.elements(jtd.ref("tree")) }, { n: jtd.nullable(jtd.uint8()) }) },
      jtd.discriminator("t", {
        a: jtd.metadata(jtd.properties({ tree: jtd.ref("tree"), any: jtd.empty() }), { description: "A" }),
        b: jtd.open(jtd.properties({ map: jtd.values(jtd.enumeration("x", "y")) })),
      }),
    );
    type Tree = { kids: Tree[]; n?: number | null };
    type Data = { t: "a"; tree: Tree; any: unknown } | { t: "b"; map: Record<string, "x" | "y"> };
    export const same: Same<Infer<typeof tree>, Data> = true;
    export const data: Data = compile(tree).parse("");
    export const plain: Schema = tree;
    export const checked: SchemaFor<{ a: string }> = jtd.properties({ a: jtd.checks(jtd.string(), {}) });
    const ids = jtd.nullable(jtd.union(jtd.string(), jtd.elements(jtd.string())));
    export const either: string | string[] | null = compile(ids, { extensions: ["union"] }).parse("");
    export const typed: SchemaFor<string | string[] | null> = ids;
    // @ts-expect-error
    compile(jtd.union(jtd.ref("absent")), { extensions: ["union"] });
    const id = jtd.metadata(jtd.metadata(jtd.string(), { format: "int64" }), { description: "" });
    export const big: bigint = compile(id, { extensions: ["int64"] }).parse("");
    // @ts-expect-error
    compile(jtd.definitions({ tree: jtd.empty() }, jtd.ref("tee")));
    // @ts-expect-error
    jtd.discriminator("t", { a: jtd.nullable(jtd.properties({})) });
    export const listed: string = compile(jtd.enumeration(...Object.keys({ a: 1 }))).parse("");
    // @ts-expect-error
    jtd.enumeration();
    // @ts-expect-error
    jtd.elements(jtd.string);`;
  const paths = { "@jtdkit/*": [projectPath("packages/*/src/index.ts")] };
  expect(typeErrors({ "main.ts": program }, { paths, lib: ["lib.es2023.d.ts"] })).toEqual([]);
});
