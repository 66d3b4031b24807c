import {
  type Checks,
  type Extent,
  failedChecks,
  isUnion,
  type JsonObject,
  type PropertiesNode,
  type RefNode,
  type SchemaNode,
  safeRegExp,
  writeJson,
} from "@jtdkit/core";
import {
  addsForcedPart,
  addsOptionalPart,
  type DrawContext,
  hasRoom,
  inside,
  rootContext,
} from "./context.js";
import {
  type FuzzPlan,
  fits,
  type InhabitedBranch,
  type InhabitedVariant,
  type PropertyEntry,
} from "./plan.js";
import { type Choices, chance, type Draw, drawList, oneOf } from "./random/choices.js";
import { checksUnmet, search } from "./random/search.js";
import { drawTyped } from "./scalars/checked-scalars.js";
import { drawOtherText, drawScalar, drawText } from "./scalars/scalars.js";

const scalarExtent: Extent = { depth: 0, size: 1 };

export function validValues(plan: FuzzPlan): Draw {
  return (choices) => drawValid(choices, rootContext(plan), plan.root);
}

function drawValid(choices: Choices, context: DrawContext, start: SchemaNode): unknown {
  const { node, nullable } = context.plan.resolve(start);
  if (!nullable) return drawNonNull(choices, context, node);
  const extent = context.plan.smallestNonNull.get(node);
  // A scalar takes no more room than null does.
  const present =
    extent?.depth === 0 ? chance(choices, 0.75) : addsOptionalPart(choices, context, extent, 0.75);
  return present ? drawNonNull(choices, context, node) : null;
}

function drawNonNull(
  choices: Choices,
  context: DrawContext,
  node: Exclude<SchemaNode, RefNode>,
): unknown {
  switch (node.form) {
    case "empty":
      if (!isUnion(node)) return drawAnything(choices, context);
      return drawNonNull(
        choices,
        context,
        drawBranch(choices, context, context.plan.branchesOf(node)).node,
      );
    case "type":
      return drawTyped(choices, context.plan, node);
    case "enum":
      return oneOf(choices, node.values);
    case "elements":
      return drawItems(choices, context, node.elements, node);
    case "values":
      return drawMap(choices, context, node.values, node);
    case "properties":
      return assertKeyCount(node, drawObject(choices, context, node));
    case "discriminator": {
      const variant = drawBranch(choices, context, context.plan.variantsOf(node));
      return assertKeyCount(variant.node, drawObject(choices, context, variant.node, variant));
    }
  }
}

const anything: SchemaNode = { form: "empty", pointer: "", nullable: false, metadata: {} };

/** `drawObject` comes as near to the bounds on its keys as the declared ones allow. */
function assertKeyCount(node: PropertiesNode, object: JsonObject): JsonObject {
  if (node.checks && failedChecks(node.checks, object, { regExp: safeRegExp }).length > 0)
    throw checksUnmet(node);
  return object;
}

function drawAnything(choices: Choices, context: DrawContext): unknown {
  const kind = oneOf(choices, anyKinds);
  if (kind === "null" || !hasRoom(context)) return null;
  if (kind === "array") return drawItems(choices, context, anything);
  return kind === "object" ? drawMap(choices, context, anything) : drawScalar(choices, kind);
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
  context: DrawContext,
  item: SchemaNode,
  owner: SchemaNode = anything,
): unknown[] {
  const within = inside(context);
  const items: unknown[] = [];
  const seen = new Set<string>();
  const isNew = (value: unknown): boolean => seen.size < seen.add(writeJson(value, true)).size;
  const drawAnew: Draw = (part) => {
    // Without room, every value would be the same smallest one.
    within.budget.left = Math.max(within.budget.left, 1);
    return drawValid(part, within, item);
  };
  drawList(
    choices,
    wantsAnotherItem(within, item, owner, () => items.length),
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
  context: DrawContext,
  item: SchemaNode,
  owner: SchemaNode = anything,
): JsonObject {
  return drawEntries(choices, context, item, owner, drawText, {});
}

function drawEntries(
  choices: Choices,
  context: DrawContext,
  item: SchemaNode,
  owner: SchemaNode,
  drawKey: Draw<string>,
  object: JsonObject,
): JsonObject {
  const within = inside(context);
  let count = Object.keys(object).length;
  drawList(
    choices,
    wantsAnotherItem(within, item, owner, () => count),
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

function wantsAnotherItem(
  context: DrawContext,
  item: SchemaNode,
  owner: SchemaNode,
  count: () => number,
): Draw<boolean> {
  const extent = item === anything ? scalarExtent : context.plan.smallest.get(item);
  const [min, max] = countsOf(owner.checks);
  return (choices) =>
    count() < min
      ? addsForcedPart(context, owner, extent)
      : count() < max && addsOptionalPart(choices, context, extent, 0.7);
}

function countsOf(checks: Checks = {}): [min: number, max: number] {
  return [
    checks.minElements ?? checks.minValues ?? checks.minProperties ?? 0,
    checks.maxElements ?? checks.maxValues ?? checks.maxProperties ?? Infinity,
  ];
}

/** One of some variants or branches. Without room it is the shallowest, so that recursion ends. */
export function drawBranch<Branch extends InhabitedBranch>(
  choices: Choices,
  context: DrawContext,
  branches: readonly Branch[],
): Branch {
  const shallowest = branches[0] as Branch;
  const branch = oneOf(choices, branches);
  const extra = branch.extent.size - shallowest.extent.size;
  const isNoLarger = extra <= 0 && branch.extent.depth === shallowest.extent.depth;
  if (!isNoLarger && !(hasRoom(context) && fits(branch.extent, context.depth))) return shallowest;
  context.budget.left -= Math.max(0, extra);
  return branch;
}

export function drawObject(
  choices: Choices,
  context: DrawContext,
  node: PropertiesNode,
  variant?: InhabitedVariant,
): JsonObject {
  const members = context.plan.membersOf(node);
  const within = inside(context);
  const values = new Array<unknown>(members.length);
  // Starting anywhere gives the last members as fair a share of the budget as the first.
  const first = choices.pick(members.length || 1);
  const density = oneOf(choices, [0.5, 0.5, 0.1, 1]);
  const [min, max] = countsOf(node.checks);
  let count = node.required.size + (variant ? 1 : 0);
  for (let turn = 0; turn < members.length; turn++) {
    const index = (first + turn) % members.length;
    const [, member] = members[index] as PropertyEntry;
    const part = choices.part(index);
    if (index >= node.required.size) {
      if (
        count >= max ||
        !addsOptionalPart(part, within, context.plan.smallest.get(member), density)
      )
        continue;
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
  const drawKey: Draw<string> = (part) => drawUndeclaredKey(part, context, node, variant);
  return drawEntries(choices.part(members.length), context, anything, node, drawKey, object);
}

/** Fills in optional members for `minProperties`, the shallowest first, so that recursion ends. */
function addMembers(
  choices: Choices,
  within: DrawContext,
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
    addsForcedPart(within, node, extent);
    values[index] = drawValid(choices.part(index), within, member);
  }
}

export function drawUndeclaredKey(
  choices: Choices,
  { plan }: DrawContext,
  node: PropertiesNode,
  variant?: InhabitedVariant,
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
