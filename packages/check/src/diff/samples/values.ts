/** Makes values of a schema that also pass its `x:checks`. `undefined` means that there is none. */
import {
  alternativesOf,
  type ElementsNode,
  findInhabited,
  isUnion,
  type SchemaNode,
  writeJson,
} from "@jtdkit/core";
import {
  declaredMember,
  freshKeys,
  isObjectNode,
  keysOfShape,
  type ObjectShape,
} from "../object-shape.js";
import type { FormNode, Side } from "../side.js";
import {
  compareSamples,
  isBuildable,
  listSample,
  type MemberSamples,
  measuredMembers,
  scalarSample,
  smallestOf,
  unknownSample,
  type ValueSample,
  withPart,
} from "./sample.js";

/**
 * Fills in `side.containers`, as a least fixed point. Core lists what has a value with its parts
 * first, so a second round is rarely needed. It sees no checks, which can demand further parts.
 */
export function findSmallestValues(side: Side): Side {
  const nodes = [...findInhabited(side.schema).smallestNonNull.keys()];
  for (let improved = true; improved; ) {
    improved = false;
    for (const node of nodes) {
      const [known, found] = [side.containers.get(node), smallestContainer(side, node)];
      if (!found || (known && compareSamples(known, found) <= 0)) continue;
      side.containers.set(node, found);
      side.requiredMembers = new WeakMap();
      improved = true;
    }
  }
  return side;
}

function smallestContainer(side: Side, node: SchemaNode): ValueSample | undefined {
  if (node.form === "elements") return shortestList(side, node, 0);
  if (!isObjectNode(node)) return undefined;
  return smallestOf(
    Array.from(side.shapesOf(node).values(), (shape) => smallestObject(side, shape)),
  );
}

export function smallestNonNull(side: Side, node: FormNode): ValueSample | undefined {
  if (isUnion(node)) {
    return smallestOf(
      alternativesOf(side.schema, node).nodes.map((branch) => smallestNonNull(side, branch)),
    );
  }
  if (node.form === "empty") return scalarSample(0);
  if (node.form === "type" || node.form === "enum") return side.smallestScalar(node);
  return side.containers.get(node);
}

export function smallestValue(side: Side, start: SchemaNode): ValueSample | undefined {
  const { node, nullSource } = side.resolve(start);
  return smallestOf([smallestNonNull(side, node), nullSource && scalarSample(null)]);
}

export function listLengths({ checks }: ElementsNode): { min: number; max: number } {
  return { min: checks?.minElements ?? 0, max: checks?.maxElements ?? Infinity };
}

/** The shortest list with at least that many items. `first` must be a value of its items. */
export function shortestList(
  side: Side,
  list: ElementsNode,
  atLeast: number,
  first?: ValueSample,
): ValueSample | undefined {
  const { min, max } = listLengths(list);
  const count = Math.max(atLeast, min);
  if (count === 0) return listSample([]);
  const smallest = smallestValue(side, list.elements);
  if (!smallest || count > max) return undefined;
  if (count === 1 || !list.checks?.uniqueElements) {
    return listSample([first ?? smallest], smallest, count - 1);
  }
  const { samples, complete } = variedValues(side, list.elements, Math.min(count, mostVaried));
  const others = samples.filter((other) => !first || areDifferent(first, other));
  const items = (first ? [first, ...others] : others).slice(0, count);
  if (items.length === count) return listSample(items);
  return complete ? undefined : unknownSample;
}

function areDifferent(left: ValueSample, right: ValueSample): boolean {
  return !isBuildable(left) || !isBuildable(right) || textOf(left) !== textOf(right);
}

export interface ObjectWishes {
  readonly atLeast?: number;
  /** A member to include. Its value must fit the shape. */
  readonly member?: readonly [key: string, value: ValueSample];
  readonly without?: string;
}

/** The smallest object of a shape that meets the wishes. */
export function smallestObject(
  side: Side,
  shape: ObjectShape,
  { atLeast = 0, member, without }: ObjectWishes = {},
): ValueSample | undefined {
  const required = requiredMembers(side, shape);
  if (!required || (without !== undefined && shape.required.has(without))) return undefined;
  const chosen = new Map(member ? [member] : []);
  let filled = shape.required.size + (member && !shape.required.has(member[0]) ? 1 : 0);
  const count = Math.max(atLeast, shape.minKeys, filled);
  if (count > shape.maxKeys) return undefined;

  const isUsed = (key: string): boolean => chosen.has(key) || key === without;
  for (const [key, value] of count > filled ? optionalValues(side, shape) : []) {
    if (filled === count) break;
    if (isUsed(key)) continue;
    chosen.set(key, value);
    filled++;
  }
  const padding = shape.rest && smallestValue(side, shape.rest);
  if (filled < count && !padding) return undefined;

  let measure = required.measureWithout(member?.[0]);
  for (const value of chosen.values()) measure = withPart(measure, value);
  return {
    ...(padding ? withPart(measure, padding, count - filled) : measure),
    build() {
      const members = new Map([...required.samples, ...chosen]);
      const fresh = freshKeys((key) => isUsed(key) || declaredMember(shape, key) !== undefined);
      while (padding && members.size < count) members.set(fresh.next().value, padding);
      return Object.fromEntries(Array.from(members, ([key, value]) => [key, value.build()]));
    },
  };
}

function requiredMembers(side: Side, shape: ObjectShape): MemberSamples | undefined {
  if (!side.requiredMembers.has(shape)) {
    const samples = new Map<string, ValueSample>();
    for (const [key, node] of shape.required) {
      const value = smallestValue(side, node);
      if (value) samples.set(key, value);
    }
    const isComplete = samples.size === shape.required.size;
    side.requiredMembers.set(shape, isComplete ? measuredMembers(samples) : undefined);
  }
  return side.requiredMembers.get(shape);
}

function optionalValues(side: Side, shape: ObjectShape): (readonly [string, ValueSample])[] {
  return [...shape.optional]
    .flatMap(([key, node]) => {
      const value = smallestValue(side, node);
      return value ? [[key, value] as const] : [];
    })
    .sort(([, left], [, right]) => compareSamples(left, right));
}

/** What a key holds in the objects of a shape that has some, unless none of them has that key. */
export function possibleMember(
  side: Side,
  shape: ObjectShape,
  key: string,
): SchemaNode | undefined {
  const node = declaredMember(shape, key) ?? shape.rest;
  const hasRoom = shape.required.has(key) || shape.required.size < shape.maxKeys;
  return node && hasRoom && smallestValue(side, node) ? node : undefined;
}

const mostVaried = 10_001;
const deepestVariation = 3;

interface Varied {
  readonly samples: ValueSample[];
  /** Whether the node has no other values. */
  readonly complete: boolean;
}

/** Different values of a node, for a list with unique items: `count` or more, if they are found. */
function variedValues(side: Side, start: SchemaNode, count: number, depth = 0): Varied {
  const { node, nullSource } = side.resolve(start);
  if (node.form === "empty") {
    return { samples: Array.from({ length: count }, (_, at) => scalarSample(at)), complete: false };
  }
  const nulls = nullSource ? [scalarSample(null)] : [];
  if (node.form === "type" || node.form === "enum") {
    const { take, listable } = side.scalarsOf(node);
    const samples = take(count).map(scalarSample);
    return { samples: [...samples, ...nulls], complete: listable && samples.length < count };
  }
  const smallest = side.containers.get(node);
  if (!smallest) return { samples: nulls, complete: true };
  const vary = (part: SchemaNode): ValueSample[] =>
    depth < deepestVariation ? variedValues(side, part, count, depth + 1).samples : [];
  const byText = new Map<string, ValueSample>();
  for (const sample of variations(side, node, vary)) {
    if (sample && isBuildable(sample)) byText.set(textOf(sample), sample);
    if (byText.size >= count) break;
  }
  return { samples: [...byText.values(), ...nulls], complete: false };
}

/** The smallest values of a container, with one part changed at a time. */
function* variations(
  side: Side,
  node: FormNode,
  vary: (part: SchemaNode) => ValueSample[],
): Generator<ValueSample | undefined> {
  yield side.containers.get(node);
  if (node.form === "elements") {
    // Unique items inside unique items would start this search again, without end.
    if (node.checks?.uniqueElements && listLengths(node).min > 1) return;
    for (const item of vary(node.elements)) yield shortestList(side, node, 1, item);
  }
  for (const shape of isObjectNode(node) ? side.shapesOf(node).values() : []) {
    const undeclared = freshKeys((key) => declaredMember(shape, key) !== undefined).next().value;
    for (const key of [...keysOfShape(shape), undeclared]) {
      const part = possibleMember(side, shape, key);
      for (const value of part ? vary(part) : []) {
        yield smallestObject(side, shape, { member: [key, value] });
      }
    }
  }
}

/** The same for equal values, whatever the order of their keys. */
function textOf({ build }: ValueSample): string {
  return writeJson(build(), true);
}
