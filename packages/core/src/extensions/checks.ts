import { isJsonObject, presentEntries } from "../json/json.js";
import { instantOf } from "../json/timestamp.js";
import { writeJson } from "../json/write-json.js";
import type { Checks, ReadonlySchema } from "../schema/schema.js";

export type CheckName = keyof Checks;

/** What a bound is compared with: a number, an instant in epoch milliseconds, or a count. */
type Measure = number | bigint;

/** The checks of a schema, from beside its form or from its metadata. */
export function checksOf(schema: ReadonlySchema): Checks | undefined {
  return schema["x:checks"] ?? (schema.metadata?.["x:checks"] as Checks | undefined);
}

/** The checks that a value of the right type fails: lower bound, upper bound, then the rest. */
export function failedChecks(
  checks: Checks,
  type: string | undefined,
  value: unknown,
): CheckName[] {
  const rank = (name: string): number => (/min/i.test(name) ? 0 : /max/i.test(name) ? 1 : 2);
  return (Object.keys(checks) as CheckName[])
    .filter((name) => !passes(name, checks[name], type, value))
    .sort((first, second) => rank(first) - rank(second));
}

function passes(
  name: CheckName,
  operand: Checks[CheckName],
  type: string | undefined,
  value: unknown,
): boolean {
  if (operand === undefined) return true;
  if (name === "pattern") return new RegExp(operand as string).test(String(value));
  if (name === "multipleOf") return BigInt(value as Measure) % BigInt(operand) === 0n;
  if (name === "uniqueElements") return !operand || isUnique(value as unknown[]);
  const found = name.endsWith("mum") ? measure(type, value) : sizeOf(value);
  const bound = measure(type, operand);
  const [lower, upper] = /min/i.test(name) ? [bound, found] : [found, bound];
  return name.includes("exclusive") ? lower < upper : lower <= upper;
}

/** A value or a bound as a point on its scale. Text is a timestamp, or the digits of an integer. */
export function measure(type: string | undefined, value: unknown): Measure {
  if (typeof value !== "string") return value as Measure;
  return type === "timestamp" ? instantOf(value) : BigInt(value);
}

/** The UTF-16 units of a string, the items of an array or the members of an object. */
export function sizeOf(value: unknown): number {
  if (isJsonObject(value)) return presentEntries(value).length;
  return (Array.isArray(value) ? value : String(value)).length;
}

/** One set holds at most `setSize` items, because V8 refuses to grow it past 2^24. */
export function isUnique(items: readonly unknown[], setSize: number = 2 ** 23): boolean {
  const sets: Set<string>[] = [];
  for (const [index, item] of items.entries()) {
    const text = writeJson(item, true);
    if (sets.some((seen) => seen.has(text))) return false;
    if (index % setSize === 0) sets.unshift(new Set());
    sets[0]?.add(text);
  }
  return true;
}
