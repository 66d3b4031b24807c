import { compareCodePoints, failure, formatPointer } from "@jtdkit/core";
import { createSummary } from "./add.js";
import { integersBetween } from "./numbers.js";
import { type HintScope, itemScope, memberScope, rootScope } from "./scope.js";
import {
  checkLayout,
  format,
  type StoredSummary,
  type StoredType,
  type StoredValues,
  type StoredVariant,
  version,
} from "./stored-layout.js";
import {
  kindsOf,
  maxObservedDepth,
  type ObservedObjects,
  type ObservedType,
  type ObservedValues,
  type ObservedVariant,
  type Summary,
  sortedByKey,
  variantKey,
} from "./summary.js";

/** Equal summaries give equal text from `JSON.stringify`, whatever order they were built in. */
export function summaryToJson({ hints, root }: Summary): StoredSummary {
  return { format, version, hints, root: writeType(root) };
}

function writeType({ seen, nullable }: ObservedType): StoredType {
  return { ...writeSeen(seen), ...(nullable && { nullable }) };
}

function writeSeen(seen: ObservedValues): StoredValues {
  switch (seen.kind) {
    case "string": {
      const values = seen.values && [...seen.values].sort(compareCodePoints);
      return { kind: "string", timestamps: seen.timestamps, ...(values && { values }) };
    }
    case "array":
      return { kind: "array", items: writeType(seen.items) };
    case "map":
      return { kind: "map", values: writeType(seen.values) };
    case "object": {
      const variants = sortedByKey(seen.variants).map(([, variant]) => writeVariant(variant));
      return { kind: "object", variants };
    }
    case "any":
      return { kind: "any", kinds: kindsOf(seen) };
    default:
      return seen;
  }
}

function writeVariant({ tagValues, members, required }: ObservedVariant): StoredVariant {
  const group = (isRequired: boolean): Record<string, StoredType> =>
    Object.fromEntries(
      sortedByKey(members)
        .filter(([key]) => required.has(key) === isRequired)
        .map(([key, member]) => [key, writeType(member)]),
    );
  return { tagValues, required: group(true), optional: group(false) };
}

/** Reads what `summaryToJson` wrote, and throws a `DiagnosticError` for anything else. */
export function summaryFromJson(json: unknown): Summary {
  checkLayout(json);
  const { hints } = createSummary(json.hints);
  return { hints, root: readType(json.root, rootScope(hints), ["root"]) };
}

type Path = readonly (string | number)[];

function readType(stored: StoredType, scope: HintScope, path: Path): ObservedType {
  return { nullable: stored.nullable ?? false, seen: readSeen(stored, scope, path) };
}

function readSeen(stored: StoredValues, scope: HintScope, path: Path): ObservedValues {
  switch (stored.kind) {
    case "integer":
      demand(stored.min <= stored.max, '"min" to be at most "max"', path);
      return integersBetween(stored.min, stored.max);
    case "string": {
      const { timestamps, values } = stored;
      demand(!values || (scope.isEnum && values.length > 0), "values only for an enum hint", path);
      return { kind: "string", timestamps, values: values && new Set(values) };
    }
    case "any":
      demand(stored.kinds.length > 0, "at least one kind", path);
      return { kind: "any", kinds: new Set(stored.kinds) };
    case "nothing":
    case "boolean":
    case "float":
      return { kind: stored.kind };
  }
  demand(scope.depth < maxObservedDepth, "no deeper nesting", path);
  if (stored.kind === "array") {
    return { kind: "array", items: readType(stored.items, itemScope(scope), [...path, "items"]) };
  }
  demand(scope.isMap === (stored.kind === "map"), "a map exactly where a values hint is", path);
  if (stored.kind === "object") return readObjects(stored.variants, scope, [...path, "variants"]);
  return { kind: "map", values: readType(stored.values, memberScope(scope), [...path, "values"]) };
}

function readObjects(stored: StoredVariant[], scope: HintScope, path: Path): ObservedObjects {
  // A large file's arrays may be streamed, and then they can be walked but not indexed.
  const [first] = stored;
  const tags = first?.tagValues.length === 0 ? [] : scope.tags;
  const variants = new Map<string, ObservedVariant>();
  for (const [index, variant] of stored.entries()) {
    const { tagValues } = variant;
    demand(tagValues.length === tags.length, "a value for each hinted tag", [...path, index]);
    const members = new Map<string, ObservedType>();
    for (const group of ["required", "optional"] as const) {
      for (const [key, member] of Object.entries(variant[group])) {
        const memberPath = [...path, index, group, key];
        demand(!members.has(key), "each key once", memberPath);
        members.set(key, readType(member, memberScope(scope, key), memberPath));
      }
    }
    const required = new Set(Object.keys(variant.required));
    variants.set(variantKey(tagValues), { tagValues, members, required });
  }
  demand(variants.size > 0 && variants.size === stored.length, "distinct variants", path);
  return { kind: "object", tags, variants };
}

function demand(holds: boolean, expected: string, path: Path): void {
  if (holds) return;
  const message = `The summary is damaged. Expected ${expected} at ${formatPointer(path)}.`;
  throw failure("summary-damaged", message);
}
