import { describeCheck, isJsonObject, listChecks, ownMember, type SchemaNode } from "@jtdkit/core";
import { enumValueName, listedIntegers } from "./integers.js";
import type { Documented } from "./types.js";

/** The text under a metadata key. Any other kind of value belongs to someone else's convention. */
export function metadataText(node: SchemaNode, key: string | undefined): string | undefined {
  const value = key === undefined ? undefined : ownMember(node.metadata, key);
  return typeof value === "string" && value.trim() !== "" ? value : undefined;
}

export function descriptionOf(node: SchemaNode): string[] {
  return docLines(node.metadata.description);
}

export function documentationOf(node: SchemaNode, listsValues = true): Documented {
  const reason = metadataText(node, "deprecated");
  const description = descriptionOf(node);
  const constraints = docLines(
    [...(listsValues ? valueLines(node) : []), ...constraintLines(node, "Constraints")].join("\n"),
  );
  const gap = description.length > 0 && constraints.length > 0 ? [""] : [];
  return {
    doc: [...description, ...gap, ...constraints],
    deprecated:
      reason || node.metadata.deprecated === true ? docLines(reason).join(" ") : undefined,
  };
}

function valueLines(node: SchemaNode): string[] {
  const values = (listedIntegers(node) ?? []).map((value) => {
    const name = enumValueName(node, value);
    return name ? `${value} (${name})` : String(value);
  });
  if (values.length === 0) return [];
  return [`${values.length > 1 ? "One of" : "Always"} ${values.join(", ")}.`];
}

/** The `x:checks` of a node, and of the items in it that have no declaration to carry their own. */
function constraintLines(node: SchemaNode, heading: string): string[] {
  const checks = listChecks(node.checks).map((check) =>
    describeCheck(check, (text) => (check.kind === "pattern" ? `\`${text}\`` : text)),
  );
  const own = checks.length > 0 ? [`${heading}: ${checks.join(", ")}.`] : [];
  if (node.form !== "elements" && node.form !== "values") return own;
  const [item, noun] =
    node.form === "elements" ? [node.elements, "element"] : [node.values, "value"];
  if (item.form === "properties") return own;
  return [...own, ...constraintLines(item, heading.replace("Constraints", `$& of each ${noun}`))];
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
