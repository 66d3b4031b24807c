import {
  type Checks,
  type Int64Type,
  type IntegerType,
  int64Ranges,
  integerRanges,
} from "@jtdkit/core";
import { greatest, least, operandsOf } from "../alternatives.js";
import {
  type CheckedForm,
  type JsonSchemaImport,
  rejectAll,
  reportKeywordLoss,
  reportLoss,
} from "../importing.js";
import type { Alternative } from "../model.js";
import { apiVersionOf, noteAt, type SourceNode } from "../source/source-nodes.js";
import { valueNotes } from "./value-names.js";

/** The bounds of an interval. Those of integers are never open. */
interface Interval {
  readonly isInteger: boolean;
  readonly min: number;
  readonly max: number;
  readonly isMinOpen?: boolean;
  readonly isMaxOpen?: boolean;
}

type Range = readonly [type: IntegerType | Int64Type, min: number, max: number];

const ranges = Object.entries({ ...integerRanges, ...int64Ranges }).map(
  ([type, [min, max]]) => [type, Number(min), Number(max)] as Range,
);

/** The narrowest type that holds the numbers of all alternatives. */
export function numberForm(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
  place: SourceNode,
): CheckedForm {
  const intervals = alternatives.map((one) => intervalOf(importing, one)).filter(isInhabited);
  const [first] = alternatives;
  if (!first || intervals.length === 0) return rejectAll;
  const only = alternatives.length === 1 ? first : undefined;
  const interval = (only && intervals[0]) ?? {
    isInteger: intervals.every(({ isInteger }) => isInteger),
    min: least(intervals.map(({ min }) => min)),
    max: greatest(intervals.map(({ max }) => max)),
  };
  const noted = first.atoms.map(({ place }) => noteAt(place)?.type);
  const range = interval.isInteger ? rangeFor(importing, interval, noted) : undefined;
  if (only) reportGaps(importing, only, interval, range !== undefined);
  const listed = listedNumbers(importing, alternatives);
  if (!only && listed && hasGaps(listed, interval, range !== undefined))
    reportLoss(importing, place, "enum-widened", enumWidened);
  const isEnum = listed?.length && listed.every(Number.isSafeInteger);
  const metadata = isEnum
    ? {
        enumValues: listed,
        enumNames: valueNotes(importing, alternatives, "name"),
        enumDescription:
          listed.length > 1 ? valueNotes(importing, alternatives, "description") : undefined,
      }
    : {};
  const multipleOf = only && stepOf(importing, only, range);
  if (range)
    return { metadata, type: range[0], checks: { ...integerBounds(interval, range), multipleOf } };
  const { min, max, isMinOpen, isMaxOpen } = interval;
  // The bounds of a 64-bit type say nothing that a reader of float64 needs.
  const limit = interval.isInteger ? 2 ** 63 : Infinity;
  const checks = {
    [isMinOpen ? "exclusiveMinimum" : "minimum"]: min > -limit ? min : undefined,
    [isMaxOpen ? "exclusiveMaximum" : "maximum"]: max < limit ? max : undefined,
  };
  const isSingle = noted.includes("float32") || operandsOf(first, "format").includes("float");
  const integerType = isSingle ? undefined : wideTypeOf(importing, first, interval);
  return { metadata: { ...metadata, integerType }, type: isSingle ? "float32" : "float64", checks };
}

/** The numbers that the alternatives allow, if each lists its own. */
function listedNumbers(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
): number[] | undefined {
  if (!alternatives.every(({ values }) => values)) return undefined;
  const allowed = alternatives.flatMap((one) => {
    const { min, max } = intervalOf(importing, one);
    return numbersOf(one)?.filter((value) => value >= min && value <= max) ?? [];
  });
  return [...new Set(allowed)];
}

/** The type in which generated code holds an integer that RFC 8927 has to call `float64`. */
function wideTypeOf(
  { isApi }: JsonSchemaImport,
  alternative: Alternative,
  { isInteger, min, max }: Interval,
): Int64Type | undefined {
  const formats = operandsOf(alternative, "format");
  if (!isInteger || !(isApi || formats.some((format) => /^u?int64$/.test(format))))
    return undefined;
  const isWithin = (least: number, most: number): boolean =>
    [min, max].every((bound) => !Number.isFinite(bound) || (bound >= least && bound <= most));
  if (!formats.includes("uint64") && isWithin(-(2 ** 63), 2 ** 63)) return "int64";
  return isWithin(0, 2 ** 64) ? "uint64" : undefined;
}

function intervalOf(importing: JsonSchemaImport, alternative: Alternative): Interval {
  const listed = numbersOf(alternative);
  const isInteger =
    operandsOf(alternative, "type").some((type) => !type.includes("number")) ||
    operandsOf(alternative, "multipleOf").some(Number.isInteger) ||
    (listed?.every(Number.isInteger) ?? false);
  const [, floor = -Infinity, ceiling = Infinity] =
    (isInteger && formatRange(importing, alternative)) || [];
  const min = Math.max(
    floor,
    listed ? least(listed) : floor,
    ...operandsOf(alternative, "minimum"),
  );
  const max = Math.min(
    ceiling,
    listed ? greatest(listed) : ceiling,
    ...operandsOf(alternative, "maximum"),
  );
  const above = greatest(operandsOf(alternative, "exclusiveMinimum"));
  const below = least(operandsOf(alternative, "exclusiveMaximum"));
  if (isInteger) {
    return {
      isInteger,
      min: Math.max(Math.ceil(min), Math.floor(above) + 1) || 0,
      max: Math.min(Math.floor(max), Math.ceil(below) - 1) || 0,
    };
  }
  return {
    isInteger,
    min: Math.max(min, above),
    max: Math.min(max, below),
    isMinOpen: above >= min,
    isMaxOpen: below <= max,
  };
}

function numbersOf({ values }: Alternative): number[] | undefined {
  return values?.filter((value) => typeof value === "number");
}

function isInhabited({ min, max, isMinOpen, isMaxOpen }: Interval): boolean {
  return isMinOpen || isMaxOpen ? min < max : min <= max;
}

/** In OpenAPI a format such as `int32` names the type. Elsewhere it is only a remark. */
function formatRange({ assume }: JsonSchemaImport, { atoms }: Alternative): Range | undefined {
  const formats = atoms
    .filter(({ place }) => assume.includes("formats") || apiVersionOf(place.file) !== undefined)
    .map(({ keywords }) => keywords.format);
  return ranges.find(([type]) => formats.includes(type));
}

function rangeFor(
  { assume, extensions }: JsonSchemaImport,
  { min, max }: Interval,
  noted: readonly unknown[],
): Range | undefined {
  const hasInt64 = extensions.includes("int64") || assume.includes("int64");
  const holding = ranges.filter(
    ([type, floor, ceiling]) =>
      floor <= min && max <= ceiling && (hasInt64 || !type.endsWith("64")),
  );
  const assumed = ranges.find(
    ([type, floor, ceiling]) =>
      assume.some((one) => one === type) && min <= ceiling && floor <= max,
  );
  return (
    holding.find(([type]) => noted.includes(type)) ??
    holding[0] ??
    (max - min === Infinity ? assumed : undefined)
  );
}

/** Beyond 2^53, `x:checks` wants the digits in quotes. */
function integerBounds({ min, max }: Interval, [, floor, ceiling]: Range): Checks {
  const written = (bound: number): number | string =>
    Number.isSafeInteger(bound) ? bound : String(BigInt(bound));
  return {
    minimum: min > floor ? written(min) : undefined,
    maximum: max < ceiling ? written(max) : undefined,
  };
}

function stepOf(
  importing: JsonSchemaImport,
  alternative: Alternative,
  range: Range | undefined,
): number | undefined {
  const steps = new Set(operandsOf(alternative, "multipleOf"));
  const step = range && [...steps].find(Number.isSafeInteger);
  if (steps.size > (step ? 1 : 0)) {
    reportKeywordLoss(
      importing,
      alternative,
      "multipleOf",
      "keyword-dropped",
      "Left out: x:checks holds one whole step, for an integer type.",
    );
  }
  return step;
}

const enumWidened =
  "Validates as any number from the least to the greatest: an enum of JTD holds only strings.";

function hasGaps(listed: readonly number[], { min, max }: Interval, hasRange: boolean): boolean {
  return new Set(listed).size < (min === max ? 1 : hasRange ? max - min + 1 : Infinity);
}

/** Reports the numbers between the bounds that the source refuses and the form takes. */
function reportGaps(
  importing: JsonSchemaImport,
  alternative: Alternative,
  interval: Interval,
  hasRange: boolean,
): void {
  const { isInteger, min, max } = interval;
  const listed = numbersOf(alternative)?.filter((value) => value >= min && value <= max);
  if (listed && hasGaps(listed, interval, hasRange)) {
    reportKeywordLoss(importing, alternative, "enum", "enum-widened", enumWidened);
  } else if (!listed && isInteger && !hasRange) {
    const wide = wideTypeOf(importing, alternative, interval);
    const message = wide
      ? `Validates as float64, which takes fractions too: RFC 8927 has no 64-bit integers. Generated code holds it as ${wide}.`
      : "Became float64, which takes fractions too: it has no bounds that fit 32 bits. Add them, or pass --assume int32 or int64.";
    reportKeywordLoss(importing, alternative, "type", "integer-widened", message);
  }
}
