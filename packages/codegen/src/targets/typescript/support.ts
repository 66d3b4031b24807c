// biome-ignore-all lint/suspicious/noPrototypeBuiltins: generated code needs only ES2020

// The helpers of generated validators, which are copied into the output without their `export`.
// No name here may start as those of the generated functions do: with is, assert, check,
// decode or fill.

// part: Mistake
export type Mistake = { path: string[]; expected: string; found: string };

// part: mistake
export function mistake(expected: string, value: unknown): Mistake {
  let found = typeof value === "function" ? "a function" : "an object";
  if (typeof value === "string") found = JSON.stringify(value.slice(0, 60));
  else if (Array.isArray(value)) found = "an array";
  else if (value !== Object(value)) found = String(value);
  return { path: [], expected, found };
}

// part: below
export function below(key: string | number, wrong: Mistake): Mistake {
  wrong.path.unshift(String(key));
  return wrong;
}

// part: raise
export function raise(wrong: Mistake | false): void {
  if (!wrong) return;
  const { path, expected, found } = wrong;
  const steps = path.map((key) => key.replace(/~/g, "~0").replace(/\//g, "~1"));
  const place = JSON.stringify(["", ...steps].join("/")).slice(1, -1);
  const message = `Expected ${expected} at ${place || "the root"}, found ${found}.`;
  throw Object.assign(new TypeError(message), { instancePath: path });
}

// part: expectThat
export function expectThat(holds: boolean, expected: string, value: unknown): Mistake | false {
  return !holds && mistake(expected, value);
}

// part: expectNumber
export function expectNumber(value: unknown): Mistake | false {
  return !Number.isFinite(value) && mistake("a number", value);
}

// part: expectInteger
export function expectInteger(value: unknown, min: number, max: number): Mistake | false {
  const fits = typeof value === "number" && value % 1 === 0 && value >= min && value <= max;
  return !fits && mistake(`an integer from ${min} to ${max}`, value);
}

// part: expectBigInt
export function expectBigInt(value: unknown, min: bigint, max: bigint): Mistake | false {
  const fits = typeof value === "bigint" && value >= min && value <= max;
  return !fits && mistake(`a bigint from ${min} to ${max}`, value);
}

// part: expectOneOf
export function expectOneOf(value: unknown, choices: readonly unknown[]): Mistake | false {
  if (choices.includes(value)) return false;
  const more = choices.length > 12 ? ` or ${choices.length - 12} more` : "";
  return mistake(`one of ${JSON.stringify(choices.slice(0, 12))}${more}`, value);
}

// part: expectTimestamp
export function expectTimestamp(value: unknown): Mistake | false {
  const fits = typeof value === "string" && fitsRfc3339(value);
  return !fits && mistake("an RFC 3339 timestamp", value);
}

const timestampLayout =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** A real day, and second 60 only at 23:59 UTC. */
function fitsRfc3339(text: string): boolean {
  if (!timestampLayout.test(text)) return false;
  const isLate = text[8] === "3" || (text[8] === "2" && text[9] === "9");
  if (isLate && new Date(text.slice(0, 10)).getUTCDate() !== Number(text.slice(8, 10)))
    return false;
  return text[17] !== "6" || (instantOf(text) + 1) % 86400000 === 0;
}

// part: instantOf
/** Epoch milliseconds, in which a leap second is the last one before it. */
export function instantOf(timestamp: unknown): number {
  return Date.parse(String(timestamp).replace(/:60[.\d]*/, ":59.999"));
}

// part: expectNoLeapSecond
export function expectNoLeapSecond(timestamp: unknown): Mistake | false {
  return String(timestamp)[17] === "6" && mistake("no leap second", timestamp);
}

// part: expectMultiple
/** `step` is text, because it may have more digits than a number holds. */
export function expectMultiple(value: unknown, step: string): Mistake | false {
  const rest = typeof value === "bigint" ? value % BigInt(step) : Number(value) % Number(step);
  return Boolean(rest) && mistake(`multipleOf ${step}`, value);
}

// part: expectPattern
const patterns = /* @__PURE__ */ new Map<string, { test(text: string): boolean }>();

export function expectPattern(value: unknown, source: string): Mistake | false {
  let pattern = patterns.get(source);
  if (!pattern) {
    pattern = new RegExp(source);
    patterns.set(source, pattern);
  }
  return !pattern.test(String(value)) && mistake(`the pattern ${source}`, value);
}

// part: sizeOf
/** The items of an array, the keys of an object or the UTF-16 units of a string. */
export function sizeOf(value: unknown): number {
  if (!hasMembers(value)) return (Array.isArray(value) ? value : String(value)).length;
  return Object.values(value).filter((member) => member !== undefined).length;
}

// part: expectSize
export function expectSize(
  value: unknown,
  side: "at least" | "at most",
  bound: number,
): Mistake | false {
  const size = sizeOf(value);
  const fits = side === "at least" ? size >= bound : size <= bound;
  return !fits && mistake(`a size of ${side} ${bound}`, size);
}

// part: expectUnique
export function expectUnique(value: unknown): Mistake | false {
  const items = value as unknown[];
  const repeats = new Set(items.map(fingerprint)).size < items.length;
  return repeats && { path: [], expected: "unique elements", found: "one repeated" };
}

/** The same text for equal values, whatever the order of their keys. */
function fingerprint(value: unknown): string {
  if (typeof value === "string" || value instanceof Date) return JSON.stringify(value);
  if (typeof value !== "object" || !value) return String(value);
  const members: string[] = [];
  for (const [key, member] of Object.entries(value)) {
    if (member !== undefined) members.push(`${JSON.stringify(key)}:${fingerprint(member)}`);
  }
  return `${Array.isArray(value)}{${members.sort()}}`;
}

// part: maxDepth
/** Bounds the walk, also of a value that contains itself. */
export const maxDepth = 1000;

// part: tooDeep
export function tooDeep(): Mistake {
  return { path: [], expected: `at most ${maxDepth} levels`, found: "more" };
}

// part: expectArray
export function expectArray(
  value: unknown,
  depth: number,
  expectItem: (item: unknown, depth: number) => Mistake | false,
): Mistake | false {
  if (!Array.isArray(value)) return mistake("an array", value);
  if (depth >= maxDepth) return tooDeep();
  for (let index = 0; index < value.length; index++) {
    const wrong = expectItem(value[index], depth + 1);
    if (wrong) return below(index, wrong);
  }
  return false;
}

// part: hasMembers
/** A caller that sees one layout of object reads the constructor faster than this function could. */
export function hasMembers(
  value: unknown,
  maker: unknown = (value as object)?.constructor,
): value is { [key: string]: unknown } {
  return maker === Object || Object.prototype.toString.call(value) === "[object Object]";
}

// part: memberOf
/** Never one that the value inherits, such as `constructor`. */
export function memberOf(value: unknown, key: string): unknown {
  return value && Object.prototype.hasOwnProperty.call(value, key) ? Object(value)[key] : undefined;
}

// part: expectMap
export function expectMap(
  value: unknown,
  depth: number,
  expectMember: (member: unknown, depth: number) => Mistake | false,
): Mistake | false {
  if (!hasMembers(value)) return mistake("an object", value);
  if (depth >= maxDepth) return tooDeep();
  for (const key in value) {
    const wrong =
      Object.prototype.hasOwnProperty.call(value, key) && expectMember(value[key], depth + 1);
    if (wrong) return below(key, wrong);
  }
  return false;
}

// part: expectKeys
export function expectKeys(value: unknown, required: readonly string[]): Mistake | false {
  const missing = required.find((key) => memberOf(value, key) === undefined);
  if (missing === undefined) return false;
  return { path: [], expected: `the property ${JSON.stringify(missing)}`, found: "none" };
}

// part: undeclared
export function undeclared(key: string): Mistake {
  return mistake("only declared properties", key);
}

// part: wrongTag
export function wrongTag(value: unknown, tag: string, choices: readonly string[]): Mistake | false {
  if (!hasMembers(value)) return mistake("an object", value);
  const wrong = expectOneOf(value[tag], choices);
  return expectKeys(value, [tag]) || (wrong && below(tag, wrong));
}

// part: expectTag
export function expectTag(value: unknown, tag: string): Mistake | false {
  if (!hasMembers(value)) return mistake("an object", value);
  const wrong = typeof value[tag] !== "string" && mistake("a string", value[tag]);
  return expectKeys(value, [tag]) || (wrong && below(tag, wrong));
}

// part: expectJson
export function expectJson(value: unknown, depth: number, bigints = false): Mistake | false {
  if (value === null || typeof value === "string" || typeof value === "boolean") return false;
  if (Array.isArray(value))
    return expectArray(value, depth, (item, inner) => expectJson(item, inner, bigints));
  if (hasMembers(value))
    return expectMap(
      value,
      depth,
      (item, inner) => item !== undefined && expectJson(item, inner, bigints),
    );
  const numeric = Number.isFinite(value) || (bigints && typeof value === "bigint");
  return !numeric && mistake("a JSON value", value);
}

// part: kindOf
export function kindOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

// part: MatchRule
/** What it costs to read a value as one type. Rules refer to each other by their indexes. */
export type MatchRule =
  | { kind: "any" }
  | { kind: "nullable"; inner: number }
  | { kind: "scalar"; expect: (value: unknown) => Mistake | false }
  | { kind: "enum"; values: string[]; unknownCost: number }
  | { kind: "list"; item: number; minSize: number; maxSize: number; unique: boolean }
  | { kind: "map"; item: number; minSize: number; maxSize: number }
  | {
      kind: "object";
      fields: { key: string; rule: number; missingCost: number }[];
      undeclaredCost: number;
      minSize: number;
      maxSize: number;
    }
  | {
      kind: "tagged";
      tag: string;
      variants: { value: string; rule: number }[];
      unknownCost: number;
    }
  | { kind: "untagged"; branches: number[] };

// part: nearest
/** The position of the first candidate that costs least: the branch that fits the value best. */
export function nearest(
  table: () => MatchRule[],
  candidates: number[],
  start: unknown,
  startDepth: number,
): number {
  const [rules, wrong] = [table(), 1e12];
  // Without these, nested unions would take exponential time.
  const known = new Map<
    MatchRule,
    { get(value: unknown): number | undefined; set(value: unknown, cost: number): unknown }
  >();

  function cost(index: number, value: unknown, depth: number): number {
    const rule = rules[index] as MatchRule;
    if (depth > maxDepth) return wrong;
    switch (rule.kind) {
      case "any":
        return 0;
      case "nullable":
        return value === null ? 0 : cost(rule.inner, value, depth);
      case "scalar":
        return rule.expect(value) ? wrong : 0;
      case "enum":
        if (typeof value !== "string") return wrong;
        return rule.values.includes(value) ? 0 : rule.unknownCost;
      case "tagged": {
        const tag = memberOf(value, rule.tag);
        const variant = rule.variants.find((each) => each.value === tag);
        if (variant) return cost(variant.rule, value, depth);
        return typeof tag === "string" ? rule.unknownCost : wrong;
      }
      case "untagged": {
        const costs = known.get(rule) ?? new Map<unknown, number>();
        known.set(rule, costs);
        let least = costs.get(value);
        if (least !== undefined) return least;
        least = Number.POSITIVE_INFINITY;
        for (const branch of rule.branches)
          if (least > 0) least = Math.min(least, cost(branch, value, depth));
        costs.set(value, least);
        return least;
      }
    }
    if (rule.kind === "list" ? !Array.isArray(value) : !hasMembers(value)) return wrong;
    let size = sizeOf(value);
    let sum = size < rule.minSize || size > rule.maxSize ? wrong : 0;
    if (rule.kind !== "object") {
      for (const item of Object.values(value as object)) sum += cost(rule.item, item, depth + 1);
      return rule.kind === "list" && rule.unique && sum < wrong && expectUnique(value)
        ? wrong
        : sum;
    }
    for (const field of rule.fields) {
      const member = memberOf(value, field.key);
      sum += member === undefined ? field.missingCost : cost(field.rule, member, depth + 1);
      if (member !== undefined) size--;
    }
    return sum + size * rule.undeclaredCost;
  }

  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (const [position, candidate] of candidates.entries()) {
    const own = least > 0 ? cost(candidate, start, startDepth) : least;
    if (own < least) [best, least] = [position, own];
  }
  return best;
}

// part: withMembers
/** A copy of an object in which each absent key has its default, and each member its own. */
export function withMembers(
  value: unknown,
  depth: number,
  members: {
    key: string;
    byDefault?: unknown;
    complete?: (item: unknown, depth: number) => unknown;
  }[],
): unknown {
  if (!hasMembers(value) || depth >= maxDepth) return value;
  const copy = new Map(Object.entries(value));
  for (const { key, byDefault, complete } of members) {
    const member = copy.get(key) === undefined ? byDefault : copy.get(key);
    if (member !== undefined) copy.set(key, complete ? complete(member, depth + 1) : member);
  }
  return Object.fromEntries(copy);
}

// part: withItems
/** A copy of an array or a map, with the defaults of each item. */
export function withItems(
  value: unknown,
  depth: number,
  complete: (item: unknown, depth: number) => unknown,
): unknown {
  if (depth >= maxDepth) return value;
  if (Array.isArray(value)) return value.map((item) => complete(item, depth + 1));
  if (!hasMembers(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, complete(item, depth + 1)]),
  );
}
