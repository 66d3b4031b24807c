import type { JsonObject } from "../../json/json.js";
import { tooDeep } from "../../json/limits.js";
import { isTimestamp } from "../../json/timestamp.js";
import { safeRegExp } from "../../patterns/safe-regexp.js";
import { definitionOf, type ParsedSchema } from "../../schema/model.js";
import type { ErrorSite, Mismatch, ValidationConfig } from "../mismatch.js";
import { forEachMismatch } from "../validate.js";
import { visit } from "../validator.js";
import type { Walk } from "../walk.js";
import { createRuleBook, type RuleBook, type RuleMember, ValueRule } from "./rules.js";

/** Calls its listener for each error of a value that was read from a file. */
export type MismatchFinder = (value: unknown) => void;

/** What is wrong at one place of a value. */
interface Defect {
  /** An error, a rule that the validator must apply to `found`, or the defects of its members. */
  readonly cause: ErrorSite | ValueRule | Defect[];
  readonly found: unknown;
  /** Leads here from the container. A missing property is a defect of the container itself. */
  key: string | number | undefined;
  rank: number;
}

/**
 * Gives the errors of `forEachMismatch`, in the same order, many times faster over many values. It
 * walks a value's own keys instead of the schema's, and keeps no paths until it has met a defect.
 * Whatever is not plain RFC 8927 on plain JSON it hands to the validator.
 *
 * Errors of one `site` share their `schemaPath`, so copy that before changing it.
 */
export function createMismatchFinder(
  schema: ParsedSchema,
  { ref, maxErrors = 0, maxDepth }: ValidationConfig,
  onMismatch: (mismatch: Mismatch) => void,
): MismatchFinder {
  const { json, extensions } = schema;
  // Rules do not count refs, and `for…in` would see what was added to `Object.prototype`.
  if (maxDepth || Object.keys(Object.prototype).length > 0)
    return (value) =>
      forEachMismatch(json, value, { ref, maxErrors, maxDepth, extensions }, onMismatch);
  if (ref !== undefined) definitionOf(schema, ref);
  const book = createRuleBook(schema, ref);
  const walk: Walk = {
    root: json,
    extensions,
    regExp: safeRegExp,
    tooDeep,
    onMismatch,
    isTrial: false,
    maxDepth: Infinity,
    instancePath: [],
    schemaPath: [],
    refDepth: 0,
    errorsLeft: 0,
  };
  const errorsPerValue = maxErrors > 0 ? maxErrors : Infinity;
  return (value) => {
    const defect = findDefect(book, book.root, value);
    if (!defect) return;
    // A listener that threw has left its path behind.
    if (walk.instancePath.length > 0) walk.instancePath.length = 0;
    walk.errorsLeft = errorsPerValue;
    reportDefect(walk, defect);
  };
}

function reportDefect(walk: Walk, { cause, found, key }: Defect): void {
  if (walk.errorsLeft <= 0) return;
  if (key !== undefined) walk.instancePath.push(key);
  if (Array.isArray(cause)) {
    for (const inner of cause) reportDefect(walk, inner);
  } else if (cause instanceof ValueRule) {
    walk.schemaPath = [...cause.schemaPath];
    visit(walk, cause.schema, found);
  } else {
    walk.errorsLeft--;
    const { code, schema, schemaPath } = cause;
    const instancePath = walk.instancePath.map(String);
    walk.onMismatch?.({ instancePath, schemaPath, code, schema, found, site: cause });
  }
  if (key !== undefined) walk.instancePath.pop();
}

function findDefect(book: RuleBook, member: RuleMember, value: unknown): Defect | undefined {
  if (value === null && member.nullable) return undefined;
  const { rule } = member;
  switch (rule.kind) {
    case "string":
      if (typeof value === "string") return undefined;
      break;
    case "integer":
      if (typeof value === "number" && value >= rule.min && value <= rule.max && value % 1 === 0)
        return undefined;
      break;
    case "properties":
      if (isPlainObject(value)) return findInProperties(book, rule, value);
      break;
    case "number":
      if (typeof value === "number") return undefined;
      break;
    case "boolean":
      if (typeof value === "boolean") return undefined;
      break;
    case "elements":
      if (Array.isArray(value)) return findInElements(book, rule, value);
      break;
    case "anything":
      return undefined;
    case "enum":
      if (rule.choices?.has(value)) return undefined;
      break;
    case "timestamp":
      if (isTimestamp(value)) return undefined;
      break;
    case "values":
      if (isPlainObject(value)) return findInValues(book, rule, value);
      break;
    case "discriminator":
      if (isPlainObject(value)) return findInVariant(book, rule, value);
      break;
    case "interpreted":
      return defectOf(rule, value);
  }
  return defectOf((isPlainJson(value) && rule.mismatch) || rule, value);
}

function findInElements(book: RuleBook, rule: ValueRule, array: unknown[]): Defect | undefined {
  const items = (rule.parts ?? book.partsOf(rule)).next as RuleMember;
  let defects: Defect[] | undefined;
  for (let index = 0; index < array.length; index++) {
    const defect = findDefect(book, items, array[index]);
    if (defect) defects = withDefect(defects, defect, index);
  }
  return defects && defectOf(defects, array);
}

function findInValues(book: RuleBook, rule: ValueRule, map: JsonObject): Defect | undefined {
  const items = (rule.parts ?? book.partsOf(rule)).next as RuleMember;
  let defects: Defect[] | undefined;
  for (const key in map) {
    const defect = findDefect(book, items, map[key]);
    if (defect) defects = withDefect(defects, defect, key);
  }
  return defects && defectOf(defects, map);
}

function findInVariant(book: RuleBook, rule: ValueRule, object: JsonObject): Defect | undefined {
  const { members, unknown } = rule.parts ?? book.partsOf(rule);
  const tag = rule.schema.discriminator as string;
  const name = object[tag];
  if (typeof name !== "string") return defectOf(rule, object);
  const variant = members.get(name);
  if (variant) return findInProperties(book, variant.rule, object);
  return defectOf(withDefect(undefined, defectOf(unknown as ErrorSite, name), tag), object);
}

/** The first required members are noted as bits of a small integer, to tell quickly which is missing. */
const bitsInMask = 30;

function findInProperties(book: RuleBook, rule: ValueRule, object: JsonObject): Defect | undefined {
  const parts = rule.parts ?? book.partsOf(rule);
  const { members, required, unknown } = parts;
  let defects: Defect[] | undefined;
  let previous: RuleMember | undefined;
  let missing = required.length;
  let seen = 0;
  for (const key in object) {
    let member = previous ? previous.next : parts.next;
    if (member?.key !== key) {
      member = members.get(key);
      if (!member) {
        if (unknown) defects = withDefect(defects, defectOf(unknown, object), key, members.size);
        continue;
      }
      (previous ?? parts).next = member;
    }
    previous = member;
    if (member.missing) {
      missing--;
      if (member.rank < bitsInMask) seen |= 1 << member.rank;
    }
    const defect = findDefect(book, member, object[key]);
    if (defect) defects = withDefect(defects, defect, key, member.rank);
  }
  for (let rank = 0; missing > 0; rank++) {
    const member = required[rank] as RuleMember;
    if (rank < bitsInMask ? seen & (1 << rank) : Object.hasOwn(object, member.key)) continue;
    missing--;
    defects = withDefect(defects, defectOf(member.missing as ErrorSite, object), undefined, rank);
  }
  if (defects && defects.length > 1) defects.sort((left, right) => left.rank - right.rank);
  return defects && defectOf(defects, object);
}

function defectOf(cause: Defect["cause"], found: unknown): Defect {
  return { cause, found, key: undefined, rank: 0 };
}

function withDefect(
  defects: Defect[] | undefined,
  defect: Defect,
  key: Defect["key"],
  rank = 0,
): Defect[] {
  defect.key = key;
  defect.rank = rank;
  if (!defects) return [defect];
  defects.push(defect);
  return defects;
}

/** Not an array, a streamed array or an exact number. */
function isPlainObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value?.constructor === Object;
}

function isPlainJson(value: unknown): boolean {
  if (typeof value !== "object") return typeof value !== "bigint";
  return value === null || Array.isArray(value) || isPlainObject(value);
}
