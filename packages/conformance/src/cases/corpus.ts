import { corpusSchemas, rfcCases, userReports } from "@jtdkit/testing";
import { type Case, fuzzed, fuzzedThroughout, texts } from "./case.js";

/** The RFC's cases, with those that share a schema built once. */
export function rfcSuite(strict = true): Case[] {
  const bySchema = new Map<string, Case>();
  for (const { name, schema, instance } of rfcCases()) {
    const key = JSON.stringify(schema);
    const values = [...(bySchema.get(key)?.values ?? []), { name, text: JSON.stringify(instance) }];
    bySchema.set(key, { name: strict ? "strict" : "default", schema, options: { strict }, values });
  }
  return [...bySchema.values()];
}

export function realSchemas(): Case[] {
  return corpusSchemas().map(({ file, schema }, index) => ({
    name: file,
    schema,
    options: { rootName: file.replace(/\.jtd\..*/, ""), strict: index % 2 === 0 },
    values: fuzzedThroughout(schema, 200),
  }));
}

export function reportedFaults(): Case[] {
  return userReports().flatMap(({ id, tool, schema, instances, args }) => {
    if (tool !== "codegen" || !schema || !instances) return [];
    const values = [...texts(...instances), ...fuzzed(schema, 10)];
    return [{ name: id, schema, options: { rootName: args?.[1] }, values }];
  });
}
