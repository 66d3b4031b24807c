import { isExactNumber, isJsonObject } from "./json.js";

/** The six kinds of JSON value. */
export type JsonKind = "null" | "boolean" | "number" | "string" | "array" | "object";

export const jsonKinds: readonly JsonKind[] = [
  "null",
  "boolean",
  "number",
  "string",
  "array",
  "object",
];

/** The kind of a value that was read from JSON. */
export function kindOfValue(value: unknown): JsonKind {
  if (isExactNumber(value)) return "number";
  if (typeof value !== "object") return typeof value as JsonKind;
  if (value === null) return "null";
  return isJsonObject(value) ? "object" : "array";
}

/** The kind of value that the type of this name takes. */
export function kindOfType(type: string): JsonKind {
  if (type === "timestamp") return "string";
  return type === "string" || type === "boolean" ? type : "number";
}
