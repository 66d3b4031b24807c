import { getOrAdd, groupBy, linkedGroups, sumOf } from "../collections.js";
import type { Occurrence } from "./columns.js";
import type { GuessSettings } from "./sample.js";
import {
  areNumbered,
  isConstant,
  isLabel,
  isRegisteredName,
  roleOfKey,
  wordStemOf,
} from "./vocabulary.js";

/** The strings of the sample at one pointer. */
export interface StringColumn {
  readonly pointer: string;
  /** The nearest key, which says what the values are for. */
  readonly key: string;
  readonly strings: readonly Occurrence<string>[];
}

/** The strings at one pointer in one variant: for each, the records that have it. */
interface Tally {
  readonly column: StringColumn;
  readonly records: Map<string, Set<number>>;
}

const maxCategories = 50;
/** Under a key that names no category, only the spelling speaks for an enum. */
const maxConstants = 12;

/** Whether the values are few, and are spelt like the members of a closed set. */
export function couldBeEnum(key: string, values: readonly string[]): boolean {
  const role = roleOfKey(key);
  const isNamed = role === "tag" || role === "category";
  if (role === "open" || values.length > (isNamed ? maxCategories : maxConstants)) return false;
  const labels = values.filter((text) => text !== "");
  if (!labels.every(isNamed ? isLabel : isConstant) || labels.some(isRegisteredName)) return false;
  // Countries, airports and currencies come from lists far longer than any sample shows.
  const code = isNamed ? /^[A-Z]{2}$/ : /^([A-Z\d]{1,4}|[a-z]{2})$/;
  return !labels.every((text) => code.test(text)) && (isNamed || !areNumbered(labels));
}

/**
 * The pointers of the columns that are enums. With `definitions`, columns under one key that share
 * a value are judged together, as they will be pooled; without, only the variants that show the same
 * values. With `isPartial`, a category that has shown one value so far is kept too, in case later
 * records bring more.
 */
export function findEnums(
  columns: readonly StringColumn[],
  { definitions = false, isPartial = false, isCut = false }: GuessSettings,
): string[] {
  const tallies = columns.flatMap(tallyByVariant);
  const groups = definitions
    ? linkedGroups(tallies, ({ column, records }) => {
        const stem = wordStemOf(column.key);
        const values = Array.from(records.keys(), (value) => `${stem} ${value}`);
        // A ticket that is open in one variant and closed in another has one `state`.
        return values.length === 1 ? [...values, column.pointer] : values;
      })
    : groupBy(tallies, ({ column, records }) =>
        JSON.stringify([column.pointer, ...[...records.keys()].sort()]),
      ).values();
  const [wanted, refused] = [new Set<string>(), new Set<string>()];
  for (const group of groups) {
    const records = new Map<string, Set<number>>();
    for (const [value, holders] of group.flatMap((tally) => [...tally.records])) {
      for (const record of holders) getOrAdd(records, value, () => new Set()).add(record);
    }
    const key = group[0]?.column.key ?? "";
    const isComplete =
      couldBeEnum(key, [...records.keys()]) && showsEveryValue(key, [...records.values()], isCut);
    const isWanted =
      isComplete && (records.size > 1 || (isPartial && roleOfKey(key) !== "unknown"));
    // A pointer reaches every variant. Where it finds one value, pooling leaves a string.
    const isHarmless = definitions && records.size === 1;
    for (const { column } of group) {
      if (isWanted) wanted.add(column.pointer);
      else if (!isHarmless) refused.add(column.pointer);
    }
  }
  return [...wanted].filter((pointer) => !refused.has(pointer));
}

/** Whether more records could show the column to be an enum, in one of its variants at least. */
export function mayBeEnum(column: StringColumn): boolean {
  return tallyByVariant(column).some(({ records }) => couldBeEnum(column.key, [...records.keys()]));
}

/** Nothing, if the column plainly is no enum. */
function tallyByVariant(column: StringColumn): Tally[] {
  const values = new Set([""]);
  for (const { value } of column.strings) {
    if (!values.has(value) && (!isLabel(value) || values.add(value).size > 2 * maxCategories))
      return [];
  }
  if (roleOfKey(column.key) === "open") return [];
  return Array.from(groupBy(column.strings, ({ variant }) => variant).values(), (strings) => {
    const records = new Map<string, Set<number>>();
    for (const { value, record } of strings) getOrAdd(records, value, () => new Set()).add(record);
    return { column, records };
  });
}

/**
 * Whether each value came in so many records that the next record is unlikely to bring a new one.
 * The rest of a long input will bring a category's rare values, so its start needs to show less.
 */
function showsEveryValue(
  key: string,
  holders: readonly ReadonlySet<number>[],
  isCut: boolean,
): boolean {
  const isNamed = roleOfKey(key) !== "unknown";
  const records = new Set(holders.flatMap((some) => [...some])).size;
  const sightings = sumOf(holders, ({ size }) => size);
  if (
    records < (isNamed ? (isCut ? 10 : 20) : 50) ||
    sightings < (isNamed ? 5 : 15) * holders.length
  )
    return false;
  // The values that few records have stand for those that the sample missed.
  const rare = sumOf(holders, ({ size }) => (size === 1 ? 1 : size === 2 ? 0.5 : 0));
  return rare <= (isNamed ? (isCut ? 0.025 : 0.005) * records : 0);
}
