import { type Checks, type DiagnosticCode, type Int64Type, quote, safeRegExp } from "@jtdkit/core";
import { quotedIntegerPattern } from "../../exact-text.js";
import { agreementOf, compilePattern, confinesToBmp } from "../../patterns.js";
import { limitsOf, operandsOf } from "../alternatives.js";
import { carry } from "../annotations/metadata.js";
import {
  type CheckedForm,
  type JsonSchemaImport,
  rejectAll,
  reportKeywordLoss,
  reportLoss,
} from "../importing.js";
import type { Alternative } from "../model.js";
import { nodeAt, noteAt } from "../source/source-nodes.js";
import { testWithUnicodeFlag } from "./unicode-match.js";
import { valueNotes } from "./value-names.js";

const int64Types: readonly Int64Type[] = ["int64", "uint64"];

/** An enum, where every alternative lists its values. */
export function enumForm(
  importing: JsonSchemaImport,
  alternatives: readonly Alternative[],
): CheckedForm {
  const described = alternatives.flatMap((one) => {
    const values = stringsOf(one);
    const text = alternatives.length > 1 && values.length === 1 && takeDescription(importing, one);
    return values.map((value) => [value, text] as const);
  });
  if (described.length === 0) return rejectAll;
  const descriptions = described.filter(([, text]) => text);
  return {
    enum: [...new Set(described.map(([value]) => value))],
    metadata: {
      enumNames: importing.sourceNames ? valueNotes(importing, alternatives, "name") : undefined,
      enumDescription: descriptions.length > 0 ? Object.fromEntries(descriptions) : undefined,
    },
  };
}

function takeDescription(importing: JsonSchemaImport, { atoms }: Alternative): unknown {
  const place = atoms.findLast(({ keywords }) => keywords.enum || "const" in keywords)?.place;
  const key = ["description", "title"].find((name) => place && nodeAt(place, name).value);
  if (!place || !key) return undefined;
  carry(importing, place, [key]);
  return nodeAt(place, key).value;
}

/** The listed strings that the other keywords allow. */
export function stringsOf(alternative: Alternative): string[] {
  const { min = 0, max = Infinity } = limitsOf([alternative], "Length");
  const patterns = operandsOf(alternative, "pattern").map(matcherOf);
  return (alternative.values ?? [])
    .filter((value) => typeof value === "string")
    .filter((value) => [...value].length >= min && [...value].length <= max)
    .filter((value) => patterns.every((pattern) => pattern?.test(value) ?? true));
}

/** Older schemas hold patterns that only a reading without the `u` flag takes. */
export function matcherOf(pattern: string): Pick<RegExp, "test"> | undefined {
  if (!compilePattern(pattern, "u")) return compilePattern(pattern, "") && safeRegExp(pattern);
  const mayIgnoreFlag = agreementOf(pattern) !== "unknown";
  return {
    test: (text) =>
      mayIgnoreFlag && !/[\ud800-\udfff]/.test(text)
        ? safeRegExp(pattern).test(text)
        : testWithUnicodeFlag(pattern, text),
  };
}

export function stringForm(importing: JsonSchemaImport, alternative: Alternative): CheckedForm {
  const formats = importing.assume.includes("formats") ? operandsOf(alternative, "format") : [];
  if (formats.includes("date-time") || alternative.atoms.some(({ isTimestamp }) => isTimestamp)) {
    for (const keyword of ["minLength", "maxLength", "pattern"]) {
      const message = "Left out: a timestamp has no such check.";
      reportKeywordLoss(importing, alternative, keyword, "keyword-dropped", message);
    }
    return { type: "timestamp" };
  }
  const patterns = operandsOf(alternative, "pattern");
  const format = integerFormatOf(importing, alternative);
  const isUtf16 =
    importing.assume.includes("utf-16") ||
    alternative.atoms.some(({ place }) => noteAt(place)?.utf16);
  // The extension checks those digits itself.
  const implied =
    format && importing.extensions.includes("int64") ? quotedIntegerPattern(format) : undefined;
  const pattern = choosePattern(importing, alternative, isUtf16, implied);
  const isExact = isUtf16 || format !== undefined || patterns.some(confinesToBmp);
  return {
    type: "string",
    metadata: { format },
    checks: { ...lengthChecks(importing, alternative, isExact), pattern },
  };
}

/** The int64 extension enforces this format, so it stays only where the source enforces it too. */
function integerFormatOf(
  importing: JsonSchemaImport,
  alternative: Alternative,
): Int64Type | undefined {
  const patterns = operandsOf(alternative, "pattern");
  const noted = alternative.atoms.map(({ place }) => noteAt(place)?.metadata?.format);
  const known = int64Types.find(
    (type) => patterns.includes(quotedIntegerPattern(type)) || noted.includes(type),
  );
  const remarked = int64Types.find((type) => operandsOf(alternative, "format").includes(type));
  if (known || !remarked || importing.assume.includes("formats")) return known ?? remarked;
  const message =
    "Left out: the extension int64 would enforce it. Pass --assume formats to keep it.";
  reportKeywordLoss(importing, alternative, "format", "keyword-dropped", message);
  return undefined;
}

function choosePattern(
  importing: JsonSchemaImport,
  { atoms }: Alternative,
  isUtf16: boolean,
  implied: string | undefined,
): string | undefined {
  let chosen: string | undefined;
  for (const {
    place,
    keywords: { pattern },
  } of atoms) {
    if (pattern === undefined || pattern === chosen || pattern === implied) continue;
    const agreement = agreementOf(pattern);
    const drop = (code: DiagnosticCode, cause: string): void =>
      reportLoss(importing, nodeAt(place, "pattern"), code, `Left out: ${cause}`);
    if (chosen !== undefined)
      drop("keyword-dropped", `x:checks holds one pattern, and has ${quote(chosen)}.`);
    else if (agreement === "always" || (agreement === "within-bmp" && isUtf16)) chosen = pattern;
    else if (agreement === "unknown")
      drop(
        "keyword-dropped",
        "x:checks reads it as JavaScript does without the u flag, which refuses it or changes its meaning.",
      );
    else
      drop(
        "text-unit",
        "x:checks would read an emoji as two characters. Pass --assume utf-16 to keep it.",
      );
  }
  return chosen;
}

function lengthChecks(
  importing: JsonSchemaImport,
  alternative: Alternative,
  isExact: boolean,
): Checks {
  const { min: minLength, max } = limitsOf([alternative], "Length");
  if (isExact) return { minLength, maxLength: max };
  const cause = "x:checks counts an emoji as two characters";
  if (minLength && minLength > 1)
    reportKeywordLoss(importing, alternative, "minLength", "text-unit", `Kept, but ${cause}.`);
  if (max)
    reportKeywordLoss(
      importing,
      alternative,
      "maxLength",
      "text-unit",
      `Doubled, since ${cause}. Pass --assume utf-16 to keep it.`,
    );
  return { minLength, maxLength: max && Math.min(max * 2, Number.MAX_VALUE) };
}
