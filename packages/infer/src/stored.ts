import {
  compareCodePoints,
  describeValue,
  explain,
  failure,
  formatPointer,
  isJsonObject,
  type Schema,
} from "@jtdkit/core";
import { createSummary } from "./add.js";
import type { Hints } from "./hints.js";
import { integersBetween } from "./numbers.js";
import { itemScope, memberScope, rootScope, type Scope } from "./scope.js";
import {
  type JsonKind,
  jsonKinds,
  kindsOf,
  maxShapeDepth,
  type Seen,
  type SeenObjects,
  type Shape,
  type Summary,
  sortedByKey,
  type Variant,
  variantKey,
} from "./shape.js";

const format = "jtdkit-summary";
const version = 1;

/** A summary as JSON. Users keep these files: a change to the layout needs a new version. */
export interface StoredSummary {
  readonly format: string;
  readonly version: number;
  readonly hints: Hints;
  readonly root: StoredShape;
}

type StoredShape = StoredSeen & { nullable?: boolean };

type StoredSeen =
  | { kind: "nothing" | "boolean" | "float" }
  | { kind: "integer"; min: number; max: number }
  | { kind: "string"; timestamps: boolean; values?: string[] }
  | { kind: "array"; items: StoredShape }
  | { kind: "map"; values: StoredShape }
  | { kind: "object"; variants: StoredVariant[] }
  | { kind: "any"; kinds: JsonKind[] };

interface StoredVariant {
  tagValues: Variant["tagValues"];
  required: Record<string, StoredShape>;
  optional: Record<string, StoredShape>;
}

const strings: Schema = { elements: { type: "string" } };

const headerLayout: Schema = {
  properties: {
    format: {},
    version: {},
    hints: { properties: { enum: strings, values: strings, discriminator: strings } },
    root: { ref: "shape" },
  },
};

function kindLayout(properties: Record<string, Schema>, optional = {}): Schema {
  return { properties, optionalProperties: { nullable: { type: "boolean" }, ...optional } };
}

const shapeLayout: Schema = {
  discriminator: "kind",
  mapping: {
    nothing: kindLayout({}),
    boolean: kindLayout({}),
    float: kindLayout({}),
    integer: kindLayout({ min: { type: "float64" }, max: { type: "float64" } }),
    string: kindLayout({ timestamps: { type: "boolean" } }, { values: strings }),
    array: kindLayout({ items: { ref: "shape" } }),
    map: kindLayout({ values: { ref: "shape" } }),
    object: kindLayout({
      variants: {
        elements: {
          properties: {
            tagValues: { elements: { nullable: true, type: "string" } },
            required: { values: { ref: "shape" } },
            optional: { values: { ref: "shape" } },
          },
        },
      },
    }),
    any: kindLayout({ kinds: { elements: { enum: [...jsonKinds] } } }),
  },
};

/** Equal summaries give equal text from `JSON.stringify`, whatever order they were built in. */
export function summaryToJson({ hints, root }: Summary): StoredSummary {
  return { format, version, hints, root: writeShape(root) };
}

function writeShape({ seen, nullable }: Shape): StoredShape {
  return { ...writeSeen(seen), ...(nullable && { nullable }) };
}

function writeSeen(seen: Seen): StoredSeen {
  switch (seen.kind) {
    case "string": {
      const values = seen.values && [...seen.values].sort(compareCodePoints);
      return { kind: "string", timestamps: seen.timestamps, ...(values && { values }) };
    }
    case "array":
      return { kind: "array", items: writeShape(seen.items) };
    case "map":
      return { kind: "map", values: writeShape(seen.values) };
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

function writeVariant({ tagValues, members, required }: Variant): StoredVariant {
  const group = (isRequired: boolean): Record<string, StoredShape> =>
    Object.fromEntries(
      sortedByKey(members)
        .filter(([key]) => required.has(key) === isRequired)
        .map(([key, member]) => [key, writeShape(member)]),
    );
  return { tagValues, required: group(true), optional: group(false) };
}

/** Reads what `summaryToJson` wrote, and throws a `DiagnosticError` for anything else. */
export function summaryFromJson(json: unknown): Summary {
  checkLayout(json);
  const { hints } = createSummary(json.hints);
  return { hints, root: readShape(json.root, rootScope(hints), ["root"]) };
}

function checkLayout(json: unknown): asserts json is StoredSummary {
  if (!isJsonObject(json) || json.format !== format) {
    throw failure(
      "summary-expected",
      `Expected a summary from "jtd-infer --summary", found ${describeValue(json)} without its "format": "${format}".`,
    );
  }
  if (json.version !== version) {
    throw failure(
      "summary-version",
      `Expected a summary of version ${version}, found ${describeValue(json.version)} as its version. A later jtdkit may have written it.`,
    );
  }
  const layout = { ...headerLayout, definitions: { shape: shapeLayout } };
  const [issue] = explain(layout, json, { maxErrors: 1 });
  if (issue) throw failure("summary-damaged", `The summary is damaged. ${issue.message}`);
}

type Path = readonly (string | number)[];

function readShape(stored: StoredShape, scope: Scope, path: Path): Shape {
  return { nullable: stored.nullable ?? false, seen: readSeen(stored, scope, path) };
}

function readSeen(stored: StoredSeen, scope: Scope, path: Path): Seen {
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
  demand(scope.depth < maxShapeDepth, "no deeper nesting", path);
  if (stored.kind === "array") {
    return { kind: "array", items: readShape(stored.items, itemScope(scope), [...path, "items"]) };
  }
  demand(scope.isMap === (stored.kind === "map"), "a map exactly where a values hint is", path);
  if (stored.kind === "object") return readObjects(stored.variants, scope, [...path, "variants"]);
  return { kind: "map", values: readShape(stored.values, memberScope(scope), [...path, "values"]) };
}

function readObjects(stored: StoredVariant[], scope: Scope, path: Path): SeenObjects {
  // A large file's arrays may be streamed, and then they can be walked but not indexed.
  const [first] = stored;
  const tags = first?.tagValues.length === 0 ? [] : scope.tags;
  const variants = new Map<string, Variant>();
  for (const [index, variant] of stored.entries()) {
    const { tagValues } = variant;
    demand(tagValues.length === tags.length, "a value for each hinted tag", [...path, index]);
    const members = new Map<string, Shape>();
    for (const group of ["required", "optional"] as const) {
      for (const [key, member] of Object.entries(variant[group])) {
        const memberPath = [...path, index, group, key];
        demand(!members.has(key), "each key once", memberPath);
        members.set(key, readShape(member, memberScope(scope, key), memberPath));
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
