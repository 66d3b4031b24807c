import { compareCodePoints, parsePointer } from "@jtdkit/core";
import { type Hint, type Hints, listHints } from "./hints.js";

/** A hint, with the path of the place that it shapes: for a discriminator, the tag's parent. */
export interface HintRule extends Hint {
  readonly path: readonly string[];
  readonly tag: string | undefined;
}

/** What the hints say about one place in a record. It never depends on the data. */
export interface HintScope {
  /** How many arrays and objects enclose the place. */
  readonly depth: number;
  /** The rules for the place itself. */
  readonly here: readonly HintRule[];
  /** The rules for places inside it. */
  readonly below: readonly HintRule[];
  readonly isEnum: boolean;
  readonly isMap: boolean;
  /** The keys that discriminator hints name in an object here, sorted. */
  readonly tags: readonly string[];
  // Inner scopes, each made on first use.
  item?: HintScope;
  otherMember?: HintScope;
  namedMembers?: ReadonlyMap<string, HintScope>;
}

const rootScopes = new WeakMap<Hints, HintScope>();

/** The scope of a whole record. */
export function rootScope(hints: Hints): HintScope {
  let scope = rootScopes.get(hints);
  if (!scope) {
    scope = createScope(listHints(hints).map(toRule), 0);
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

function innerScope({ below, depth }: HintScope, matches: (token: string) => boolean): HintScope {
  const rules = below.filter((rule) => matches(rule.path[depth] ?? "-"));
  return createScope(rules, depth + 1);
}

function createScope(rules: readonly HintRule[], depth: number): HintScope {
  const here = rules.filter((rule) => rule.path.length === depth);
  const isMap = here.some((rule) => rule.kind === "values");
  return {
    depth,
    here,
    below: rules.filter((rule) => rule.path.length > depth),
    isEnum: here.some((rule) => rule.kind === "enum"),
    isMap,
    tags: isMap ? [] : [...new Set(here.flatMap((rule) => rule.tag ?? []))].sort(compareCodePoints),
  };
}

function toRule(hint: Hint): HintRule {
  const path = parsePointer(hint.pointer) ?? [];
  const tag = hint.kind === "discriminator" ? path.pop() : undefined;
  return { ...hint, path, tag };
}
