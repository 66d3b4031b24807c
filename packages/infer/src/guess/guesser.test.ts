import { validate } from "@jtdkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { infer } from "../infer.js";
import { toSchema } from "../schema/to-schema.js";
import { mergeSummary } from "../summary/merge.js";
import { summaryFromJson, summaryToJson } from "../summary/stored.js";
import { Guesser } from "./guesser.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function summarize(records, options = {}, isLong = false) {
  const guesser = new Guesser({}, { definitions: true, ...options });
  guesser.isLong = isLong;
  for (const record of records) guesser.add(record);
  return guesser.finish();
}

function merged(...shards) {
  const [first, ...others] = shards.map((records) =>
    summaryFromJson(summaryToJson(summarize(records, { isShard: true }))),
  );
  for (const other of others) mergeSummary(first, other);
  return toSchema(summaryFromJson(summaryToJson(first)), { auto: true }).schema;
}

describe("a long input", () => {
  const log = [
    ...times(11_000, (id) => ({ type: "view", id, scrolls: times(16, Number) })),
    ...times(200, (id) => ({
      type: "order",
      status: ["open", "paid"][id % 2],
      stock: { [100_000 + id]: 1 },
    })),
  ];

  test("gets guesses for the paths that only its last records have", () => {
    expect(infer(log, { auto: true }).mapping.order.properties).toEqual({
      status: { enum: ["open", "paid"] },
      stock: { values: { type: "int32" } },
    });
  });

  test("becomes a union if its tag explains nothing at first, and much later on", () => {
    const first = times(2000, (id) => ({ type: ["view", "click"][id % 2], ...(id % 3 && { id }) }));
    const later = times(200, (id) =>
      id % 2 ? { type: "order", total: id, tax: id } : { type: "search", hits: id, page: id },
    );
    const schemaOf = (records) => toSchema(summarize(records, {}, true), { auto: true }).schema;
    expect(schemaOf(first)).not.toHaveProperty("discriminator");
    expect(schemaOf([...first, ...later]).discriminator).toBe("type");
  });

  test("gets the same guesses whether or not its length is known", () => {
    expect(summaryToJson(summarize(log, {}, true))).toEqual(summaryToJson(summarize(log)));
  });
});

describe("summaries that guessed differently", () => {
  const event = (id) =>
    id % 2
      ? { kind: "sale", state: ["open", "paid"][(id % 4) >> 1], id }
      : { kind: "visit", page: id };
  const tree = (depth, id) =>
    depth === 0
      ? [
          { type: "Number", number: id },
          { type: "Name", name: `v${id}` },
        ][id % 2]
      : { type: "Sum", left: tree(depth - 1, id), right: tree(depth - 1, id + 1) };

  test("keep the enum and the union that only one of them proved", () => {
    const [few, many] = [[event(1), event(2), event(3)], times(100, event)];
    expect(merged(few)).toEqual(infer(few, { auto: true }));
    expect(merged(few, many).mapping.sale.properties.state).toEqual({ enum: ["open", "paid"] });
    expect(merged(many, few)).toEqual(infer([...few, ...many], { auto: true }));
  });

  test("keep the union of shards that each hold one kind, even if that has its own tag", () => {
    const events = times(100, (id) => ({ type: "event", ...event(id) }));
    const users = times(5, (id) => ({ type: "user", login: `u${id}`, age: id }));
    for (const schema of [merged(events, users), merged(users, events)]) {
      expect(schema.discriminator).toBe("type");
    }
    expect(merged(events, events.slice(0, 2)).discriminator).toBe("kind");
  });

  test("keep the tree that only one of them found", () => {
    const [flat, deep] = [[tree(1, 0), { type: "Null" }], times(20, (id) => tree(id % 4, id))];
    const whole = infer([...flat, ...deep], { auto: true });
    expect(whole.definitions.node.mapping).toHaveProperty("Null");
    expect([merged(flat, deep), merged(deep, flat)]).toEqual([whole, whole]);
  });

  test("accept all their records, wherever each found its trees", () => {
    const wrappers = [
      (node) => node,
      (node) => ({ left: node }),
      (node) => ({ type: "Not", left: node, extra: true }),
      (node) => ({ left: JSON.parse(JSON.stringify(node).replaceAll('"type"', '"op"')) }),
      (node) => ({ 123456: node }),
    ];
    const shard = fc
      .tuple(fc.constantFrom(...wrappers), fc.integer({ min: 1, max: 4 }), fc.nat(2))
      .map(([wrap, depths, mark]) =>
        times(12, (id) => wrap({ ...tree(id % depths, id), [`mark${mark}`]: id })),
      );
    const acceptsAll = fc.property(fc.array(shard, { minLength: 2, maxLength: 3 }), (shards) => {
      const schema = merged(...shards);
      expect(shards.flat().flatMap((record) => validate(schema, record))).toEqual([]);
    });
    fc.assert(acceptsAll, { seed: 1, numRuns: 60 });
  });
});

test("with definitions, a note on mixed kinds points to the union extension", () => {
  const { notes } = toSchema(summarize([{ zip: 1010 }, { zip: "E1" }]), { auto: true });
  expect(notes.map(({ message }) => message)).toEqual([
    expect.stringContaining("--extension union"),
  ]);
});

test("a category is no tag, although the objects inside have a union under the same key", () => {
  const option = (depth, id) =>
    depth === 0 ? { type: "one", count: id } : { type: "all", items: [option(depth - 1, id)] };
  const records = times(60, (id) => ({
    ...Object.fromEntries(times(12, (index) => [`score${index}`, id])),
    type: ["beast", "dragon", "giant", "plant", "undead"][id % 5],
    options: [option(id % 4, id)],
  }));
  const { properties, definitions } = infer(records, { auto: true });
  expect(properties.type.enum).toHaveLength(5);
  expect(definitions[properties.options.elements.ref].discriminator).toBe("type");
});
