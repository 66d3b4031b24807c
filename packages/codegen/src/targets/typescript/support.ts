// biome-ignore-all lint/suspicious/noPrototypeBuiltins: generated code needs only ES2020

// The helpers of generated validators, which are copied into the output without their `export`.
// No name here may start as those of the generated functions do: with is, assert or check.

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

// part: expectBoolean
export function expectBoolean(value: unknown): Mistake | false {
  return typeof value !== "boolean" && mistake("a boolean", value);
}

// part: expectString
export function expectString(value: unknown): Mistake | false {
  return typeof value !== "string" && mistake("a string", value);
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

/** A real day, and second 60 only at 23:59 UTC. */
function fitsRfc3339(text: string): boolean {
  const layout =
    /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$/;
  if (!layout.test(text)) return false;
  const day = Number(text.slice(8, 10));
  if (day > 28 && new Date(text.slice(0, 10)).getUTCDate() !== day) return false;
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

// part: expectPattern
export function expectPattern(value: unknown, pattern: string): Mistake | false {
  return !new RegExp(pattern).test(String(value)) && mistake(`the pattern ${pattern}`, value);
}

// part: expectSize
export function expectSize(
  value: unknown,
  side: "at least" | "at most",
  bound: number,
): Mistake | false {
  const size =
    typeof value === "object" && value
      ? Object.values(value).filter((member) => member !== undefined).length
      : String(value).length;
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

// part: openContainers
/** Bounds the walk, also of a value that contains itself. */
let openContainers = 0;

function tooDeep(): Mistake {
  return { path: [], expected: "at most 1000 levels", found: "more" };
}

// part: expectArray
export function expectArray(
  value: unknown,
  expectItem: (item: unknown) => Mistake | false,
): Mistake | false {
  if (!Array.isArray(value)) return mistake("an array", value);
  try {
    if (++openContainers > 1000) return tooDeep();
    for (let index = 0; index < value.length; index++) {
      const wrong = expectItem(value[index]);
      if (wrong) return below(index, wrong);
    }
    return false;
  } finally {
    openContainers--;
  }
}

// part: hasMembers
export function hasMembers(value: unknown): value is { [key: string]: unknown } {
  return Object.prototype.toString.call(value) === "[object Object]";
}

// part: memberOf
/** Never one that the value inherits, such as `constructor`. */
export function memberOf(value: unknown, key: string): unknown {
  return value && Object.prototype.hasOwnProperty.call(value, key) ? Object(value)[key] : undefined;
}

// part: expectMap
export function expectMap(
  value: unknown,
  expectMember: (member: unknown, key: string) => Mistake | false,
): Mistake | false {
  if (!hasMembers(value)) return mistake("an object", value);
  try {
    if (++openContainers > 1000) return tooDeep();
    for (const key in value) {
      const wrong =
        Object.prototype.hasOwnProperty.call(value, key) && expectMember(value[key], key);
      if (wrong) return below(key, wrong);
    }
    return false;
  } finally {
    openContainers--;
  }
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

// part: expectJson
export function expectJson(value: unknown, { bigints }: { bigints: boolean }): Mistake | false {
  if (Array.isArray(value)) return expectArray(value, (item) => expectJson(item, { bigints }));
  if (hasMembers(value))
    return expectMap(value, (member) => member !== undefined && expectJson(member, { bigints }));
  const fits = value === null || typeof value === "string" || typeof value === "boolean";
  const numeric = Number.isFinite(value) || (bigints && typeof value === "bigint");
  return !fits && !numeric && mistake("a JSON value", value);
}
