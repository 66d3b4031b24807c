import { formatPointer, maxSchemaDepth, quote } from "@jtdkit/core";
import { sortedByKey } from "../collections.js";
import { isStillAnEnum, isStillAUnion } from "../guess/review.js";
import { regroup } from "../summary/merge.js";
import {
  type HintRule,
  type HintScope,
  itemScope,
  memberScope,
  rootScope,
  type TreeScope,
} from "../summary/scope.js";
import {
  maxEnumValues,
  maxVariants,
  type ObservedObjects,
  type ObservedStrings,
  type ObservedType,
  type ObservedValues,
  type ObservedVariant,
  observedKinds,
  type Summary,
  type ValueKind,
} from "../summary/summary.js";
import {
  giveUp,
  type InferredMembers,
  type InferredObject,
  type InferredStrings,
  type InferredType,
  type ObjectForm,
  type TaggedForm,
  TypeMerger,
} from "./type-graph.js";

/** What came of a hint at one of the paths that it names. */
export interface HintOutcome {
  readonly rule: HintRule;
  /** It fits all values there, some, or none; or another hint decides. */
  readonly result: "applied" | "contradicted" | "unfit" | "overridden";
  readonly pointer: string;
  /** A clause that says why it was not applied. */
  readonly reason: string;
}

export interface ApplyHintsOptions {
  readonly ignored: ReadonlySet<HintRule>;
  readonly isGuess: (rule: HintRule) => boolean;
  /** Whether guesses are reviewed here. With definitions, that waits until types are pooled. */
  readonly reviewsGuesses: boolean;
  /** Whether the `union` extension is on. */
  readonly hasUnions: boolean;
}

/** What one call of `applyHints` builds up. */
interface Work extends ApplyHintsOptions {
  readonly summary: Summary;
  readonly outcomes: HintOutcome[];
  readonly merger: TypeMerger;
  /** The union that each node of a tree belongs to. */
  readonly unions: Map<ObservedVariant, InferredObject>;
  /** Fills in the members of nodes, which may lead back to the node. */
  readonly unfilled: (() => void)[];
  /** The keys that nodes stand under. */
  readonly nodeKeys: Set<string>;
  /** Types that hold nodes, each with the objects that stood among those but had no tag. */
  readonly untagged: [InferredType, InferredObject][];
}

interface HintContext {
  readonly work: Work;
  readonly scope: HintScope;
  readonly path: readonly string[];
  /** Of the schema: 1 at the root, and a union takes two levels. */
  readonly depth: number;
}

const kindWanted = {
  enum: "string",
  values: "object",
  discriminator: "object",
  recursive: "object",
} as const;

/** The types of a summary under all hints but the ignored ones, and how each hint fared. */
export function applyHints(
  summary: Summary,
  options: ApplyHintsOptions,
): { root: InferredType; outcomes: HintOutcome[] } {
  const merger = new TypeMerger(options.hasUnions);
  const work: Work = {
    ...options,
    summary,
    merger,
    outcomes: [],
    unions: new Map(),
    unfilled: [],
    nodeKeys: new Set(),
    untagged: [],
  };
  const root = typeFor(summary.root, { work, scope: rootScope(summary), path: [], depth: 1 });
  for (const fill of work.unfilled) fill();
  for (const [type, others] of work.untagged) {
    // Where nodes stand under many keys, losing one of them is better than losing every tag.
    if (work.nodeKeys.size > 3) giveUp(type, "untagged-objects");
    else if (type.object) merger.mergeObjects(type.object, others);
  }
  return { root, outcomes: work.outcomes };
}

function typeFor(observed: ObservedType, context: HintContext): InferredType {
  const { seen, nullable } = observed;
  const type: InferredType = { nullable, kinds: new Set(observedKinds(seen)) };
  const isUnion = seen.kind === "mixed" && context.work.hasUnions && !isTooDeep(context);
  const rules = rulesThatFit(observed, isUnion, context);
  if (!isUnion) {
    describeValues(type, seen, rules, context);
    return type;
  }
  for (const [kind, branch] of sortedByKey(seen.branches)) {
    const own = rules.filter((rule) => kindWanted[rule.kind] === kind);
    describeValues(type, branch.seen, own, { ...context, depth: context.depth + 1 });
  }
  if (type.unknown) giveUp(type, type.unknown);
  return type;
}

function describeValues(
  type: InferredType,
  seen: ObservedValues,
  rules: HintRule[],
  context: HintContext,
): void {
  if (seen.kind === "nothing" || seen.kind === "boolean") return;
  if (seen.kind === "any" || seen.kind === "mixed") {
    type.unknown = type.kinds.size > 1 ? "mixed-kinds" : "nested-too-deep";
  } else if (seen.kind === "integer" || seen.kind === "float") {
    type.numbers = seen;
  } else if (seen.kind === "string") {
    type.strings = stringsFor(seen, rules, context);
  } else if (isTooDeep(context)) {
    type.unknown = "nested-too-deep";
  } else if (seen.kind === "array") {
    type.items = typeFor(seen.items, inside(context, "-", itemScope(context.scope)));
  } else if (seen.kind === "map") {
    for (const rule of rules) {
      if (rule.kind === "values") report(context, rule, "applied");
      else report(context, rule, "overridden", "a values hint names the same object");
    }
    type.object = { form: { kind: "map", values: typeFor(seen.values, inside(context, "-")) } };
  } else if (seen.nodes && context.scope.tree) {
    for (const rule of rules.filter((other) => other !== context.scope.tree?.rule)) {
      report(context, rule, "overridden", "a recursive hint names the same object");
    }
    context.work.nodeKeys.add(nearestKey(context));
    type.object = unionOfNodes(seen.nodes.variants, context.scope.tree, context.work);
    const form = seen.variants.size > 0 ? objectForm(seen, [], context) : undefined;
    if (type.object && form) {
      const { rule, tag } = context.scope.tree;
      report(context, rule, "contradicted", `not every object has a string under ${quote(tag)}`);
      context.work.untagged.push([type, { form }]);
    } else if (seen.variants.size > 0) {
      giveUp(type, "nested-too-deep");
    }
  } else {
    const form = objectForm(seen, rules, context);
    if (form) type.object = { form };
    else type.unknown = "nested-too-deep";
  }
}

/** The hints that suit the kind of value at this path. The others are reported. */
function rulesThatFit(
  { seen, nullable }: ObservedType,
  isUnion: boolean,
  context: HintContext,
): HintRule[] {
  const kinds = observedKinds(seen);
  return context.scope.here.filter((rule) => {
    if (context.work.ignored.has(rule)) return false;
    const someFit = kinds.includes(kindWanted[rule.kind]);
    if (someFit && (isUnion || kinds.length === 1)) return true;
    const found = listKinds(kinds) || (nullable ? "only null" : "no value");
    const reason = `expected ${kindWanted[rule.kind]}s, found ${found}`;
    report(context, rule, someFit ? "contradicted" : "unfit", reason);
    return false;
  });
}

function stringsFor(
  { values, timestamps }: ObservedStrings,
  rules: HintRule[],
  context: HintContext,
): InferredStrings {
  const { isGuess, reviewsGuesses } = context.work;
  const key = nearestKey(context);
  const applied = rules.filter((rule) => {
    if (!values) return judge(context, rule, tooMany(maxEnumValues));
    const isRefuted = reviewsGuesses && isGuess(rule) && !isStillAnEnum(key, values);
    return judge(context, rule, isRefuted ? "the values are no closed set" : undefined);
  });
  const isGiven = !applied.every(isGuess);
  return {
    timestamps,
    values: values && applied.length > 0 ? new Set(values) : undefined,
    isGiven,
  };
}

/** Nodes that were seen at one path are variants of one union, and so are those that they meet. */
function unionOfNodes(
  nodes: ReadonlyMap<string, ObservedVariant>,
  { rule, tag, node: scope }: TreeScope,
  work: Work,
): InferredObject | undefined {
  const context = { work, scope, path: rule.path, depth: 2 };
  report(context, rule, "applied");
  let union: InferredObject | undefined;
  for (const [name, node] of sortedByKey(nodes)) {
    let own = work.unions.get(node);
    if (!own) {
      const members: InferredMembers = new Map();
      const variants = new Map([[name, members]]);
      const isGiven = !work.isGuess(rule);
      own = { form: { kind: "tagged", tag, variants, isGiven, isTree: true, isTagEnum: false } };
      work.unions.set(node, own);
      work.unfilled.push(() => {
        for (const [key, member] of membersFor(node, context, tag)) members.set(key, member);
      });
    }
    if (union) work.merger.mergeObjects(union, own);
    union ??= own;
  }
  return union;
}

/** Returns nothing if a union here would nest too deep. */
function objectForm(
  seen: ObservedObjects,
  rules: HintRule[],
  context: HintContext,
): ObjectForm | undefined {
  const { work, scope } = context;
  const tag = chooseTag(seen, rules, context);
  const walk = { summary: work.summary, path: [...context.path] };
  const variants = [...regroup(seen, tag === undefined ? [] : [tag], scope, walk).values()];
  if (tag === undefined) {
    return variants[0] && { kind: "struct", members: membersFor(variants[0], context) };
  }
  const inVariant = { ...context, depth: context.depth + 1 };
  if (isTooDeep(inVariant)) return undefined;
  const tagScope = memberScope(scope, tag);
  for (const rule of tagScope.here) {
    report(context, rule, "overridden", `${quote(tag)} is the tag of a union`);
  }
  const own = rules.filter((rule) => rule.kind === "discriminator" && rule.tag === tag);
  const named = sortedByKey(variants.map((variant) => [variant.tagValues[0] ?? "", variant]));
  const form: TaggedForm = {
    kind: "tagged",
    tag,
    variants: new Map(named.map(([name, variant]) => [name, membersFor(variant, inVariant, tag)])),
    isGiven: !own.every(work.isGuess),
    isTree: false,
    isTagEnum: tagScope.here.some((rule) => rule.kind === "enum" && !work.ignored.has(rule)),
  };
  if (work.reviewsGuesses && !form.isGiven && !isStillAUnion(form)) {
    for (const rule of own) judge(context, rule, "the tag explains too little");
  }
  return form;
}

/** The first of the hinted tags that is a string in every object. */
function chooseTag(
  seen: ObservedObjects,
  rules: HintRule[],
  context: HintContext,
): string | undefined {
  let chosen: string | undefined;
  const choices = context.scope.tags.map((tag) => {
    const index = seen.tags.indexOf(tag);
    const names = new Set([...seen.variants.values()].map(({ tagValues }) => tagValues[index]));
    return { tag, index, names };
  });
  // Merged summaries may have guessed different tags. A constant one would hide the others.
  if (rules.every(context.work.isGuess)) {
    choices.sort((left, right) => Number(left.names.size === 1) - Number(right.names.size === 1));
  }
  for (const { tag, index, names } of choices) {
    for (const rule of rules.filter((one) => one.kind === "discriminator" && one.tag === tag)) {
      if (chosen !== undefined && chosen !== tag) {
        report(context, rule, "overridden", `the same object is a union on ${quote(chosen)}`);
      } else if (names.has(null)) {
        const [result, who] =
          names.size > 1 ? (["contradicted", "not every"] as const) : (["unfit", "no"] as const);
        report(context, rule, result, `${who} object has a string under ${quote(tag)}`);
      } else if (judge(context, rule, index < 0 ? tooMany(maxVariants) : undefined)) {
        chosen = tag;
      }
    }
  }
  return chosen;
}

function membersFor(
  { members, required }: ObservedVariant,
  context: HintContext,
  tag?: string,
): InferredMembers {
  return new Map(
    sortedByKey(members)
      .filter(([key]) => key !== tag)
      .map(([key, member]) => [
        key,
        { type: typeFor(member, inside(context, key)), required: required.has(key) },
      ]),
  );
}

function inside(
  context: HintContext,
  token: string,
  scope = memberScope(context.scope, token),
): HintContext {
  return { work: context.work, scope, path: [...context.path, token], depth: context.depth + 1 };
}

function nearestKey({ path }: HintContext): string {
  return path.findLast((token) => token !== "-") ?? "";
}

function isTooDeep({ depth }: HintContext): boolean {
  return depth >= maxSchemaDepth;
}

function judge(context: HintContext, rule: HintRule, objection: string | undefined): boolean {
  report(context, rule, objection ? "contradicted" : "applied", objection);
  return !objection;
}

function report(
  { work, path }: HintContext,
  rule: HintRule,
  result: HintOutcome["result"],
  reason = "",
): void {
  work.outcomes.push({ rule, result, pointer: formatPointer(path), reason });
}

function tooMany(limit: number): string {
  return `found more than ${limit.toLocaleString("en")} distinct values`;
}

/** As in "arrays, numbers and strings". */
export function listKinds(kinds: Iterable<ValueKind>): string {
  const plurals = Array.from(kinds, (kind) => `${kind}s`).sort();
  return plurals.join(", ").replace(/, (?=\w+$)/, " and ");
}
