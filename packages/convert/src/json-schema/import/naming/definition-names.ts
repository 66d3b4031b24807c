import { singular } from "@jtdkit/core";
import { type SourceNode, selfAndAncestors } from "../source/source-nodes.js";

const holders =
  /^(\d+|\$defs|definitions|components|schemas|(pattern|additional)?properties|items|(all|any|one)Of)$/i;

/** The names to offer for a definition: its key, and that after the enclosing key or file name. */
export function namesByKey(place: SourceNode): [string, ...string[]] {
  const folders = place.file.path
    .replace(/(\/(config\.schema|metadata)\.yaml|(\.schema)?\.\w+)$/, "")
    .split("/");
  const keys = selfAndAncestors(place).flatMap(({ key, parent }) =>
    parent && !holders.test(key) ? [key] : [],
  );
  const [own = "root", outer] = [
    ...keys,
    ...folders.toReversed().filter((name) => /\w/.test(name)),
  ];
  return outer === undefined ? [own] : [own, `${outer}_${own}`];
}

/**
 * The name of the definition around a schema, then the properties that lead to it. Generated code
 * names a type in the same way where it stands in place: `Order_lines` and `Order_line`.
 */
export function nameByPath(
  place: SourceNode,
  names: ReadonlyMap<SourceNode, string>,
): string | undefined {
  const path = selfAndAncestors(place);
  const end = path.findIndex((one) => names.has(one));
  const owner = path[end];
  if (!owner) return undefined;
  let name = names.get(owner) as string;
  let isMember = false;
  for (const { key } of path.slice(0, end).reverse()) {
    if (isMember) name = `${name}_${key}`;
    else if (key === "items" || key === "additionalProperties") name = itemName(name);
    isMember = !isMember && key === "properties";
  }
  return name;
}

function itemName(list: string): string {
  const item = list.replace(/[A-Z]?[a-z]+$/, (word) => {
    const lower = singular([word.toLowerCase()]).join("");
    return word.charAt(0) + lower.slice(1);
  });
  return item === list ? `${list}_item` : item;
}
