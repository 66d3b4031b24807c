import { describeValue, explain, failure, isJsonObject, type Schema } from "@jtdkit/core";
import type { Hints } from "../hints.js";
import { type ObservedVariant, type ValueKind, valueKinds } from "./summary.js";

export const format = "jtdkit-summary";
export const latestVersion = 2;

/** A summary as JSON. Users keep these files: a change to the layout needs a new version. */
export interface StoredSummary {
  readonly format: string;
  readonly version: number;
  readonly hints: Hints;
  /** From version 2: those of `hints` that were guessed. */
  readonly guessed?: Hints;
  /** From version 2: those of `guessed` that only another summary can put into effect. */
  readonly unproven?: Hints;
  /** From version 2: whether values of several kinds keep their contents. */
  readonly keepsKinds?: boolean;
  readonly root: StoredType;
  /** From version 2: the nodes of each recursive hint, by its pointer. */
  readonly trees?: Record<string, StoredVariant[]>;
}

export type StoredType = StoredValues & { nullable?: boolean };

export type StoredValues =
  | { kind: "nothing" | "boolean" | "float" }
  | { kind: "integer"; min: number; max: number }
  | { kind: "string"; timestamps: boolean; values?: string[] }
  | { kind: "array"; items: StoredType }
  | { kind: "map"; values: StoredType }
  | { kind: "object"; variants: StoredVariant[]; tags?: readonly string[]; nodes?: string[] }
  | { kind: "mixed"; branches: StoredType[] }
  | { kind: "any"; kinds: ValueKind[] };

export interface StoredVariant {
  tagValues: ObservedVariant["tagValues"];
  required: Record<string, StoredType>;
  optional: Record<string, StoredType>;
}

const strings: Schema = { elements: { type: "string" } };

function kindLayout(properties: Record<string, Schema>, optional = {}): Schema {
  return { properties, optionalProperties: { nullable: { type: "boolean" }, ...optional } };
}

const variantsLayout: Schema = {
  elements: {
    properties: {
      tagValues: { elements: { nullable: true, type: "string" } },
      required: { values: { ref: "type" } },
      optional: { values: { ref: "type" } },
    },
  },
};

const hintsLayout: Schema = {
  properties: { enum: strings, values: strings, discriminator: strings },
  optionalProperties: { recursive: strings },
};

const typeLayout: Schema = {
  discriminator: "kind",
  mapping: {
    nothing: kindLayout({}),
    boolean: kindLayout({}),
    float: kindLayout({}),
    integer: kindLayout({ min: { type: "float64" }, max: { type: "float64" } }),
    string: kindLayout({ timestamps: { type: "boolean" } }, { values: strings }),
    array: kindLayout({ items: { ref: "type" } }),
    map: kindLayout({ values: { ref: "type" } }),
    object: kindLayout({ variants: variantsLayout }, { tags: strings, nodes: strings }),
    mixed: kindLayout({ branches: { elements: { ref: "type" } } }),
    any: kindLayout({ kinds: { elements: { enum: [...valueKinds] } } }),
  },
};

const summaryLayout: Schema = {
  definitions: { type: typeLayout },
  properties: {
    format: {},
    version: {},
    hints: hintsLayout,
    root: { ref: "type" },
  },
  optionalProperties: {
    guessed: hintsLayout,
    unproven: hintsLayout,
    keepsKinds: { type: "boolean" },
    trees: { values: variantsLayout },
  },
};

export function checkLayout(json: unknown): asserts json is StoredSummary {
  if (!isJsonObject(json) || json.format !== format) {
    throw failure(
      "summary-expected",
      `Expected a summary from "jtd infer --summary", found ${describeValue(json)} without its "format": "${format}".`,
    );
  }
  if (json.version !== 1 && json.version !== latestVersion) {
    throw failure(
      "summary-version",
      `Expected a summary of version 1 or ${latestVersion}, found ${describeValue(json.version)} as its version. A later jtdkit may have written it.`,
    );
  }
  const [issue] = explain(summaryLayout, json, { maxErrors: 1 });
  if (issue) throw failure("summary-damaged", `The summary is damaged. ${issue.message}`);
}
