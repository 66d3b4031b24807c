import {
  childrenOf,
  type DiscriminatorNode,
  type ElementsNode,
  findInhabited,
  type Inhabited,
  nodesOf,
  type ParsedSchema,
  type PropertiesNode,
  type RefNode,
  type Resolved,
  resolveRefs,
  type SchemaNode,
  type TypeNode,
  type ValuesNode,
  writeJson,
} from "@jtdkit/core";
import { firstAlongRefs } from "../../model/along-refs.js";
import type { GivenValues } from "../given-values.js";
import { plausibleAnything } from "./plausible.js";
import { scalarExamples } from "./scalars.js";

/** A union's tag, and its value for one variant. */
export type Tag = readonly [key: string, value: string];

/** A small valid value, or `undefined` if none is found. `key` hints at what would be plausible. */
export type ExampleOf = (node: SchemaNode, key: string, tag?: Tag) => unknown;

type Entry = readonly [key: string, value: unknown];
type Variant = readonly [name: string, node: PropertiesNode];

/** What all the examples of a schema share. */
interface Study extends Inhabited {
  readonly resolve: (node: SchemaNode) => Resolved;
  readonly given: (node: SchemaNode) => { value: unknown; cost: number }[] | undefined;
  readonly scalar: (node: TypeNode, place: ExamplePosition) => unknown;
  /** Those that have a value, the smallest first. */
  readonly variantsOf: (node: DiscriminatorNode) => readonly Variant[];
}

/** One try at one example. */
interface Attempt extends Study {
  /** Below this many levels, only what the schema demands is written. */
  readonly reach: number;
  /** The containers being filled. Entering one again is recursion, which shows nothing new. */
  readonly open: Set<SchemaNode>;
  /** Roughly in lines. It bounds the work too, since a part that fails is not paid back. */
  budget: number;
}

interface ExamplePosition {
  readonly key: string;
  readonly depth: number;
  /** Counts up from 0 to ask for other values, for a list without duplicates. */
  readonly nth: number;
}

/** Each has less to show than the one before. The last may be long, because it has no choice. */
const attempts = [
  { reach: 4, budget: 40 },
  { reach: 2, budget: 40 },
  { reach: 1, budget: 60 },
  { reach: 0, budget: 1000 },
];
const maxDepth = 64;
/** A type shows all its optional fields, and an object inside it fills up to this many keys. */
const innerKeys = 3;

/** An example's budget grows only with its own type, so all together are linear in the schema. */
export function examplesFor(schema: ParsedSchema, given: GivenValues): ExampleOf {
  const study = studyOf(schema, given);
  return (node, key, tag) => {
    const ownCost = childrenOf(node).length * 2 + (study.given(node)?.[0]?.cost ?? 0);
    for (const { reach, budget } of attempts) {
      const rootBonus = node === schema.root && reach === 0 ? nodesOf(schema).length : 0;
      const open = new Set<SchemaNode>();
      const attempt = { ...study, reach, open, budget: budget + ownCost + rootBonus };
      const value = build(attempt, node, { key, depth: 0, nth: 0 }, tag);
      if (value !== undefined && value !== null && attempt.budget >= 0) return value;
    }
    return study.resolve(node).nullable ? null : undefined;
  };
}

function studyOf(schema: ParsedSchema, given: GivenValues): Study {
  const inhabited = findInhabited(schema);
  const sizeOf = ([, node]: Variant): number => inhabited.smallest.get(node)?.size ?? 0;
  const variants = new Map<SchemaNode, Variant[]>();
  const scalars = new Map<SchemaNode, { found: unknown[]; more: Iterator<unknown> }>();
  const names = new Map([...schema.definitions].map(([name, node]) => [node, name]));
  return {
    ...inhabited,
    resolve: (node) => resolveRefs(schema, node),
    given: firstAlongRefs(schema, (node) => {
      // A default of null shows nothing of the type.
      const values = given.examplesOf(node).filter((value) => value !== null);
      const priced = values.map((value) => ({ value, cost: costOf(writeJson(value)) }));
      return priced.length > 0 ? priced : undefined;
    }),
    scalar(node, { key, nth }) {
      const { found, more } = scalars.get(node) ?? {
        found: [] as unknown[],
        more: scalarExamples(node, names.get(node) ?? key, given.isSecret(node), schema.extensions),
      };
      scalars.set(node, { found, more });
      while (found.length <= nth) {
        const next = more.next();
        if (next.done) break;
        found.push(next.value);
      }
      return found[nth % found.length];
    },
    variantsOf(union) {
      const sorted =
        variants.get(union) ??
        [...union.mapping]
          .filter(([, node]) => inhabited.smallest.has(node))
          .sort((left, right) => sizeOf(left) - sizeOf(right));
      variants.set(union, sorted);
      return sorted;
    },
  };
}

/** What long text costs beyond its line. */
function costOf(text: unknown): number {
  return typeof text === "string" ? Math.floor(text.length / 50) : 0;
}

function build(attempt: Attempt, start: SchemaNode, place: ExamplePosition, tag?: Tag): unknown {
  if (--attempt.budget < 0 || place.depth > maxDepth) return undefined;
  const given = attempt.given(start)?.[place.nth];
  if (given && given.cost <= attempt.budget) {
    attempt.budget -= given.cost;
    return given.value;
  }
  const { node, nullable } = attempt.resolve(start);
  const orNull = nullable ? null : undefined;
  if (orNull === null && place.depth > 0 && !isWorthShowing(attempt, node, place)) return null;
  const smallest = attempt.smallestNonNull.get(node);
  if (!smallest || (place.depth === 0 && smallest.size > attempt.budget)) return orNull;
  const wasOpen = attempt.open.has(node);
  attempt.open.add(node);
  const value = buildNonNull(attempt, node, place, tag);
  if (!wasOpen) attempt.open.delete(node);
  attempt.budget -= costOf(value);
  return value ?? orNull;
}

/** Whether to write a part that could be left out. */
function isWorthShowing(attempt: Attempt, node: SchemaNode, { depth }: ExamplePosition): boolean {
  const extent = attempt.smallestNonNull.get(node);
  if (!extent || attempt.open.has(attempt.resolve(node).node)) return false;
  return extent.depth === 0 || depth <= attempt.reach;
}

function buildNonNull(
  attempt: Attempt,
  node: Exclude<SchemaNode, RefNode>,
  place: ExamplePosition,
  tag: Tag | undefined,
): unknown {
  switch (node.form) {
    case "empty":
      if (node.union) return buildBranch(attempt, node.union, place);
      return place.nth || plausibleAnything(node, place.key);
    case "type":
      return attempt.scalar(node, place);
    case "enum":
      return node.values[place.nth % node.values.length];
    case "elements":
      return buildItems(attempt, node, place);
    case "values": {
      const items = buildItems(attempt, node, place);
      return items && Object.fromEntries(items.map((item, index) => [`key${index + 1}`, item]));
    }
    case "properties":
      return buildObject(attempt, node, place, tag);
    case "discriminator":
      return buildUnion(attempt, node, place);
  }
}

function buildItems(
  attempt: Attempt,
  node: ElementsNode | ValuesNode,
  place: ExamplePosition,
): unknown[] | undefined {
  const item = node.form === "elements" ? node.elements : node.values;
  const { minElements, minValues, maxElements, maxValues, uniqueElements } = node.checks ?? {};
  const min = minElements ?? minValues ?? 0;
  const inside = { ...place, depth: place.depth + 1 };
  const showsOne = place.nth > 0 || isWorthShowing(attempt, item, inside);
  const wanted = Math.min(Math.max(min, showsOne ? 1 : 0), maxElements ?? maxValues ?? Infinity);
  const items: unknown[] = [];
  const seen = new Set<string>();
  for (let turn = 0; items.length < wanted; turn++) {
    const value = build(attempt, item, { ...inside, nth: place.nth + (uniqueElements ? turn : 0) });
    if (value === undefined) break;
    if (!uniqueElements || seen.size < seen.add(writeJson(value, true)).size) items.push(value);
  }
  return items.length >= min ? items : undefined;
}

/** The first branch that has a value, and that does not lead back into a type being filled. */
function buildBranch(
  attempt: Attempt,
  branches: readonly SchemaNode[],
  place: ExamplePosition,
): unknown {
  for (const branch of branches) {
    if (attempt.budget < 0) break;
    if (attempt.open.has(attempt.resolve(branch).node)) continue;
    const value = build(attempt, branch, place);
    if (value !== undefined && value !== null) return value;
  }
  return undefined;
}

function buildUnion(attempt: Attempt, union: DiscriminatorNode, place: ExamplePosition): unknown {
  const variants = attempt.variantsOf(union);
  for (let turn = 0; turn < variants.length && attempt.budget >= 0; turn++) {
    const [name, variant] = variants[(place.nth + turn) % variants.length] as Variant;
    if (attempt.open.has(variant)) continue;
    const value = build(attempt, variant, place, [union.tag, name]);
    if (value !== undefined) return value;
  }
  return undefined;
}

function buildObject(
  attempt: Attempt,
  node: PropertiesNode,
  place: ExamplePosition,
  tag?: Tag,
): unknown {
  const { minProperties: min = 0, maxProperties: max = Infinity } = node.checks ?? {};
  const entries: Entry[] = [];
  const inside = { ...place, depth: place.depth + 1 };
  const add = (key: string, value: unknown): boolean => {
    if (value === undefined) return false;
    attempt.budget -= costOf(key) + (key === tag?.[0] ? costOf(value) : 0);
    return Boolean(entries.push([key, value]));
  };
  if (tag) add(...tag);
  for (const [key, member] of node.required) {
    if (!add(key, build(attempt, member, { ...inside, key }))) return undefined;
  }
  const shown = place.depth >= attempt.reach ? 0 : place.depth === 0 ? Infinity : innerKeys;
  const addOptional = (upTo: number, suits: (member: SchemaNode) => boolean): void => {
    for (const [key, member] of node.optional) {
      if (entries.length >= Math.min(upTo, max) || attempt.budget < 0) return;
      if (suits(member)) add(key, build(attempt, member, { ...inside, key }));
      else attempt.budget -= 0.1;
    }
  };
  const isWelcome = (member: SchemaNode): boolean =>
    !member.metadata.deprecated && isWorthShowing(attempt, member, inside);
  addOptional(Math.max(min, shown), isWelcome);
  addOptional(min, (member) => !isWelcome(member));
  for (let number = 1; node.additional && entries.length < min && --attempt.budget >= 0; number++) {
    const key = `key${number}`;
    if (key !== tag?.[0] && !node.required.has(key) && !node.optional.has(key)) add(key, number);
  }
  return entries.length >= min && entries.length <= max ? Object.fromEntries(entries) : undefined;
}
