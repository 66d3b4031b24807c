import { numberTypes } from "@jtdkit/core";
import { isObjectNode } from "../object-shape.js";
import { type Sample, scalarSample } from "../samples/sample.js";
import type { FormNode } from "../side.js";

/** The kind of JSON value that a node accepts. Only the empty form accepts several. */
export function kindOf(node: FormNode): string {
  if (isObjectNode(node)) return "object";
  if (node.form !== "type") return node.form === "enum" ? "string" : node.form;
  if (numberTypes.includes(node.type)) return "number";
  return node.type === "boolean" ? "boolean" : "string";
}

/** A value that a node rejects. Every form but the empty one has such a value. */
export function sampleUnlike(node: FormNode): Sample {
  return scalarSample(kindOf(node) === "number" ? "" : 0);
}
