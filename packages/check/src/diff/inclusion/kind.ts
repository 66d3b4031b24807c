import { numberTypes } from "@jtdkit/core";
import { isObjectNode } from "../object-shape.js";
import { scalarSample, type ValueSample } from "../samples/sample.js";
import type { FormNode } from "../side.js";

/** The kind of JSON value that a node accepts. Only the empty form accepts several. */
export function jsonKindOf(node: FormNode): string {
  if (isObjectNode(node)) return "object";
  if (node.form !== "type") return node.form === "enum" ? "string" : node.form;
  if (numberTypes.includes(node.type)) return "number";
  return node.type === "boolean" ? "boolean" : "string";
}

/** A value that a node rejects. Every form but the empty one has such a value. */
export function sampleUnlike(node: FormNode): ValueSample {
  return scalarSample(jsonKindOf(node) === "number" ? "" : 0);
}
