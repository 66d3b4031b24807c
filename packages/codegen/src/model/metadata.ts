import { isJsonObject, ownMember, type SchemaNode } from "@jtdkit/core";
import type { Documented } from "./types.js";

/** The text under a metadata key. Any other kind of value belongs to someone else's convention. */
export function metadataText(node: SchemaNode, key: string | undefined): string | undefined {
  const value = key === undefined ? undefined : ownMember(node.metadata, key);
  return typeof value === "string" && value.trim() !== "" ? value : undefined;
}

export function documentationOf(node: SchemaNode): Documented {
  const reason = metadataText(node, "deprecated");
  return {
    doc: docLines(node.metadata.description),
    deprecated:
      reason || node.metadata.deprecated === true ? docLines(reason).join(" ") : undefined,
  };
}

export function enumValueDoc(node: SchemaNode, value: string): string[] {
  const { enumDescription } = node.metadata;
  return isJsonObject(enumDescription) ? docLines(ownMember(enumDescription, value)) : [];
}

/** Splits at everything that some compiler takes for a line's end, and drops what some refuse. */
function docLines(text: unknown): string[] {
  if (typeof text !== "string") return [];
  const cleaned = text
    .replace(/\r\n|[\r\v\f\u0085\u2028\u2029]/g, "\n")
    .replaceAll("\t", "    ")
    .replace(/(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}\ufeff\ufffe\uffff]/gu, "")
    .trim();
  return cleaned === "" ? [] : cleaned.split("\n").map((line) => line.trimEnd());
}
