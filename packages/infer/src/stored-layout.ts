import { describeValue, explain, failure, isJsonObject, type Schema } from "@jtdkit/core";
import type { Hints } from "./hints.js";
import { type JsonKind, jsonKinds, type ObservedVariant } from "./summary.js";

export const format = "jtdkit-summary";
export const version = 1;

/** A summary as JSON. Users keep these files: a change to the layout needs a new version. */
export interface StoredSummary {
  readonly format: string;
  readonly version: number;
  readonly hints: Hints;
  readonly root: StoredType;
}

export type StoredType = StoredValues & { nullable?: boolean };

export type StoredValues =
  | { kind: "nothing" | "boolean" | "float" }
  | { kind: "integer"; min: number; max: number }
  | { kind: "string"; timestamps: boolean; values?: string[] }
  | { kind: "array"; items: StoredType }
  | { kind: "map"; values: StoredType }
  | { kind: "object"; variants: StoredVariant[] }
  | { kind: "any"; kinds: JsonKind[] };

export interface StoredVariant {
  tagValues: ObservedVariant["tagValues"];
  required: Record<string, StoredType>;
  optional: Record<string, StoredType>;
}

const strings: Schema = { elements: { type: "string" } };

function kindLayout(properties: Record<string, Schema>, optional = {}): Schema {
  return { properties, optionalProperties: { nullable: { type: "boolean" }, ...optional } };
}

const typeLayout: Schema = {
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

const summaryLayout: Schema = {
  definitions: { shape: typeLayout },
  properties: {
    format: {},
    version: {},
    hints: { properties: { enum: strings, values: strings, discriminator: strings } },
    root: { ref: "shape" },
  },
};

export function checkLayout(json: unknown): asserts json is StoredSummary {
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
  const [issue] = explain(summaryLayout, json, { maxErrors: 1 });
  if (issue) throw failure("summary-damaged", `The summary is damaged. ${issue.message}`);
}
