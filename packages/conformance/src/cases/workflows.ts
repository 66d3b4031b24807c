/** Schemas that the other commands make from real inputs, generated with several features at once. */
import { readFileSync } from "node:fs";
import { fromJsonSchema } from "@jtdkit/convert";
import { infer } from "@jtdkit/infer";
import { corpusPath, readCorpusJson } from "@jtdkit/testing";
import { parse } from "yaml";
import { accepted, type Case, fuzzed, refused } from "./case.js";

const extensions = ["union", "x:checks"] as const;

export async function workflowCases(): Promise<Case[]> {
  const petstore = parse(readFileSync(corpusPath("openapi", "petstore.yaml"), "utf8"));
  return [inferredSyntaxTrees(), await importedApi("petstore", petstore, 10)];
}

export async function largeApiCases(): Promise<Case[]> {
  return [await importedApi("discord", readCorpusJson("openapi", "discord.json"), 1)];
}

/** What `jtd infer --auto --extension union` makes of a stream, with checks added as a user would. */
function inferredSyntaxTrees(): Case {
  const stream = readFileSync(corpusPath("streams", "syntax-trees.jsonl"), "utf8");
  const lines = stream.trimEnd().split(/\r?\n/);
  const records = lines.map((line) => JSON.parse(line));
  // A plain copy, in which no two paths share an object.
  const schema = JSON.parse(JSON.stringify(infer(records, { auto: true, extensions: ["union"] })));
  const { Identifier, Literal } = schema.definitions.node.mapping;
  const branches: { type?: string }[] = Literal.properties.value.metadata.union;
  const checks = [
    [schema.definitions.position.properties.line, { minimum: 1 }],
    [Identifier.properties.name, { pattern: "^[\\w$]+$" }],
    [Literal.properties.range, { minElements: 2, maxElements: 2 }],
    [branches.find(({ type }) => type === "string"), { maxLength: 200 }],
  ];
  for (const [node, own] of checks) node.metadata = { "x:checks": own };

  const position = { line: 1, column: 0 };
  const node = (type: string, members: object): string =>
    JSON.stringify({ type, range: [0, 1], loc: { start: position, end: position }, ...members });
  const literal = (members: object): string => node("Literal", { raw: "", value: 1, ...members });
  const values = [
    ...accepted(
      // The long records hold more of the same, and nest deeper than some JSON libraries read.
      ...lines.filter((line) => line.length < 6000),
      // A newer parser writes these.
      node("ExpressionStatement", { expression: { type: "ImportExpression", phase: null } }),
      literal({ value: null, bigint: "1" }),
    ),
    ...refused(
      [node("Identifier", { name: "a b" }), "/name"],
      [literal({ value: [] }), "/value"],
      [literal({ value: "x".repeat(201) }), "/value"],
      [literal({ range: [0] }), "/range"],
      [literal({ loc: { start: position, end: { line: 0, column: 0 } } }), "/loc/end/line"],
    ),
  ];
  return { name: "syntax trees", schema, options: { keepUnknown: true, extensions }, values };
}

/** What `jtd convert --paths --extension union` makes of a document, with fuzzed values for each type. */
async function importedApi(name: string, document: unknown, valuesEach: number): Promise<Case> {
  const { schema } = await fromJsonSchema(document, { paths: true, extensions: ["union"] });
  const options = { keepUnknown: true, extensions };
  const refs = Object.keys(schema.definitions ?? {});
  const values = refs.flatMap((ref) => fuzzed(schema, valuesEach, ref, options));
  return { name, schema, options, values };
}
