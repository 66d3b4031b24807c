import { awkwardPieces, awkwardText, schemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { type Case, fuzzed, fuzzedThroughout, texts } from "./case.js";

// Few enough for the 255 parameters that a Java method may have.
const keysPerObject = 100;

/** Every awkward text in every place that a schema has for text. */
export function everyAwkwardName(): Case[] {
  const pieces = awkwardPieces();
  const each = (keys: readonly string[], value: (key: string) => unknown): object =>
    Object.fromEntries(keys.map((key) => [key, value(key)]));
  const described = (description: string): object => ({ type: "uint8", metadata: { description } });
  const objects = Array.from({ length: Math.ceil(pieces.length / keysPerObject) }, (_, index) => {
    const keys = pieces.slice(index * keysPerObject, (index + 1) * keysPerObject);
    const schema = { optionalProperties: each(keys, described), additionalProperties: true };
    const values = texts("{}", JSON.stringify(each(keys, (key) => keys.indexOf(key))));
    return { name: `awkward keys ${index}`, schema, options: {}, values };
  });
  const enumDescription = each(pieces, (piece) => piece);
  const enumeration = { elements: { enum: pieces, metadata: { enumDescription } } };
  const user = {
    properties: {
      list: { elements: { type: "timestamp", nullable: true } },
      map: { values: { type: "float32" } },
      union: {
        discriminator: "t",
        mapping: { a: { optionalProperties: { any: {}, flag: { type: "boolean" } } } },
      },
      choice: { enum: ["a"] },
    },
  };
  const shadowing = { definitions: each(pieces, () => ({ type: "string" })), ...user };
  return [
    ...objects,
    {
      name: "awkward enum values",
      schema: enumeration,
      options: {},
      values: texts(JSON.stringify(pieces)),
    },
    { name: "awkward type names", schema: shadowing, options: {}, values: fuzzed(shadowing, 10) },
  ];
}

export function randomSchemas(): Case[] {
  const arbitrary = schemaArbitrary({ names: awkwardText(), descriptions: awkwardText() });
  const count = Number(process.env.JTDKIT_RANDOM_SCHEMAS ?? 36);
  return fc.sample(fc.tuple(arbitrary, awkwardText()), count).map(([schema, rootName], index) => ({
    name: `random schema ${JSON.stringify(schema)}`,
    schema,
    options: {
      rootName,
      strict: index % 2 === 0,
      compat: index % 3 === 0,
      fieldOrder: index % 4 === 0 ? "schema" : "sorted",
    },
    values: fuzzedThroughout(schema, 15),
  }));
}
