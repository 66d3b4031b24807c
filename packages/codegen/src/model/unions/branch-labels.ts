/** The words that the branches of an untagged union are named after. */
import type { PropertiesNode, SchemaNode } from "@jtdkit/core";
import { metadataText } from "../metadata.js";

/** A definition's name, `metadata.name`, or the kind of value: `string`, `user list`. */
export function branchLabels(branches: readonly SchemaNode[]): string[] {
  const labels = branches.map(labelOf);
  return branches.map((branch, index) => {
    const label = labels[index] as string;
    const rivals = branches.filter((other, at) => other !== branch && labels[at] === label);
    if (rivals.length === 0) return label;
    if (branch.form === "properties") return distinctionOf(branch, rivals) ?? label;
    if (branch.form === "enum") return branch.values[0] ?? label;
    return branch.form === "type" ? (branch.int64 ?? branch.type) : label;
  });
}

/** What a type inside a branch is named after: `object list` declares an `object`. */
export function itemLabel(label: string): string {
  const item = label.replace(/( list| map)+$/, "");
  if (item !== "mixed") return item;
  return label.startsWith("mixed map") ? "value" : "item";
}

function labelOf(node: SchemaNode): string {
  const chosen = metadataText(node, "name");
  if (chosen !== undefined) return chosen;
  switch (node.form) {
    case "ref":
      return node.ref;
    case "empty":
      return node.union ? "mixed" : "any";
    case "type":
      if (node.int64 || node.type.includes("int")) return "integer";
      return node.type.startsWith("float") ? "number" : node.type;
    case "enum":
      return node.values.length > 1 ? "enum" : node.values[0] || "empty";
    case "elements":
      return `${labelOf(node.elements)} list`;
    case "values":
      return `${labelOf(node.values)} map`;
    default:
      return "object";
  }
}

/** The constant that an object has for a tag, or else its title or a key that its rivals lack. */
function distinctionOf(object: PropertiesNode, rivals: readonly SchemaNode[]): string | undefined {
  const memberOf = (node: SchemaNode, key: string): SchemaNode | undefined =>
    node.form === "properties" ? (node.required.get(key) ?? node.optional.get(key)) : undefined;
  const constantOf = (node: SchemaNode | undefined): string | undefined =>
    node?.form === "enum" && node.values.length === 1 ? node.values[0] : undefined;
  const keys = [...object.required.keys(), ...object.optional.keys()];
  for (const key of keys) {
    const constant = constantOf(memberOf(object, key));
    if (constant && rivals.every((rival) => constantOf(memberOf(rival, key)) !== constant))
      return constant;
  }
  const title = metadataText(object, "title");
  if (title && title.length <= 40 && rivals.every((rival) => rival.metadata.title !== title))
    return title;
  const ownKey = keys.find((key) => rivals.every((rival) => !memberOf(rival, key)));
  return ownKey === undefined ? undefined : `with ${ownKey}`;
}
