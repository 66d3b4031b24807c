import { isJsonObject, type JsonObject, presentEntries } from "../json/json.js";
import { isJsonArray } from "../json/streamed-array.js";
import { instantOf } from "../json/timestamp.js";
import { writeJson } from "../json/write-json.js";
import type { Checks, ReadonlySchema } from "../schema/schema.js";

export type CheckName = keyof Checks;

/** How a value, on the left, must compare with a bound. Every target language spells it alike. */
export type CheckOperator = ">=" | ">" | "<=" | "<";

/** What a size counts: a string's UTF-16 units, or the items or keys of the form of that name. */
export type SizeOf = "string" | "elements" | "properties" | "values";

/** A number, a 64-bit integer, or the text of a timestamp. */
export type Bound = number | bigint | string;

/** What a check means, apart from its operand. */
export type CheckRule =
  | { readonly kind: "size"; readonly operator: ">=" | "<="; readonly of: SizeOf }
  | { readonly kind: "bound"; readonly operator: CheckOperator }
  | { readonly kind: "pattern" }
  | { readonly kind: "multiple" }
  | { readonly kind: "unique" };

export type CheckKind = CheckRule["kind"];

interface Operands {
  size: number;
  bound: Bound;
  pattern: string;
  multiple: number | bigint;
  unique: true;
}

/** One check of a schema. Switch on `kind`, and the operand has the right type. */
export type Check<Kind extends CheckKind = CheckKind> = {
  [Each in Kind]: Extract<CheckRule, { kind: Each }> & {
    readonly name: CheckName;
    readonly operand: Operands[Each];
  };
}[Kind];

/** Every check, in the order that failures are reported: lower bounds, upper bounds, the rest. */
export const checkRules: Readonly<Record<CheckName, CheckRule>> = {
  minLength: { kind: "size", operator: ">=", of: "string" },
  minElements: { kind: "size", operator: ">=", of: "elements" },
  minProperties: { kind: "size", operator: ">=", of: "properties" },
  minValues: { kind: "size", operator: ">=", of: "values" },
  minimum: { kind: "bound", operator: ">=" },
  exclusiveMinimum: { kind: "bound", operator: ">" },
  maxLength: { kind: "size", operator: "<=", of: "string" },
  maxElements: { kind: "size", operator: "<=", of: "elements" },
  maxProperties: { kind: "size", operator: "<=", of: "properties" },
  maxValues: { kind: "size", operator: "<=", of: "values" },
  maximum: { kind: "bound", operator: "<=" },
  exclusiveMaximum: { kind: "bound", operator: "<" },
  pattern: { kind: "pattern" },
  multipleOf: { kind: "multiple" },
  uniqueElements: { kind: "unique" },
};

export const checkNames = /* @__PURE__ */ Object.keys(checkRules) as readonly CheckName[];

/** The part of `RegExp` that a `pattern` needs. */
export interface PatternMatcher {
  test(text: string): boolean;
}

/** What testing a check needs to know beside the value. */
export interface CheckContext {
  /** The `type` of the schema, if it has one. */
  readonly type?: string;
  readonly regExp: (pattern: string) => PatternMatcher;
}

/** The same for writing a check as JavaScript. */
export interface EmitContext extends CheckContext {
  /** The name under which the code can use a value or a function. */
  readonly constant: (value: unknown) => string;
}

interface Behaviour<Kind extends CheckKind> {
  /** Whether a value of the schema's type passes. */
  test(check: Check<Kind>, value: unknown, context: CheckContext): boolean;
  /** The same test as a JavaScript expression on `variable`. An object's keys are in `count`. */
  emit(check: Check<Kind>, variable: string, context: EmitContext): string;
}

const behaviours: { readonly [Kind in CheckKind]: Behaviour<Kind> } = {
  size: {
    test: ({ operator, operand }, value) => compare(sizeOf(value), operator, operand),
    emit: ({ operator, operand, of }, variable) =>
      (of === "string" || of === "elements" ? `${variable}.length` : "count") + operator + operand,
  },
  bound: {
    test: ({ operator, operand }, value, { type }) =>
      compare(measure(type, value), operator, measure(type, operand)),
    emit: ({ operator, operand }, variable, { type, constant }) =>
      type === "timestamp"
        ? `${constant(measure)}("timestamp",${variable})${operator}${measure(type, operand)}`
        : variable + operator + numeral(operand),
  },
  pattern: {
    test: ({ operand }, value, { regExp }) => regExp(operand).test(String(value)),
    emit: ({ operand }, variable, { regExp, constant }) =>
      `${constant(regExp(operand))}.test(${variable})`,
  },
  multiple: {
    test: ({ operand }, value) => BigInt(value as Bound) % BigInt(operand) === 0n,
    emit: ({ operand }, variable) => `!(${variable}%${numeral(operand)})`,
  },
  unique: {
    test: (_, value) => isUnique(value as unknown[]),
    emit: (_, variable, { constant }) =>
      `(${constant(plainlyUnique)}(${variable})||${constant(isUnique)}(${variable}))`,
  },
};

function behaviourOf({ kind }: Check): Behaviour<CheckKind> {
  return behaviours[kind] as Behaviour<CheckKind>;
}

/** The checks of a schema, from beside its form or from its metadata. */
export function checksOf(schema: ReadonlySchema): Checks | undefined {
  return schema["x:checks"] ?? (schema.metadata?.["x:checks"] as Checks | undefined);
}

/** The checks that ask for something, in the order they were written. */
export function listChecks(checks: Checks = {}): Check[] {
  const list: Check[] = [];
  for (const name of Object.keys(checks) as CheckName[]) {
    const operand = checks[name];
    if (operand === undefined || operand === false || !Object.hasOwn(checkRules, name)) continue;
    // The validator comes here for every value, and a literal is much faster than a spread.
    const { kind, operator, of } = checkRules[name] as Check<"size">;
    list.push({ name, kind, operator, of, operand } as Check);
  }
  return list;
}

/** The checks that a value of the right type fails, in the order of `checkRules`. */
export function failedChecks(checks: Checks, value: unknown, context: CheckContext): Check[] {
  return listChecks(checks)
    .filter((check) => !behaviourOf(check).test(check, value, context))
    .sort((first, second) => checkNames.indexOf(first.name) - checkNames.indexOf(second.name));
}

/** A JavaScript expression that is true if `variable`, which has the right type, passes. */
export function emitCheck(check: Check, variable: string, context: EmitContext): string {
  return behaviourOf(check).emit(check, variable, context);
}

/** What a check asks for, as messages and doc comments say it: `minLength 3`, `pattern "^a"`. */
export function describeCheck(check: Check, quoteText: (text: string) => string = String): string {
  const { kind, name, operand } = check;
  if (kind === "unique") return name;
  return `${name} ${typeof operand === "string" ? quoteText(operand) : operand}`;
}

/** Whether a size or a bound limits values from below. */
export function isLowerBound({ operator }: { readonly operator: CheckOperator }): boolean {
  return operator === ">=" || operator === ">";
}

export function compare(left: Bound, operator: CheckOperator, right: Bound): boolean {
  if (operator === ">=") return left >= right;
  if (operator === "<=") return left <= right;
  return operator === ">" ? left > right : left < right;
}

/** A value or a bound as a number or a bigint. A timestamp becomes its epoch milliseconds. */
export function measure(type: string | undefined, value: unknown): number | bigint {
  if (typeof value !== "string") return value as number | bigint;
  return type === "timestamp" ? instantOf(value) : BigInt(value);
}

function numeral(value: Bound): string {
  return typeof value === "bigint" ? `${value}n` : String(value);
}

/** The UTF-16 units of a string, the items of an array or the members of an object. */
export function sizeOf(value: unknown): number {
  if (isJsonObject(value)) return presentEntries(value).length;
  return (isJsonArray(value) ? value : String(value)).length;
}

/** A quick test for short lists, which writes no JSON. False means only that it is not sure. */
function plainlyUnique(items: readonly unknown[]): boolean {
  if (items.length > 32) return false;
  for (let later = 1; later < items.length; later++) {
    for (let earlier = 0; earlier < later; earlier++)
      if (!plainlyDiffer(items[earlier], items[later])) return false;
  }
  return true;
}

function plainlyDiffer(left: unknown, right: unknown): boolean {
  if (typeof left === "string") return typeof right === "string" && left !== right;
  if (typeof left === "number") return typeof right === "number" && left !== right;
  if (typeof left !== "object" || typeof right !== "object" || !right) return false;
  for (const key in left) {
    if (plainlyDiffer((left as JsonObject)[key], (right as JsonObject)[key]))
      return Object.hasOwn(left as object, key);
  }
  return false;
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
