import { isJsonObject, type JsonObject } from "./json.js";
import { maxDataDepth, tooDeep } from "./limits.js";
import type { Checks, ReadonlySchema } from "./schema.js";
import { instantOf } from "./timestamp.js";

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
  const failed: CheckName[] = [];
  for (const name of checkNames) {
    const operand = checks[name];
    if (operand !== undefined && !passes(name, operand, type, value)) failed.push(name);
  }
  return failed;
}

const checkNames: readonly CheckName[] = [
  "minLength",
  "minElements",
  "minProperties",
  "minValues",
  "minimum",
  "exclusiveMinimum",
  "maxLength",
  "maxElements",
  "maxProperties",
  "maxValues",
  "maximum",
  "exclusiveMaximum",
  "pattern",
  "multipleOf",
  "uniqueElements",
];

function passes(
  name: CheckName,
  operand: NonNullable<Checks[CheckName]>,
  type: string | undefined,
  value: unknown,
): boolean {
  if (name === "pattern") return new RegExp(operand as string).test(String(value));
  if (name === "multipleOf") return BigInt(value as Measure) % BigInt(operand) === 0n;
  if (name === "uniqueElements") return !operand || isUnique(value as unknown[]);
  const found = name.endsWith("mum") ? measure(type, value) : sizeOf(value);
  const bound = measure(type, operand);
  if (name === "exclusiveMinimum") return found > bound;
  if (name === "exclusiveMaximum") return found < bound;
  return name.startsWith("min") ? found >= bound : found <= bound;
}

/** A value or a bound as a point on its scale. Text is a timestamp, or the digits of an integer. */
export function measure(type: string | undefined, value: unknown): Measure {
  if (typeof value !== "string") return value as Measure;
  return type === "timestamp" ? instantOf(value) : BigInt(value);
}

/** The UTF-16 units of a string, the items of an array or the members of an object. */
export function sizeOf(value: unknown): number {
  if (isJsonObject(value)) return Object.values(value).filter((one) => one !== undefined).length;
  return (Array.isArray(value) ? value : String(value)).length;
}

function isUnique(items: readonly unknown[]): boolean {
  const seen = new Set<string>();
  for (const [, item] of items.entries()) {
    if (seen.size === seen.add(fingerprint(item, 1)).size) return false;
  }
  return true;
}

/** The same text for equal JSON values, whatever the order of their keys. */
function fingerprint(value: unknown, depth: number): string {
  if (typeof value === "string" || value instanceof Date) return JSON.stringify(value);
  if (typeof value !== "object" || !value) return String(value);
  if (depth >= maxDataDepth) throw tooDeep();
  const members: string[] = [];
  for (const [key, member] of Array.isArray(value)
    ? value.entries()
    : Object.entries(value as JsonObject)) {
    if (member !== undefined)
      members.push(`${JSON.stringify(key)}:${fingerprint(member, depth + 1)}`);
  }
  return Array.isArray(value) ? `[${members}]` : `{${members.sort()}}`;
}
