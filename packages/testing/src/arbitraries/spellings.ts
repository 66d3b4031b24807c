import fc from "fast-check";

/** Gives a whole number below its argument. */
export type Roll = (sides: number) => number;

/** The same seed gives the same rolls. */
export function seededRoll(seed: number): Roll {
  let state = seed;
  return (sides) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % sides;
  };
}

export function pick<T>(roll: Roll, choices: readonly T[]): T {
  return choices[roll(choices.length)] as T;
}

export function shuffled<T>(roll: Roll, items: readonly T[]): T[] {
  const keyed = items.map((item) => ({ item, key: roll(2 ** 32) }));
  return keyed.sort((left, right) => left.key - right.key).map(({ item }) => item);
}

export function seeds(): fc.Arbitrary<number> {
  return fc.noShrink(fc.noBias(fc.integer()));
}

const spaces = [" ", "\n", "\t", "\r\n", "  ", `\n${" ".repeat(17)}`, "\t".repeat(70)];

/**
 * One of the many JSON texts of a value: any white space, escapes and order of keys, some keys
 * repeated. With `exotic`, the overridden values may be anything, and integers may have exponents.
 */
export function spell(value: unknown, roll: Roll, exotic = true): string {
  const pad = (text: string): string => (roll(5) ? text : pick(roll, spaces) + text);
  const inner = (member: unknown): string => pad(spell(member, roll, exotic)) + pad("");
  if (typeof value === "string") return spellString(value, roll);
  if (typeof value === "number") return spellNumber(value, roll, exotic);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(inner)}${pad("]")}`;
  const entries = Object.entries(value);
  const members = roll(2) ? entries : shuffled(roll, entries);
  if (members.length > 0 && roll(6) === 0) {
    const [key, member] = pick(roll, members);
    members.unshift([key, exotic && roll(2) ? pick(roll, [...members.flat(), null]) : member]);
  }
  const texts = members.map(([key, member]) => `${inner(key)}:${inner(member)}`);
  return `{${texts}${pad("}")}`;
}

function spellString(text: string, roll: Roll): string {
  if (roll(3)) return JSON.stringify(text);
  const escapeUnit = (unit: string): string => {
    const digits = unit.charCodeAt(0).toString(16).padStart(4, "0");
    return `\\u${roll(2) ? digits : digits.toUpperCase()}`;
  };
  const characters = Array.from(text, (character) => {
    if (roll(3) === 0) return character.split("").map(escapeUnit).join("");
    return character === "/" ? "\\/" : JSON.stringify(character).slice(1, -1);
  });
  return `"${characters.join("")}"`;
}

function spellNumber(value: number, roll: Roll, exotic: boolean): string {
  const text = JSON.stringify(value);
  if (roll(3) || text.includes("e")) return text;
  const padded = `${text}${text.includes(".") ? "" : "."}${"0".repeat(1 + roll(40))}`;
  if (!exotic || roll(2)) return padded;
  return pick(roll, [`${text}e0`, `${padded}E+00`, value.toExponential()]);
}

const debris = [
  ...'"\\,:[]{}-+.0159eE/uZT \n\r\t\0\x01\x1e\x7f',
  ...["null", "true", "false", "\\u12", "\\ud800", "\\x", '"":0,', "00", "é", "\ufeff"],
].map((text) => Buffer.from(text));

/** Changes one place of a text. The result is often no JSON, and sometimes no UTF-8. */
export function damage(bytes: Buffer, roll: Roll): Buffer {
  const at = roll(bytes.length + 1);
  const added = roll(4) ? pick(roll, debris) : Buffer.from(roll(3) ? [] : [0x80 + roll(128)]);
  return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + roll(3))]);
}

/** How many cases a property tries. `npm run fuzz` multiplies it. */
export function caseCount(usual: number): { numRuns: number } {
  return { numRuns: usual * Number(process.env.JTDKIT_FUZZ_FACTOR ?? 1) };
}

/** A file of these values as records, or as the items of an array under the key `a`. */
export function spellFile(values: readonly unknown[], roll: Roll, inArray: boolean): Buffer {
  const style = pick<(value: unknown) => string>(roll, [
    (value) => JSON.stringify(value),
    (value) => JSON.stringify(value, null, 2),
    (value) => spell(value, roll),
  ]);
  const usual = pick(roll, ["\n", "\n", "\r\n", "\n\x1e", " "]);
  const join = (texts: string[]): string =>
    texts.map((text) => text + (roll(9) ? usual : pick(roll, ["\n\n", " ", "\t\n"]))).join("");
  const texts = values.map(style);
  const document = (items: string[]): string => `{"a":[${items.join(pick(roll, [",", ",\n "]))}]}`;
  const cut = roll(2) ? 0 : roll(texts.length + 1);
  const text = join(inArray ? [texts.slice(0, cut), texts.slice(cut)].map(document) : texts);
  let bytes: Buffer = Buffer.from(roll(4) ? text : text.trimEnd());
  while (roll(3) === 0) bytes = damage(bytes, roll);
  return bytes;
}

/** Thresholds for the record reader that are small enough for a small file to cross them all. */
export function tinySizes(): fc.Arbitrary<Record<"buffer" | "run" | "whole" | "chunk", number>> {
  return fc.record({
    buffer: fc.integer({ min: 1, max: 300 }),
    run: fc.integer({ min: 1, max: 60 }),
    whole: fc.constantFrom(20, 200, 100_000),
    chunk: fc.integer({ min: 8, max: 300 }),
  });
}
