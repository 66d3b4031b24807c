import {
  compareCodePoints,
  formOfKeyword,
  isInt64Type,
  isJsonObject,
  type JsonObject,
  ownMember,
  parsePointer,
} from "@jtdkit/core";

/** One step of changing a schema's JSON. Taking a step twice does no more than taking it once. */
export type SchemaEdit = { readonly node: string } & EditOperation;

export type EditOperation =
  | { readonly op: "set"; readonly path: readonly string[]; readonly value: unknown }
  | { readonly op: "remove"; readonly path: readonly string[] }
  | { readonly op: "append"; readonly path: readonly string[]; readonly items: readonly unknown[] }
  | {
      readonly op: "add-members";
      readonly keyword: "optionalProperties" | "mapping";
      readonly members: readonly Member[];
    }
  | { readonly op: "make-optional"; readonly keys: readonly string[] }
  /** Leaves the empty form. */
  | { readonly op: "clear" }
  /** Makes the form the first branch of a union. */
  | { readonly op: "wrap"; readonly branches: readonly unknown[] };

type Member = readonly [key: string, value: unknown];

/** Fewer keys than this may be in order by chance. */
const fewestSortedKeys = 3;

/** A copy of `document` with the edits made. Their `node` pointers are into `document` as it is. */
export function applyEdits(document: unknown, edits: readonly SchemaEdit[]): unknown {
  const root = copyTree(document);
  const sortsKeys = showsSorting(keyListsOf(root));
  // Edits move nodes, so all are found before the first is made.
  const nodes = edits.map(({ node }) => descend(root as JsonObject, parsePointer(node) ?? []));
  for (const [index, edit] of edits.entries())
    if (edit.op !== "wrap") applyEdit(nodes[index] as JsonObject, edit, sortsKeys);
  for (const [index, edit] of edits.entries())
    if (edit.op === "wrap") applyEdit(nodes[index] as JsonObject, edit, sortsKeys);
  return root;
}

/** Unlike `structuredClone`, this gives each alias of a YAML anchor its own copy. */
function copyTree(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyTree);
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyTree(each)]));
}

function descend(start: JsonObject, path: readonly string[]): JsonObject {
  return path.reduce((parent, key) => {
    if (!Object.hasOwn(parent, key)) parent[key] = {};
    return parent[key] as JsonObject;
  }, start);
}

function applyEdit(node: JsonObject, edit: SchemaEdit, sortsKeys: boolean): void {
  switch (edit.op) {
    case "set": {
      const [parent, key] = [descend(node, edit.path.slice(0, -1)), edit.path.at(-1) ?? ""];
      if (parent === node) setKeyword(node, key, edit.value);
      else parent[key] = edit.value;
      return;
    }
    case "remove":
      remove(node, edit.path);
      return;
    case "append": {
      const list = descend(node, edit.path) as unknown as unknown[];
      const present = new Set(list);
      for (const item of edit.items) if (!present.has(item)) list.push(item);
      return;
    }
    case "add-members":
      addMembers(node, edit.keyword, edit.members, sortsKeys);
      return;
    case "make-optional": {
      const required = (node.properties ?? {}) as JsonObject;
      const keys = edit.keys.filter((key) => Object.hasOwn(required, key));
      addMembers(
        node,
        "optionalProperties",
        keys.map((key) => [key, required[key]]),
        sortsKeys,
      );
      for (const key of keys) remove(node, ["properties", key]);
      return;
    }
    case "clear":
      takeForm(node);
      delete node.nullable;
      return;
    case "wrap": {
      const first = takeForm(node);
      if (Object.keys(first).length > 0)
        descend(node, ["metadata"]).union = [first, ...edit.branches];
    }
  }
}

/** Also removes the objects that this leaves empty. */
function remove(parent: JsonObject, [key = "", ...rest]: readonly string[]): void {
  const member = ownMember(parent, key);
  if (rest.length > 0 && isJsonObject(member)) remove(member, rest);
  if (rest.length === 0 || Object.keys(member ?? {}).length === 0) delete parent[key];
}

/** Removes and returns all that says what a node accepts, `nullable` aside. */
function takeForm(node: JsonObject): JsonObject {
  const form: JsonObject = {};
  for (const key of Object.keys(node)) {
    if (!formOfKeyword.has(key) && key !== "x:checks" && key !== "extends") continue;
    form[key] = node[key];
    delete node[key];
  }
  for (const [key, value] of Object.entries(node.metadata ?? {})) {
    if (key !== "x:checks" && !(key === "format" && isInt64Type(value))) continue;
    descend(form, ["metadata"])[key] = value;
    remove(node, ["metadata", key]);
  }
  return form;
}

/** A new keyword follows the form: `optionalProperties` right after `properties`. */
function setKeyword(node: JsonObject, keyword: string, value: unknown): void {
  const keys = Object.keys(node);
  const isNew = !keys.includes(keyword);
  node[keyword] = value;
  const last = keys.findLastIndex((key) =>
    keyword === "optionalProperties" ? key === "properties" : formOfKeyword.has(key),
  );
  for (const key of isNew && last >= 0 ? keys.slice(last + 1) : []) {
    const later = node[key];
    delete node[key];
    node[key] = later;
  }
}

/** New keys go last, unless the keys here or all over the document are sorted. */
function addMembers(
  node: JsonObject,
  keyword: string,
  members: readonly Member[],
  sortsKeys: boolean,
): void {
  const present = (node[keyword] ?? {}) as JsonObject;
  const added = members.filter(([key]) => !Object.hasOwn(present, key));
  if (added.length === 0) return;
  const all = [...Object.entries(present), ...added];
  if (sortsKeys || showsSorting([Object.keys(present)]))
    all.sort(([left], [right]) => compareCodePoints(left, right));
  setKeyword(node, keyword, Object.fromEntries(all));
}

function showsSorting(lists: readonly (readonly string[])[]): boolean {
  const isSorted = (keys: readonly string[]): boolean =>
    keys.every((key, index) => compareCodePoints(keys[index - 1] ?? key, key) <= 0);
  return lists.every(isSorted) && lists.some((keys) => keys.length >= fewestSortedKeys);
}

/** The names of the properties or variants of each schema in a document. */
function keyListsOf(value: unknown): string[][] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) => {
    const holdsNames =
      /^(properties|optionalProperties|mapping)$/.test(key) && isJsonObject(member);
    return holdsNames
      ? [Object.keys(member), ...Object.values(member).flatMap(keyListsOf)]
      : keyListsOf(member);
  });
}
