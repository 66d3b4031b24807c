import { compareCodePoints, parsePointer } from "@jtdkit/core";
import { type Hint, type Hints, includesHint, listHints, pointsAtTag } from "../hints.js";
import { maxEnumValues, maxGuessedEnumValues, maxGuessedVariants, maxVariants } from "./summary.js";

/** A hint, with the path of the values that it shapes: for a tag, the path of the tag's parent. */
export interface HintRule extends Hint {
  readonly path: readonly string[];
  readonly tag: string | undefined;
  readonly isGuess: boolean;
}

/** What the hints say about one path in a record. It never depends on the data. */
export interface HintScope {
  /** How many arrays and objects enclose the path. Every node of a tree counts as its top. */
  readonly depth: number;
  /** The rules for the path itself. */
  readonly here: readonly HintRule[];
  /** The rules for paths inside it. */
  readonly below: readonly HintRule[];
  readonly isEnum: boolean;
  /** How many distinct strings an enum may have. */
  readonly maxValues: number;
  readonly isMap: boolean;
  /** The keys that discriminator hints name in an object here, sorted. */
  readonly tags: readonly string[];
  /** Past this many variants, the tags are forgotten. */
  readonly maxVariants: number;
  /** The innermost recursive hint at or above this path. */
  readonly tree: TreeScope | undefined;
  /** The trees of all recursive hints. */
  readonly trees: ReadonlyMap<HintRule, TreeScope>;
  // Inner scopes, each made on first use.
  item?: HintScope;
  otherMember?: HintScope;
  namedMembers?: ReadonlyMap<string, HintScope>;
}

/** A recursive hint. Its nodes share one scope, so a hint for the top node holds at every depth. */
export interface TreeScope {
  readonly rule: HintRule;
  readonly tag: string;
  readonly node: HintScope;
}

const rootScopes = new WeakMap<Hints, HintScope>();

/** The scope of a whole record. */
export function rootScope({
  hints,
  guessed = {},
}: {
  hints: Hints;
  guessed?: Partial<Hints>;
}): HintScope {
  let scope = rootScopes.get(hints);
  if (!scope) {
    const rules = listHints(hints).map((hint) => toRule(hint, includesHint(guessed, hint)));
    scope = createScope(rules, 0, { tree: undefined, trees: treeScopes(rules) });
    rootScopes.set(hints, scope);
  }
  return scope;
}

/** An array's items share one schema, so a hint for one index is a hint for all. */
export function itemScope(scope: HintScope): HintScope {
  scope.item ??= innerScope(scope, (token) => /^(-|\d+)$/.test(token));
  return scope.item;
}

/** A map's values share one schema too, so there the key makes no difference. */
export function memberScope(scope: HintScope, key = "-"): HintScope {
  scope.otherMember ??= innerScope(scope, (token) => scope.isMap || token === "-");
  if (scope.isMap || scope.below.length === 0) return scope.otherMember;
  scope.namedMembers ??= new Map(
    [...new Set(scope.below.map((rule) => rule.path[scope.depth] ?? "-"))].map((name) => [
      name,
      innerScope(scope, (token) => token === name || token === "-"),
    ]),
  );
  return scope.namedMembers.get(key) ?? scope.otherMember;
}

function innerScope(outer: HintScope, matches: (token: string) => boolean): HintScope {
  const rules = outer.below.filter((rule) => matches(rule.path[outer.depth] ?? "-"));
  return createScope(rules, outer.depth + 1, outer);
}

function createScope(
  rules: readonly HintRule[],
  depth: number,
  { tree, trees }: Pick<HintScope, "tree" | "trees">,
): HintScope {
  const here = rules.filter((rule) => rule.path.length === depth);
  const ofKind = (kind: Hint["kind"]): HintRule[] => here.filter((rule) => rule.kind === kind);
  const limit = (kind: Hint["kind"], ifGuessed: number, ifGiven: number): number =>
    Math.max(0, ...ofKind(kind).map((rule) => (rule.isGuess ? ifGuessed : ifGiven)));
  const isMap = ofKind("values").length > 0;
  const tags = new Set(ofKind("discriminator").flatMap((rule) => rule.tag ?? []));
  const [recursive] = ofKind("recursive");
  return {
    depth,
    here,
    below: rules.filter((rule) => rule.path.length > depth),
    isEnum: ofKind("enum").length > 0,
    maxValues: limit("enum", maxGuessedEnumValues, maxEnumValues),
    isMap,
    tags: isMap ? [] : [...tags].sort(compareCodePoints),
    maxVariants: limit("discriminator", maxGuessedVariants, maxVariants) || maxVariants,
    tree: recursive ? trees.get(recursive) : tree,
    trees,
  };
}

function treeScopes(rules: readonly HintRule[]): Map<HintRule, TreeScope> {
  const trees = new Map<HintRule, TreeScope>();
  for (const rule of rules.filter(({ kind }) => kind === "recursive")) {
    const inside = rules.filter(
      ({ path }) =>
        path.length > rule.path.length &&
        rule.path.every((token, index) => path[index] === token || path[index] === "-"),
    );
    const tree = { rule, tag: rule.tag } as { rule: HintRule; tag: string; node: HintScope };
    tree.node = createScope(inside, rule.path.length, { tree, trees });
    trees.set(rule, tree);
  }
  return trees;
}

function toRule(hint: Hint, isGuess: boolean): HintRule {
  const path = parsePointer(hint.pointer) ?? [];
  const tag = pointsAtTag(hint) ? path.pop() : undefined;
  return { ...hint, path, tag, isGuess };
}
