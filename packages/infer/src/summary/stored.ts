import { compareCodePoints, failure, formatPointer } from "@jtdkit/core";
import { sortedByKey } from "../collections.js";
import { groupHints, hintsExcept, listHints } from "../hints.js";
import { integersBetween } from "../numbers.js";
import { createSummary } from "./add.js";
import { type HintScope, itemScope, memberScope, rootScope } from "./scope.js";
import {
  checkLayout,
  format,
  latestVersion,
  type StoredSummary,
  type StoredType,
  type StoredValues,
  type StoredVariant,
} from "./stored-layout.js";
import {
  maxObservedDepth,
  type ObservedObjects,
  type ObservedTrees,
  type ObservedType,
  type ObservedValues,
  type ObservedVariant,
  observedKinds,
  type Summary,
  tagValuesKey,
  treeNode,
  type ValueKind,
} from "./summary.js";

/**
 * Converts a summary to its stored format, in the oldest version that can hold it. Equal summaries
 * give equal text from `JSON.stringify`, whatever order they were built in.
 */
export function summaryToJson(summary: Summary): StoredSummary {
  const { hints, guessed, unproven, keepsKinds, root, trees } = summary;
  const isGuessing = guessed !== undefined;
  const storedTrees = sortedByKey(trees).map(([pointer, nodes]) => [
    pointer,
    writeVariants(nodes, isGuessing),
  ]);
  return {
    format,
    version: guessed || keepsKinds ? latestVersion : 1,
    hints,
    ...(guessed && { guessed }),
    ...(unproven && { unproven }),
    ...(keepsKinds && { keepsKinds }),
    root: writeType(root, isGuessing),
    ...(trees.size > 0 && { trees: Object.fromEntries(storedTrees) }),
  };
}

/** With `isGuessing`, objects list their tags, because a merge may have left only some. */
function writeType({ seen, nullable }: ObservedType, isGuessing: boolean): StoredType {
  return { ...writeValues(seen, isGuessing), ...(nullable && { nullable }) };
}

function writeValues(seen: ObservedValues, isGuessing: boolean): StoredValues {
  switch (seen.kind) {
    case "string": {
      const values = seen.values && [...seen.values].sort(compareCodePoints);
      return { kind: "string", timestamps: seen.timestamps, ...(values && { values }) };
    }
    case "array":
      return { kind: "array", items: writeType(seen.items, isGuessing) };
    case "map":
      return { kind: "map", values: writeType(seen.values, isGuessing) };
    case "object": {
      const nodes = seen.nodes && [...seen.nodes.variants.keys()].sort(compareCodePoints);
      const { tags } = seen;
      return {
        kind: "object",
        variants: writeVariants(seen.variants, isGuessing),
        ...(isGuessing && tags.length > 0 && { tags }),
        ...(nodes && { nodes }),
      };
    }
    case "mixed":
      return {
        kind: "mixed",
        branches: sortedByKey(seen.branches).map(([, type]) => writeType(type, isGuessing)),
      };
    case "any":
      return { kind: "any", kinds: observedKinds(seen) };
    default:
      return seen;
  }
}

function writeVariants(
  variants: ReadonlyMap<string, ObservedVariant>,
  isGuessing: boolean,
): StoredVariant[] {
  const named = Array.from(variants.values(), (variant): [string, ObservedVariant] => [
    JSON.stringify(variant.tagValues),
    variant,
  ]);
  return sortedByKey(named).map(([, { tagValues, members, required }]) => {
    const group = (isRequired: boolean): Record<string, StoredType> =>
      Object.fromEntries(
        sortedByKey(members)
          .filter(([key]) => required.has(key) === isRequired)
          .map(([key, member]) => [key, writeType(member, isGuessing)]),
      );
    return { tagValues, required: group(true), optional: group(false) };
  });
}

type Path = readonly (string | number)[];

interface ReadContext {
  readonly summary: Summary;
  readonly scope: HintScope;
  /** Into the stored summary. */
  readonly path: Path;
}

/** Reads what `summaryToJson` wrote, and throws a `DiagnosticError` for anything else. */
export function summaryFromJson(json: unknown): Summary {
  checkLayout(json);
  const { hints, guessed, keepsKinds, trees = {} } = json;
  const given = groupHints(hintsExcept(hints, guessed));
  const summary = createSummary(given, { guessed, extensions: keepsKinds ? ["union"] : [] });
  const unproven = groupHints(listHints(json.unproven ?? {}));
  const areGuesses = hintsExcept(unproven, guessed).length === 0;
  demand(areGuesses && !unproven.recursive, "only guessed enums and tags", ["unproven"]);
  readTrees(trees, summary);
  return {
    ...summary,
    ...(json.unproven && { unproven }),
    root: readType(json.root, { summary, scope: rootScope(summary), path: ["root"] }),
  };
}

/** Nodes refer to each other, so all of them exist before the members of any are read. */
function readTrees(stored: Record<string, StoredVariant[]>, summary: Summary): void {
  const scopes = [...rootScope(summary).trees.values()];
  const unread: [StoredVariant, ObservedVariant, ReadContext][] = [];
  for (const [pointer, nodes] of Object.entries(stored)) {
    const tree = scopes.find(({ rule }) => rule.pointer === pointer);
    demand(tree !== undefined, "nodes only for a recursive hint", ["trees", pointer]);
    for (const [index, node] of nodes.entries()) {
      const [name] = node.tagValues;
      const path = ["trees", pointer, index];
      demand(typeof name === "string", "a value for the tag", path);
      const variant = treeNode(summary.trees, pointer, name, Object.keys(node.required));
      unread.push([node, variant, { summary, scope: tree.node, path }]);
    }
  }
  for (const [node, variant, context] of unread) readMembers(node, variant, context);
}

function readType(stored: StoredType, context: ReadContext): ObservedType {
  return { nullable: stored.nullable ?? false, seen: readValues(stored, context) };
}

function readValues(stored: StoredValues, context: ReadContext): ObservedValues {
  const { scope, path } = context;
  switch (stored.kind) {
    case "integer":
      demand(stored.min <= stored.max, '"min" to be at most "max"', path);
      return integersBetween(stored.min, stored.max);
    case "string": {
      const { timestamps, values } = stored;
      const isHinted = scope.isEnum;
      demand(!values || (isHinted && values.length > 0), "values only for an enum hint", path);
      return { kind: "string", timestamps, values: values && new Set(values) };
    }
    case "any":
      demand(stored.kinds.length > 0, "at least one kind", path);
      return { kind: "any", kinds: new Set(stored.kinds) };
    case "nothing":
    case "boolean":
    case "float":
      return { kind: stored.kind };
  }
  demand(scope.depth < maxObservedDepth, "no deeper nesting", path);
  if (stored.kind === "mixed") return readBranches(stored.branches, context);
  if (stored.kind === "array") {
    return {
      kind: "array",
      items: readType(stored.items, inside(context, itemScope(scope), "items")),
    };
  }
  demand(scope.isMap === (stored.kind === "map"), "a map exactly where a values hint is", path);
  if (stored.kind === "object") return readObjects(stored, context);
  return {
    kind: "map",
    values: readType(stored.values, inside(context, memberScope(scope), "values")),
  };
}

function readBranches(stored: StoredType[], context: ReadContext): ObservedValues {
  const branches = new Map<ValueKind, ObservedType>();
  for (const [index, branch] of stored.entries()) {
    const inner = inside(context, context.scope, "branches", index);
    demand(!["nothing", "mixed", "any"].includes(branch.kind), "one kind of value", inner.path);
    const seen = readValues(branch, inner);
    for (const kind of observedKinds(seen)) branches.set(kind, { nullable: false, seen });
  }
  const areDistinct = branches.size > 1 && branches.size === stored.length;
  demand(areDistinct && context.summary.keepsKinds, "branches of several kinds", context.path);
  return { kind: "mixed", branches };
}

function readObjects(
  stored: Extract<StoredValues, { kind: "object" }>,
  context: ReadContext,
): ObservedObjects {
  const { scope } = context;
  // A large file's arrays may be streamed, and then they can be walked but not indexed.
  const [first] = stored.variants;
  const listed = stored.tags && [...stored.tags];
  const tags =
    first?.tagValues.length === 0 ? [] : scope.tags.filter((tag) => listed?.includes(tag) ?? true);
  const variants = new Map<string, ObservedVariant>();
  for (const [index, storedVariant] of stored.variants.entries()) {
    const { tagValues, required } = storedVariant;
    const inner = inside(context, scope, "variants", index);
    demand(tagValues.length === tags.length, "a value for each hinted tag", inner.path);
    const variant = { tagValues, members: new Map(), required: new Set(Object.keys(required)) };
    readMembers(storedVariant, variant, inner);
    variants.set(tagValuesKey(tagValues), variant);
  }
  const nodes = stored.nodes && linkNodes(stored.nodes, context.summary.trees, context);
  const areDistinct = variants.size === stored.variants.length;
  demand(areDistinct && (variants.size > 0 || !!nodes), "distinct variants", [
    ...context.path,
    "variants",
  ]);
  return { kind: "object", tags, variants, ...(nodes && { nodes }) };
}

function linkNodes(
  names: Iterable<string>,
  trees: ObservedTrees,
  { scope: { tree }, path }: ReadContext,
): ObservedObjects["nodes"] {
  const variants = new Map<string, ObservedVariant>();
  for (const name of names) {
    const node = tree && trees.get(tree.rule.pointer)?.get(name);
    demand(node !== undefined, 'only nodes that "trees" holds', path);
    variants.set(name, node);
  }
  demand(tree !== undefined && variants.size > 0, "at least one node", path);
  return { tag: tree.tag, variants };
}

function readMembers(
  stored: StoredVariant,
  { members }: ObservedVariant,
  context: ReadContext,
): void {
  for (const group of ["required", "optional"] as const) {
    for (const [key, member] of Object.entries(stored[group])) {
      const inner = inside(context, memberScope(context.scope, key), group, key);
      demand(!members.has(key), "each key once", inner.path);
      members.set(key, readType(member, inner));
    }
  }
}

function inside({ summary, path }: ReadContext, scope: HintScope, ...tokens: Path): ReadContext {
  return { summary, scope, path: [...path, ...tokens] };
}

function demand(holds: boolean, expected: string, path: Path): asserts holds {
  if (holds) return;
  const message = `The summary is damaged. Expected ${expected} at ${formatPointer(path)}.`;
  throw failure("summary-damaged", message);
}
