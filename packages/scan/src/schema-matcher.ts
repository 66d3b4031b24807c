import {
  int64Ranges,
  integerRanges,
  isIntegerType,
  isUnion,
  maxDataDepth,
  type ParsedSchema,
  type PropertiesNode,
  type RefNode,
  resolveRefs,
  type SchemaNode,
  type Type,
} from "@jtdkit/core";
import { anything, type Matcher, type ObjectMatcher } from "./matcher.js";

type FormNode = Exclude<SchemaNode, RefNode>;

/**
 * The matcher of values that `start` is certain to accept. What has `x:checks` is left to the plain
 * path, and so is every leap second.
 */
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
  for (const [node, matcher] of unfilled) Object.assign(matcher, formMatcher(node, matcherOf));
  return root;
}

/**
 * How deep data may nest without entering `maxRefs` refs inside one another, or less. Each level of
 * data enters at most the longest chain of bare refs. Below 0, no value is certain to stay within.
 */
export function depthWithinRefs(schema: ParsedSchema, maxRefs: number): number {
  if (maxRefs === 0 || schema.definitions.size === 0) return maxDataDepth;
  const bareRefs = [...schema.definitions.values()].filter(({ form }) => form === "ref");
  return Math.min(maxDataDepth, Math.floor((maxRefs - 1) / (bareRefs.length + 1)) - 1);
}

type MatcherOf = (node: SchemaNode) => Matcher;

function formMatcher(node: FormNode, matcherOf: MatcherOf): Matcher {
  if (node.checks || isUnion(node)) return {};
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
      const variants = new Map<string, ObjectMatcher>();
      for (const [name, variant] of node.mapping) {
        const { members, others } = objectMatcher(variant, matcherOf);
        // A variant with checks never passes, but stays listed: its arrays have rules of their own.
        const tag = {
          key: node.tag,
          required: true,
          matcher: variant.checks ? {} : { string: [name] },
        };
        variants.set(name, { members: [tag, ...members], others });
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
