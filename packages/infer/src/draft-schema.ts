import {
  compareCodePoints,
  formatPointer,
  isInt64Type,
  maxSchemaDepth,
  quote,
  type Schema,
} from "@jtdkit/core";
import { regroup } from "./merge.js";
import { type NumberType, typeForFloats, typeForIntegers } from "./numbers.js";
import { type HintRule, type HintScope, itemScope, memberScope, rootScope } from "./scope.js";
import {
  kindsOf,
  maxEnumValues,
  maxVariants,
  type ObservedIntegers,
  type ObservedObjects,
  type ObservedStrings,
  type ObservedType,
  type ObservedValues,
  type ObservedVariant,
  type Summary,
  sortedByKey,
} from "./summary.js";

/** Why a place got a looser schema than one might expect. */
export interface Note {
  readonly code: "no-values" | "mixed-kinds" | "integers-too-large" | "nested-too-deep";
  /** Into a record, as in a hint. */
  readonly pointer: string;
  readonly message: string;
}

/** What came of a hint at one of the places that it names. */
export interface HintOutcome {
  readonly rule: HintRule;
  /** It fits all values there, some, or none; or another hint decides. */
  readonly result: "applied" | "contradicted" | "unfit" | "overridden";
  readonly pointer: string;
  /** A clause that says why it was not applied. */
  readonly reason: string;
}

export interface DraftOptions {
  readonly defaultNumberType: NumberType;
  /** Whether the 64-bit types may be used. */
  readonly int64: boolean;
  readonly ignored: ReadonlySet<HintRule>;
  /** How many enum values or variants a hint may lead to. */
  readonly limitFor: (rule: HintRule) => number;
}

export interface SchemaDraft {
  readonly schema: Schema;
  readonly notes: Note[];
  readonly outcomes: HintOutcome[];
}

interface DraftContext {
  readonly work: DraftOptions & Omit<SchemaDraft, "schema">;
  readonly scope: HintScope;
  readonly path: readonly string[];
  /** Of the schema: 1 at the root, and a union takes two levels. */
  readonly depth: number;
  /** The variants that enclose the place, as clauses. */
  readonly conditions: readonly string[];
}

const kindWanted = { enum: "string", values: "object", discriminator: "object" } as const;

/** The schema for a summary under all hints but the ignored ones, and how each hint fared. */
export function draftSchema(summary: Summary, options: DraftOptions): SchemaDraft {
  const work = { ...options, notes: [], outcomes: [] };
  const root = { work, scope: rootScope(summary.hints), path: [], depth: 1, conditions: [] };
  return { schema: schemaFor(summary.root, root), notes: work.notes, outcomes: work.outcomes };
}

function schemaFor(observed: ObservedType, place: DraftContext): Schema {
  const form = formFor(observed, place);
  if (!form) return {};
  return observed.nullable ? { nullable: true, ...form } : form;
}

function formFor(observed: ObservedType, place: DraftContext): Schema | undefined {
  const { seen } = observed;
  const rules = rulesThatFit(observed, place);
  switch (seen.kind) {
    case "nothing":
      return note(
        place,
        "no-values",
        `{} because ${observed.nullable ? "only null" : "no value"} was seen.`,
      );
    case "any":
      return seen.kinds.size > 1
        ? note(place, "mixed-kinds", `{} because ${listKinds(seen)} met here.`)
        : tooDeep(place);
    case "boolean":
      return { type: "boolean" };
    case "integer":
      return integerForm(seen, place);
    case "float":
      return { type: typeForFloats(place.work.defaultNumberType) };
    case "string":
      return stringForm(seen, rules, place);
  }
  if (place.depth >= maxSchemaDepth) return tooDeep(place);
  if (seen.kind === "object") return objectForm(seen, rules, place);
  if (seen.kind === "array") {
    return { elements: schemaFor(seen.items, inside(place, "-", itemScope(place.scope))) };
  }
  for (const rule of rules) {
    if (rule.kind === "values") report(place, rule, "applied");
    else report(place, rule, "overridden", "a values hint names the same object");
  }
  return { values: schemaFor(seen.values, inside(place, "-")) };
}

/** The hints that suit the kind of value at this place. The others are reported. */
function rulesThatFit({ seen, nullable }: ObservedType, place: DraftContext): HintRule[] {
  const kinds = kindsOf(seen);
  return place.scope.here.filter((rule) => {
    if (place.work.ignored.has(rule)) return false;
    const someFit = kinds.includes(kindWanted[rule.kind]);
    if (someFit && kinds.length === 1) return true;
    const found = listKinds(seen) || (nullable ? "only null" : "no value");
    const reason = `expected ${kindWanted[rule.kind]}s, found ${found}`;
    report(place, rule, someFit ? "contradicted" : "unfit", reason);
    return false;
  });
}

function integerForm(seen: ObservedIntegers, place: DraftContext): Schema {
  const type = typeForIntegers(seen, place.work.defaultNumberType);
  const { int64 } = place.work;
  // `Schema` is the type of plain RFC 8927.
  if (type && (int64 || !isInt64Type(type))) return { type } as Schema;
  const message = int64
    ? "float64 because the numbers here fit neither int64 nor uint64."
    : "float64 because the integers here are too large for any RFC 8927 integer type. With --extension int64, those of up to 64 bits get an exact type.";
  note(place, "integers-too-large", message);
  return { type: "float64" };
}

function stringForm(
  { values, timestamps }: ObservedStrings,
  rules: HintRule[],
  place: DraftContext,
): Schema {
  const applied = rules.filter((rule) => {
    const limit = Math.min(maxEnumValues, place.work.limitFor(rule));
    return judge(place, rule, values && values.size <= limit ? undefined : tooMany(limit));
  });
  if (values && applied.length > 0) return { enum: [...values].sort(compareCodePoints) };
  return { type: timestamps ? "timestamp" : "string" };
}

function objectForm(
  seen: ObservedObjects,
  rules: HintRule[],
  place: DraftContext,
): Schema | undefined {
  const tag = chooseTag(seen, rules, place);
  const variants = [...regroup(seen, tag === undefined ? [] : [tag], place.path).values()];
  if (tag === undefined) return variants[0] && propertiesForm(variants[0], place);
  if (place.depth + 1 >= maxSchemaDepth) return tooDeep(place);
  for (const rule of memberScope(place.scope, tag).here) {
    report(place, rule, "overridden", `${quote(tag)} is the tag of a union`);
  }
  const named = variants.map((variant): [string, ObservedVariant] => [
    variant.tagValues[0] ?? "",
    variant,
  ]);
  const mapping = sortedByKey(named).map(([name, variant]) => {
    const conditions = [...place.conditions, `${quote(tag)} is ${quote(name)}`];
    return [name, propertiesForm(variant, { ...place, depth: place.depth + 1, conditions }, tag)];
  });
  return { discriminator: tag, mapping: Object.fromEntries(mapping) };
}

/** The first of the hinted tags that is a string in every object. */
function chooseTag(
  seen: ObservedObjects,
  rules: HintRule[],
  place: DraftContext,
): string | undefined {
  let chosen: string | undefined;
  for (const tag of place.scope.tags) {
    const index = seen.tags.indexOf(tag);
    const names = new Set([...seen.variants.values()].map(({ tagValues }) => tagValues[index]));
    for (const rule of rules.filter((candidate) => candidate.tag === tag)) {
      const limit = Math.min(maxVariants, place.work.limitFor(rule));
      if (chosen !== undefined && chosen !== tag) {
        report(place, rule, "overridden", `the same object is a union on ${quote(chosen)}`);
      } else if (names.has(null)) {
        const [result, who] =
          names.size > 1 ? (["contradicted", "not every"] as const) : (["unfit", "no"] as const);
        report(place, rule, result, `${who} object has a string under ${quote(tag)}`);
      } else if (judge(place, rule, index < 0 || names.size > limit ? tooMany(limit) : undefined)) {
        chosen = tag;
      }
    }
  }
  return chosen;
}

function propertiesForm(
  { members, required }: ObservedVariant,
  place: DraftContext,
  tag?: string,
): Schema {
  const entries = sortedByKey(members)
    .filter(([key]) => key !== tag)
    .map(([key, member]): [string, Schema] => [key, schemaFor(member, inside(place, key))]);
  const properties = Object.fromEntries(entries.filter(([key]) => required.has(key)));
  const optional = entries.filter(([key]) => !required.has(key));
  if (optional.length === 0) return { properties };
  const optionalProperties = Object.fromEntries(optional);
  return optional.length < entries.length
    ? { properties, optionalProperties }
    : { optionalProperties };
}

function inside(
  place: DraftContext,
  token: string,
  scope = memberScope(place.scope, token),
): DraftContext {
  return { ...place, scope, path: [...place.path, token], depth: place.depth + 1 };
}

function judge(place: DraftContext, rule: HintRule, objection: string | undefined): boolean {
  report(place, rule, objection ? "contradicted" : "applied", objection);
  return !objection;
}

function report(
  place: DraftContext,
  rule: HintRule,
  result: HintOutcome["result"],
  reason = "",
): void {
  place.work.outcomes.push({ rule, result, pointer: formatPointer(place.path), reason });
}

function note(
  { work, path, conditions }: DraftContext,
  code: Note["code"],
  text: string,
): undefined {
  const message = conditions.length > 0 ? `Where ${conditions.join(" and ")}: ${text}` : text;
  work.notes.push({ code, pointer: formatPointer(path), message });
}

function tooDeep(place: DraftContext): undefined {
  return note(
    place,
    "nested-too-deep",
    `{} because a schema may nest only ${maxSchemaDepth} deep.`,
  );
}

function tooMany(limit: number): string {
  return `found more than ${limit.toLocaleString("en")} distinct values`;
}

function listKinds(seen: ObservedValues): string {
  const plurals = kindsOf(seen).map((kind) => `${kind}s`);
  return plurals.join(", ").replace(/, (?=\w+$)/, " and ");
}
