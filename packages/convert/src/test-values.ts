/** What the tests share. The values are few, so that random schemas and data often meet. */
import { DiagnosticError, type Extension, type JsonObject, requireSchema } from "@jtdkit/core";
import { arbitrary, invalidArbitrary } from "@jtdkit/fuzz";
import fc, { type Arbitrary } from "fast-check";
import { type FromJsonSchemaOptions, fromJsonSchema } from "./index.js";

export const runs: number = Number(process.env.JTDKIT_RANDOM_SCHEMAS ?? 150);
export const extensions: Extension[] = ["x:checks"];

export const keys: Arbitrary<string> = fc.constantFrom("a", "b", "kind", "x-1", "a\nb");
export const sampleTexts: Arbitrary<string> = fc.constantFrom(
  ...",a,b,ab,abc,😀,😀😀,a😀b,12,2020-01-01t00:00:00z,2020-01-01T00:00:00Z".split(","),
);
export const patterns: Arbitrary<string> = fc.constantFrom(
  ..."^a ^.$ ^..$ ^.+$ ^[a-z]*$ \\p{L} ^[😀]$ b ^[^a]{1,2}$".split(" "),
);
export const numbers: Arbitrary<number> = fc.constantFrom(
  ...[-129, -1, 0, 0.5, 1, 2, 3, 6, 255, 256],
  ...[2 ** 31, 2 ** 32, 1e20],
);
export const counts: Arbitrary<number> = fc.nat(3);

export const sampleValues: Arbitrary<unknown> = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(sampleTexts, sampleTexts, numbers, fc.constantFrom(null, true, false)),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(keys, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
})).value;

/** Objects with a few of the model's keys. */
export function someOf(model: Record<string, Arbitrary<unknown>>, most = 3): Arbitrary<JsonObject> {
  const names = Object.keys(model);
  return fc
    .tuple(fc.record(model), fc.subarray(names, { maxLength: Math.min(most, names.length) }))
    .map(([all, chosen]) => Object.fromEntries(chosen.map((key) => [key, all[key]])));
}

/** Values on both sides of a JTD schema's border, and some that know nothing of it. */
export function probesFor(schema: unknown, seed: number, more: Extension[] = []): unknown[] {
  const options = { extensions: more };
  const sources = [
    () => sampleValues,
    () => arbitrary(schema, options),
    () => invalidArbitrary(schema, options),
  ];
  return sources.flatMap((source) => {
    try {
      return fc
        .sample(source(), { numRuns: 30, seed })
        .map((value) => JSON.parse(JSON.stringify(value)));
    } catch (error) {
      if (error instanceof DiagnosticError) return [];
      throw error;
    }
  });
}

/** An import, which must be correct JTD, followed by each loss as "code pointer". */
export async function importChecked(
  source: unknown,
  { files = {}, ...options }: FromJsonSchemaOptions & { files?: JsonObject } = {},
): Promise<unknown[]> {
  const { schema, losses } = await fromJsonSchema(source, {
    readFile: (path) => (Object.hasOwn(files, path) ? { value: files[path] } : undefined),
    ...options,
  });
  requireSchema(schema, { extensions: ["x:checks", "int64", ...(options.extensions ?? [])] });
  return [schema, ...losses.map(({ code, pointer }) => `${code} ${pointer}`)];
}
