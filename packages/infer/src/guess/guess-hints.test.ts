import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { guessHints, infer, listHints, sampleOf } from "../index.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const hash = (seed) => createHash("sha1").update(String(seed)).digest("hex");
const roll = (seed, sides) => Number.parseInt(hash(seed).slice(0, 8), 16) % sides;
const pick = (seed, choices) => choices[roll(`${seed}${choices}`, choices.length)];
const word = (seed) => times(7, (index) => pick(`${seed}.${index}`, "abcdeghiklmnoprstu")).join("");
const keyed = (count, key, value) => Object.fromEntries(times(count, (n) => [key(n), value(n)]));
const guess = (records, given) =>
  listHints(guessHints(records, given)).map(({ kind, pointer }) => `${kind} ${pointer}`);

describe("enums", () => {
  const column = (key, choices, count = 300) => times(count, (n) => ({ [key]: pick(n, choices) }));

  test.each([
    ["level", ["debug", "info", "warn", "error"]],
    ["httpMethod", ["GET", "POST", "DELETE"]],
    ["order_status", ["Open", "In Progress", "Done"]],
    ["shipping", ["next_day", "standard", "pickup"]],
    ["eventType", ["order.paid", "order.sent"]],
  ])("%s of %j is one", (key, choices) => {
    expect(guess(column(key, choices))).toEqual([`enum /${key}`]);
  });

  test.each([
    ["name", ["ada", "bo", "cy"]],
    ["winner", ["Ada", "Bo", "Cy"]],
    ["createdBy", ["ada", "bo"]],
    ["tags", ["red", "sale"]],
    ["machine", ["web-1", "web-2"]],
    ["reply", ["no such file", "all good"]],
    ["day", ["2020-01-01", "2020-01-02"]],
    ["tenant", [hash(1), hash(2)]],
    ["status", ["ok"]],
    ["state", ["NV", "CA"]],
    ["language_code", ["en", "ja"]],
    ["domainname", ["NORTH", "SOUTH"]],
    ["groups", ["staff", "admins"]],
    ["contentType", ["text/html", "image/png"]],
    ["departs", ["SFO", "LAX", "JFK"]],
    ["eventType", ["s3.amazonaws.com", "ec2.amazonaws.com"]],
  ])("%s of %j is none", (key, choices) => {
    expect(guess(column(key, choices))).toEqual([]);
  });

  test("repeats within one record are no evidence", () => {
    const records = column("status", ["on", "off"], 40);
    expect(guess([...records, ...times(3, () => ({ status: "odd" }))].map((one) => [one]))).toEqual(
      ["enum /-/status"],
    );
    expect(guess([...records.map((one) => [one]), times(3, () => ({ status: "odd" }))])).toEqual(
      [],
    );
  });

  test("a small sample, or one that keeps bringing new values, is no evidence", () => {
    expect(guess(column("status", ["on", "off"], 12))).toEqual([]);
    const tail = times(15, (n) => ({ status: word(n) }));
    expect(guess([...column("status", ["on", "off"]), ...tail])).toEqual([]);
  });
});

describe("maps", () => {
  test.each([
    ["long numbers", 4, (n) => 7_000_000 + n],
    ["short numbers", 12, (n) => n],
    ["hashes", 5, hash],
    ["prefixed ids", 12, (n) => `user_${100 + n}`],
    ["numbered names", 12, (n) => `u${n}`],
    ["dates", 14, (n) => `2024-03-${10 + n}`],
    ["addresses", 10, (n) => `${word(n)}@example.com`],
    ["paths", 10, (n) => `src/${word(n)}.ts`],
    ["names over one layout", 40, word],
  ])("an object keyed by %s is one", (_, count, key) => {
    expect(guess([{ m: keyed(count, key, (n) => ({ size: n })) }])).toEqual(["values /m"]);
  });

  test("so are small objects whose keys keep changing", () => {
    const records = times(60, (n) => ({
      uses: keyed(
        3,
        (m) => word(roll([n, m], 150)),
        () => "^1",
      ),
    }));
    expect(guess(records)).toEqual(["values /uses"]);
  });

  test("and a few names over versions, or headers beside a fixed one", () => {
    const records = times(40, (n) => ({
      needs: keyed(
        3,
        (m) => word(roll([n, m], 20)),
        () => "^1.0.0",
      ),
      headers: { "content-type": "a/b", [`x-${word(roll(n, 20))}`]: "1" },
    }));
    expect(guess(records)).toEqual(["values /headers", "values /needs"]);
  });

  test("and counts under a few of many names", () => {
    const records = times(40, (n) => ({ stock: keyed(2, (m) => word(roll([n, m], 18)), Number) }));
    expect(guess(records)).toEqual(["values /stock"]);
  });

  test("but not keys that name the type of their value", () => {
    const value = (n) =>
      n % 4
        ? { Const: { at: 1, value: 1 } }
        : { [`Kind${word(n % 64)}`]: { at: 1, [word([n % 64])]: 1, [word([n % 64, 1])]: 1 } };
    expect(guess(times(200, (n) => ({ node: value(n) })))).toEqual([]);
  });

  test.each([
    ["three numbers", [{ 200: 1, 404: 2, 500: 3 }]],
    ["numbered fields", [keyed(20, (n) => `field${n}`, word)]],
    ["a wide row", times(50, () => keyed(200, word, (n) => n))],
    ["settings in sections", [keyed(40, word, (n) => keyed(3, (m) => word([n, m]), String))]],
    [
      "a sparse row",
      times(500, (n) =>
        keyed(
          6,
          (m) => word(roll([n, m], 40)),
          () => 1,
        ),
      ),
    ],
  ])("an object of %s is none", (_, records) => {
    expect(guess(records)).toEqual([]);
  });
});

describe("unions", () => {
  const events = (tag, count = 60) =>
    times(count, (n) =>
      pick(n, [{ [tag]: "move", x: n }, { [tag]: "key", code: n }, { [tag]: "quit" }]),
    );

  test.each(["type", "ev", "name"])("%s is a tag where it decides the other keys", (tag) => {
    expect(guess(events(tag))).toEqual([`discriminator /${tag}`]);
  });

  test("or the layout of a payload", () => {
    const shapes = times(40, (n) =>
      n % 2 ? { type: "Point", at: [1, 2] } : { type: "Line", at: [[1, 2]] },
    );
    expect(guess([{ shapes }])).toEqual(["discriminator /shapes/-/type"]);
  });

  test("a label that decides nothing is only an enum", () => {
    const records = times(200, (n) => ({
      type: pick(n, ["small", "large"]),
      ...keyed(2, (m) => `extra${roll([n, m], 9)}`, Number),
    }));
    expect(guess(records)).toEqual(["enum /type"]);
  });

  test("nor is a log level a tag because errors have a stack", () => {
    const lines = times(200, (n) =>
      n % 5 ? { level: "info" } : { level: "error", stack: word(n) },
    );
    expect(guess(lines)).toEqual(["enum /level"]);
  });

  test("but a message's role is one", () => {
    const message = (n) => ({
      role: ["user", "assistant", "tool"][n % 3],
      text: word(n),
      ...(n % 3 === 2 && { call: n }),
    });
    expect(guess(times(120, message))).toEqual(["discriminator /role"]);
  });

  test("a foreign key is none, whatever it predicts", () => {
    const entry = (n) => ({ batch: `page_${n % 3}`, ...keyed(9, (m) => word([n % 3, m]), Number) });
    expect(guess(times(60, entry))).toEqual([]);
  });

  test("overwhelming evidence beats the name of the key", () => {
    const line = (n) => ({
      _path: ["dns", "http", "ssh"][n % 3],
      ...keyed(2, (m) => word([n % 3, m]), Number),
    });
    expect(guess(times(150, line))).toEqual(["discriminator /_path"]);
  });

  test("a tag with many rare values is none, as the next record would bring another", () => {
    const event = (n) =>
      n < 20
        ? { type: n % 2 ? "move" : "key", [n % 2 ? "x" : "code"]: 1 }
        : { type: word(n), x: 1 };
    expect(guess(times(20, event))).toEqual(["discriminator /type"]);
    expect(guess(times(26, event))).toEqual([]);
  });

  test("a reference that names its target's kind makes no tree", () => {
    const object = (n) =>
      n % 2
        ? { kind: "Role", rules: [], labels: [] }
        : { kind: "Binding", subjects: [], role: { kind: "Role", name: "" } };
    expect(guess(times(40, object))).toEqual(["discriminator /kind"]);
  });

  test("three objects are no evidence", () => {
    expect(guess(events("type", 3))).toEqual([]);
  });

  test("given hints are followed and not repeated", () => {
    const records = events("type").map((event) => ({ one: event }));
    expect(guess(records, { values: [""] })).toEqual(["discriminator /-/type"]);
    expect(guess(records, { discriminator: ["/one/type"] })).toEqual([]);
    expect(guess(records, { enum: ["/one/type"] })).toEqual([]);
  });
});

describe("records after the sample", () => {
  // Long strings fill the sample with few records.
  const pad = "x".repeat(64_000);
  const first = (make) => times(250, (n) => ({ ...make(n), pad }));
  const auto = (records) => infer(records, { auto: true });

  test("reveal a tag that the first had only one value of", () => {
    const dns = first(() => ({ log: "dns", query: "", ttl: 1 }));
    expect(Object.keys(auto([...dns, { log: "http", uri: "", code: 200 }]).mapping)).toEqual([
      "dns",
      "http",
    ]);
    expect(auto([...dns, { log: "mdns", query: "", ttl: 1 }]).properties.log).toEqual({
      type: "string",
    });
  });

  test("complete an enum, or refute it", () => {
    const start = first(() => ({ id: 1, a: 1, b: 1, status: "open" }));
    const statusAfter = (later) =>
      auto([...start, ...later.map((status) => ({ ...start[0], status }))]).properties.status;
    expect(statusAfter([])).toEqual({ type: "string" });
    expect(statusAfter(["paid"])).toEqual({ enum: ["open", "paid"] });
    expect(statusAfter(times(60, word))).toEqual({ type: "string" });
    expect(statusAfter(["It failed, and nobody knows why."])).toEqual({ type: "string" });
  });

  test("show a map", () => {
    const records = [
      ...first(() => ({ counts: { total: 1 } })),
      ...times(150, (n) => ({ counts: { [word(n)]: 1 } })),
    ];
    expect(infer(records, { autoHints: true }).properties.counts).toEqual({
      values: { type: "uint8" },
    });
  });
});

test("keys that no flag can name get no hint", () => {
  const records = times(100, (n) => ({
    "-": n % 2 ? "on" : "off",
    "\u001b": n % 2 ? "on" : "off",
  }));
  expect(guess(records)).toEqual([]);
});

test("a sample cuts long arrays, and still shows what follows them", () => {
  const { value, size } = sampleOf({ long: times(5000, Number), after: [1, 2] }, 100);
  expect(value).toEqual({ long: times(98, Number), after: [1, 2] });
  expect(size).toBeGreaterThanOrEqual(100);
});
