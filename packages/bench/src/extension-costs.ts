import { isPropertiesForm, isTypeForm, type Schema } from "@jtdkit/core";
import { ours } from "./contenders.js";
import { type Input, writeInput, writeSchema } from "./inputs.js";
import { type Contender, race } from "./race.js";
import { atMost, formatRatio, type Section } from "./report.js";
import type { Setting } from "./setting.js";

const pattern = "^[\\w .:/+%()-]+$";
/** The kernel matches a row of character classes itself, and leaves alternatives to JavaScript. */
const alternatives = `^none$|${pattern}`;

/** What `x:checks` or a union on one field adds to validation, on inputs of half the size. */
export function extensionCosts({ path, size, shapes }: Setting): Section {
  const chosen = shapes.filter(({ name }) => ["tweets", "flat"].includes(name));
  const results = chosen.map(({ records }) => {
    const input = writeInput(path, records, size / 2);
    const contenders = Object.entries(variationsOf(input, records)).map(
      ([name, schema], index): Contender => {
        const varied = { ...input, ...writeSchema(`${path}.${index}`, schema) };
        const flags = "--jobs 1 --extension=x:checks --extension=union";
        return { ...ours("jtd-validate", varied, flags), name };
      },
    );
    const seconds = race(contenders);
    return new Map(contenders.map(({ name }) => [name, seconds(name) / seconds("none")]));
  });
  const names = [...new Set(results.flatMap((ratios) => [...ratios.keys()]))].slice(1);
  const worst = (...some: string[]): number =>
    Math.max(...results.flatMap((ratios) => some.map((name) => ratios.get(name) ?? 0)));
  return {
    title: "Time of jtd-validate with an extension on one field, against none",
    rows: [
      ["", ...chosen.map(({ name }) => name)],
      ...names.map((name) => [
        name,
        ...results.map((ratios) => (ratios.has(name) ? formatRatio(ratios.get(name) ?? 0) : "")),
      ]),
    ],
    targets: [
      atMost("x:checks on one field, the worst", 1.3, worst("lengths", "bounds")),
      atMost(
        "x:checks with a pattern, the worst",
        2,
        worst("a pattern", "a pattern with alternatives"),
      ),
    ],
  };
}

/** The input's schema, with one of its top-level fields changed in each way that the records allow. */
function variationsOf({ schema }: Input, records: readonly object[]): Record<string, Schema> {
  const properties = (isPropertiesForm(schema) && schema.properties) || {};
  const fieldWhere = (type: RegExp, holds: (value: unknown) => boolean): string | undefined =>
    Object.entries(properties).find(
      ([key, field]) =>
        isTypeForm(field) &&
        type.test(field.type) &&
        records.every((record) => holds(Reflect.get(record, key))),
    )?.[0];
  const changing = (name: string, key: string | undefined, change: (field: object) => object) => {
    if (key === undefined) return {};
    const changed = { ...properties, [key]: change(properties[key] ?? {}) };
    return { [name]: { ...schema, properties: changed } as Schema };
  };
  const checked = (checks: object) => (field: object) => ({ ...field, "x:checks": checks });
  const text = fieldWhere(
    /string/,
    (value) => value !== null && new RegExp(pattern).test(`${value}`),
  );
  const count = fieldWhere(/int/, (value) => typeof value === "number" && value >= 0);
  return {
    none: schema,
    ...changing("lengths", text, checked({ minLength: 1, maxLength: 500 })),
    ...changing("a pattern", text, checked({ pattern })),
    ...changing("a pattern with alternatives", text, checked({ pattern: alternatives })),
    ...changing("a union", text, (field) => ({
      metadata: { union: [{ elements: field }, field] },
    })),
    ...changing("bounds", count, checked({ minimum: 0 })),
  };
}
