import {
  alternativesOf,
  int64Ranges,
  integerRanges,
  isIntegerType,
  isUnion,
  type JsonKind,
  kindsOf,
  listChecks,
  maxDataDepth,
  type ParsedSchema,
  type PropertiesNode,
  type RefNode,
  resolveRefs,
  type SchemaNode,
  type Type,
  type UnionNode,
} from "@jtdkit/core";
import { anything, type Matcher, type ObjectMatcher, type ValueChecks } from "./matcher.js";

type FormNode = Exclude<SchemaNode, RefNode>;

/** The matcher of values that `start` is certain to accept. Leap seconds are left to the plain path. */
export function schemaMatcher(schema: ParsedSchema, start: SchemaNode = schema.root): Matcher {
  // A queue rather than recursion, because refs may lead in circles and far past any stack.
  const unfilled: [FormNode, Matcher][] = [];
  const withNull = new Map<FormNode, Matcher>();
  const withoutNull = new Map<FormNode, Matcher>();
  const matcherOf = (written: SchemaNode): Matcher => {
    const { node, nullable } = resolveRefs(schema, written);
    const matchers = nullable ? withNull : withoutNull;
    let matcher = matchers.get(node);
    if (!matcher) {
      matcher = { null: nullable };
      matchers.set(node, matcher);
      unfilled.push([node, matcher]);
    }
    return matcher;
  };
  const root = matcherOf(start);
  for (const [node, matcher] of unfilled) {
    const form = isUnion(node)
      ? untaggedMatcher(schema, node, matcherOf)
      : formMatcher(schema, node, matcherOf);
    Object.assign(matcher, form, { checks: valueChecks(schema, node) });
  }
  return root;
}

/**
 * How deep data may nest without entering `maxRefs` refs inside one another, or less. Each level of
 * data enters at most the longest chain of bare refs and unions. Below 0, no value is certain to stay within.
 */
export function depthWithinRefs(schema: ParsedSchema, maxRefs: number): number {
  if (maxRefs === 0 || schema.definitions.size === 0) return maxDataDepth;
  const links = [...schema.definitions.values()].filter(
    (node) => node.form === "ref" || isUnion(node),
  );
  return Math.min(maxDataDepth, Math.floor((maxRefs - 1) / (links.length + 1)) - 1);
}

type MatcherOf = (node: SchemaNode) => Matcher;

function valueChecks({ extensions }: ParsedSchema, node: SchemaNode): ValueChecks | undefined {
  const { checks } = node;
  if (!checks || listChecks(checks).length === 0) return undefined;
  const type = node.form === "type" ? node.type : undefined;
  return { checks, type, exactIntegers: extensions.includes("int64") };
}

/** A branch that is alone in its kind is listed in place, which costs nothing. The rest are tried. */
function untaggedMatcher(schema: ParsedSchema, union: UnionNode, matcherOf: MatcherOf): Matcher {
  const { nodes, nullable } = alternativesOf(schema, union);
  if (nodes.some(({ form }) => form === "empty")) return anything;
  const byKind = new Map<JsonKind | undefined, FormNode[]>();
  for (const node of nodes) {
    const [kind] = kindsOf(schema, node);
    const branches = byKind.get(kind) ?? [];
    byKind.set(kind, branches);
    branches.push(node);
  }
  const matcher: Matcher = { null: nullable };
  const tried: FormNode[][] = [];
  for (const [kind, branches] of byKind) {
    const [first] = branches;
    // An object's members would be copied into every union that names it.
    const isSimple =
      first && kind !== "object" && !first.checks && !("int64" in first && first.int64);
    if (isSimple && branches.length === 1)
      Object.assign(matcher, formMatcher(schema, first, matcherOf));
    else tried.push(branches);
  }
  return tried.length > 0 ? { ...matcher, alternatives: tried.flat().map(matcherOf) } : matcher;
}

function formMatcher(schema: ParsedSchema, node: FormNode, matcherOf: MatcherOf): Matcher {
  switch (node.form) {
    case "empty":
      return anything;
    case "type":
      return node.int64
        ? { number: int64Ranges[node.int64], quoted: node.type === "string" }
        : typeMatcher(node.type);
    case "enum":
      return { string: node.values };
    case "elements":
      return { array: matcherOf(node.elements) };
    case "values":
      return { object: { members: [], others: matcherOf(node.values) } };
    case "properties":
      return { object: objectMatcher(node, matcherOf) };
    case "discriminator": {
      const variants = new Map<string, Matcher>();
      for (const [name, variant] of node.mapping) {
        const { members, others } = objectMatcher(variant, matcherOf);
        const tag = { key: node.tag, required: true, matcher: { string: [name] } };
        const object = { members: [tag, ...members], others };
        variants.set(name, { object, checks: valueChecks(schema, variant) });
      }
      return { object: { tag: node.tag, variants } };
    }
  }
}

function typeMatcher(type: Type): Matcher {
  if (isIntegerType(type)) return { number: integerRanges[type] };
  switch (type) {
    case "boolean":
      return { boolean: true };
    case "string":
      return { string: "any" };
    case "timestamp":
      return { string: "timestamp" };
    case "float32":
    case "float64":
      return { number: "any" };
  }
}

function objectMatcher(
  { required, optional, additional }: PropertiesNode,
  matcherOf: MatcherOf,
): ObjectMatcher {
  return {
    members: [...required, ...optional].map(([key, node]) => ({
      key,
      required: required.has(key),
      matcher: matcherOf(node),
    })),
    others: additional ? anything : undefined,
  };
}
