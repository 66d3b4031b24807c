import {
  type Checks,
  type DiscriminatorNode,
  type Extent,
  failedChecks,
  type JsonObject,
  type PropertiesNode,
  type RefNode,
  type SchemaNode,
  safeRegExp,
  writeJson,
} from "@jtdkit/core";
import { drawTyped } from "./checked-scalars.js";
import { type Choices, chance, type Draw, listOf, oneOf } from "./choices.js";
import { forces, grows, hasRoom, inside, type Place, rootPlace } from "./place.js";
import { fits, type Member, type Plan, type Variant } from "./plan.js";
import { drawOtherText, drawScalar, drawText } from "./scalars.js";
import { checksUnmet, search } from "./search.js";

const scalarExtent: Extent = { depth: 0, size: 1 };

export function validValues(plan: Plan): Draw {
  return (choices) => drawValid(choices, rootPlace(plan), plan.root);
}

function drawValid(choices: Choices, place: Place, start: SchemaNode): unknown {
  const { node, nullable } = place.plan.resolve(start);
  if (!nullable) return drawNonNull(choices, place, node);
  const extent = place.plan.smallestNonNull.get(node);
  // A scalar takes no more room than null does.
  const present = extent?.depth === 0 ? chance(choices, 0.75) : grows(choices, place, extent, 0.75);
  return present ? drawNonNull(choices, place, node) : null;
}

function drawNonNull(choices: Choices, place: Place, node: Exclude<SchemaNode, RefNode>): unknown {
  switch (node.form) {
    case "empty":
      return drawAnything(choices, place);
    case "type":
      return drawTyped(choices, place.plan, node);
    case "enum":
      return oneOf(choices, node.values);
    case "elements":
      return drawItems(choices, place, node.elements, node);
    case "values":
      return drawMap(choices, place, node.values, node);
    case "properties":
      return counted(node, drawObject(choices, place, node));
    case "discriminator": {
      const variant = drawVariant(choices, place, node);
      return counted(variant.node, drawObject(choices, place, variant.node, variant));
    }
  }
}

const anything: SchemaNode = { form: "empty", pointer: "", nullable: false, metadata: {} };

/** `drawObject` comes as near to the bounds on its keys as the declared ones allow. */
function counted(node: PropertiesNode, object: JsonObject): JsonObject {
  if (node.checks && failedChecks(node.checks, object, { regExp: safeRegExp }).length > 0)
    throw checksUnmet(node);
  return object;
}

function drawAnything(choices: Choices, place: Place): unknown {
  const kind = oneOf(choices, anyKinds);
  if (kind === "null" || !hasRoom(place)) return null;
  if (kind === "array") return drawItems(choices, place, anything);
  return kind === "object" ? drawMap(choices, place, anything) : drawScalar(choices, kind);
}

const anyKinds = [
  "null",
  "boolean",
  "int32",
  "float64",
  "string",
  "string",
  "array",
  "object",
] as const;

/** `owner` is the node whose checks the list keeps. */
export function drawItems(
  choices: Choices,
  place: Place,
  item: SchemaNode,
  owner: SchemaNode = anything,
): unknown[] {
  const within = inside(place);
  const items: unknown[] = [];
  const seen = new Set<string>();
  const isNew = (value: unknown): boolean => seen.size < seen.add(writeJson(value, true)).size;
  const drawAnew: Draw = (part) => {
    // Without room, every value would be the same smallest one.
    within.budget.left = Math.max(within.budget.left, 1);
    return drawValid(part, within, item);
  };
  listOf(
    choices,
    another(within, item, owner, () => items.length),
    (part) => {
      const value = drawValid(part, within, item);
      if (!owner.checks?.uniqueElements || isNew(value)) items.push(value);
      else if (items.length < countsOf(owner.checks)[0])
        items.push(search(part, owner, drawAnew, isNew));
    },
  );
  return items;
}

export function drawMap(
  choices: Choices,
  place: Place,
  item: SchemaNode,
  owner: SchemaNode = anything,
): JsonObject {
  return drawEntries(choices, place, item, owner, drawText, {});
}

function drawEntries(
  choices: Choices,
  place: Place,
  item: SchemaNode,
  owner: SchemaNode,
  drawKey: Draw<string>,
  object: JsonObject,
): JsonObject {
  const within = inside(place);
  let count = Object.keys(object).length;
  listOf(
    choices,
    another(within, item, owner, () => count),
    (part) => {
      const drawNewKey = () =>
        search(part.part(0), owner, drawKey, (key) => !Object.hasOwn(object, key));
      setMember(
        object,
        owner.checks ? drawNewKey() : drawKey(part.part(0)),
        drawValid(part.part(1), within, item),
      );
      count++;
    },
  );
  return object;
}

function another(
  place: Place,
  item: SchemaNode,
  owner: SchemaNode,
  count: () => number,
): Draw<boolean> {
  const extent = item === anything ? scalarExtent : place.plan.smallest.get(item);
  const [min, max] = countsOf(owner.checks);
  return (choices) =>
    count() < min
      ? forces(place, owner, extent)
      : count() < max && grows(choices, place, extent, 0.7);
}

function countsOf(checks: Checks = {}): [min: number, max: number] {
  return [
    checks.minElements ?? checks.minValues ?? checks.minProperties ?? 0,
    checks.maxElements ?? checks.maxValues ?? checks.maxProperties ?? Infinity,
  ];
}

/** Without room, the shallowest variant, so that recursion ends. */
export function drawVariant(choices: Choices, place: Place, union: DiscriminatorNode): Variant {
  const variants = place.plan.variantsOf(union);
  const shallowest = variants[0] as Variant;
  const variant = oneOf(choices, variants);
  const extra = variant.extent.size - shallowest.extent.size;
  const isNoLarger = extra <= 0 && variant.extent.depth === shallowest.extent.depth;
  if (!isNoLarger && !(hasRoom(place) && fits(variant.extent, place.depth))) return shallowest;
  place.budget.left -= Math.max(0, extra);
  return variant;
}

export function drawObject(
  choices: Choices,
  place: Place,
  node: PropertiesNode,
  variant?: Variant,
): JsonObject {
  const members = place.plan.membersOf(node);
  const within = inside(place);
  const values = new Array<unknown>(members.length);
  // Starting anywhere gives the last members as fair a share of the budget as the first.
  const first = choices.pick(members.length || 1);
  const density = oneOf(choices, [0.5, 0.5, 0.1, 1]);
  const [min, max] = countsOf(node.checks);
  let count = node.required.size + (variant ? 1 : 0);
  for (let turn = 0; turn < members.length; turn++) {
    const index = (first + turn) % members.length;
    const [, member] = members[index] as Member;
    const part = choices.part(index);
    if (index >= node.required.size) {
      if (count >= max || !grows(part, within, place.plan.smallest.get(member), density)) continue;
      count++;
    }
    values[index] = drawValid(part, within, member);
  }
  if (count < min) addMembers(choices, within, node, values, min - count);

  const object: JsonObject = {};
  // Decoders that stream tend to expect the tag first, so at times it comes last.
  if (variant && !chance(choices, 0.2)) setMember(object, variant.tag, variant.name);
  members.forEach(([key], index) => {
    if (values[index] !== undefined) setMember(object, key, values[index]);
  });
  if (variant) setMember(object, variant.tag, variant.name);
  if (!node.additional || !(chance(choices, 0.5) || count < min)) return object;
  const drawKey: Draw<string> = (part) => drawUndeclaredKey(part, place, node, variant);
  return drawEntries(choices.part(members.length), place, anything, node, drawKey, object);
}

/** Fills in optional members for `minProperties`, the shallowest first, so that recursion ends. */
function addMembers(
  choices: Choices,
  within: Place,
  node: PropertiesNode,
  values: unknown[],
  wanted: number,
): void {
  const absent = within.plan.membersOf(node).flatMap(([, member], index) => {
    const extent = within.plan.smallest.get(member);
    const affordable = extent && (hasRoom(within) || !node.additional);
    return affordable && values[index] === undefined ? { member, index, extent } : [];
  });
  absent.sort((left, right) => left.extent.depth - right.extent.depth);
  for (const { member, index, extent } of absent.slice(0, wanted)) {
    forces(within, node, extent);
    values[index] = drawValid(choices.part(index), within, member);
  }
}

export function drawUndeclaredKey(
  choices: Choices,
  { plan }: Place,
  node: PropertiesNode,
  variant?: Variant,
): string {
  return drawOtherText(
    choices,
    plan.membersOf(node).map(([key]) => key),
    (key) => key === variant?.tag || node.required.has(key) || node.optional.has(key),
  );
}

/** As an assignment, but `__proto__` is an ordinary key. */
export function setMember(object: JsonObject, key: string, value: unknown): JsonObject {
  if (key === "__proto__") {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    return Object.defineProperty(object, key, descriptor);
  }
  object[key] = value;
  return object;
}
