import type {
  DiscriminatorNode,
  Extent,
  JsonObject,
  PropertiesNode,
  RefNode,
  SchemaNode,
} from "@jtdkit/core";
import { type Choices, chance, type Draw, listOf, oneOf } from "./choices.js";
import { drawHinted } from "./hints/hints.js";
import { fits, type Member, type Plan, type Variant } from "./plan.js";
import { drawOtherText, drawScalar, drawText } from "./scalars.js";

/** Where in a value the next part goes. */
export interface Place {
  readonly plan: Plan;
  /** How many more values may be added beyond what the schema requires. Shared by the whole value. */
  readonly budget: { left: number };
  readonly depth: number;
}

const budgetPerValue = 150;
/** Keeps recursive values well within the 64 levels that some JSON parsers allow. */
export const maxOptionalDepth = 32;
const scalarExtent: Extent = { depth: 0, size: 1 };

export function validValues(plan: Plan): Draw {
  return (choices) => drawValid(choices, rootPlace(plan), plan.root);
}

export function rootPlace(plan: Plan): Place {
  return { plan, budget: { left: budgetPerValue }, depth: 0 };
}

export function inside({ plan, budget, depth }: Place): Place {
  return { plan, budget, depth: depth + 1 };
}

function drawValid(choices: Choices, place: Place, start: SchemaNode): unknown {
  const { node, nullable } = place.plan.resolve(start);
  if (!nullable) return drawNonNull(choices, place, node);
  const extent = place.plan.smallestNonNull.get(node);
  // A scalar takes no more room than null does.
  const present = extent?.depth === 0 ? chance(choices, 0.75) : grows(choices, place, extent, 0.75);
  return present ? drawNonNull(choices, place, node) : null;
}

/** Decides on a part that could be left out, and pays for its smallest value in advance. */
function grows(choices: Choices, place: Place, extent: Extent | undefined, odds: number): boolean {
  if (!chance(choices, odds) || !hasRoom(place) || !fits(extent, place.depth)) return false;
  place.budget.left -= extent.size;
  return true;
}

function hasRoom({ budget, depth }: Place): boolean {
  return budget.left > 0 && depth <= maxOptionalDepth;
}

function drawNonNull(choices: Choices, place: Place, node: Exclude<SchemaNode, RefNode>): unknown {
  switch (node.form) {
    case "empty":
      return drawAnything(choices, place);
    case "type":
      return drawHinted(choices, node) ?? drawScalar(choices, node.type);
    case "enum":
      return oneOf(choices, node.values);
    case "elements":
      return drawItems(choices, place, node.elements);
    case "values":
      return drawMap(choices, place, node.values);
    case "properties":
      return drawObject(choices, place, node);
    case "discriminator": {
      const variant = drawVariant(choices, place, node);
      return drawObject(choices, place, variant.node, variant);
    }
  }
}

const anything: SchemaNode = { form: "empty", pointer: "", nullable: false, metadata: {} };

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

export function drawItems(choices: Choices, place: Place, item: SchemaNode): unknown[] {
  const within = inside(place);
  return listOf(choices, another(within, item), (part) => drawValid(part, within, item));
}

export function drawMap(choices: Choices, place: Place, item: SchemaNode): JsonObject {
  return drawEntries(choices, place, item, drawText, {});
}

function drawEntries(
  choices: Choices,
  place: Place,
  item: SchemaNode,
  drawKey: Draw<string>,
  object: JsonObject,
): JsonObject {
  const within = inside(place);
  listOf(choices, another(within, item), (part) =>
    setMember(object, drawKey(part.part(0)), drawValid(part.part(1), within, item)),
  );
  return object;
}

function another(place: Place, item: SchemaNode): Draw<boolean> {
  const extent = item === anything ? scalarExtent : place.plan.smallest.get(item);
  return (choices) => grows(choices, place, extent, 0.7);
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
  for (let turn = 0; turn < members.length; turn++) {
    const index = (first + turn) % members.length;
    const [, member] = members[index] as Member;
    const part = choices.part(index);
    if (
      index < node.required.size ||
      grows(part, within, place.plan.smallest.get(member), density)
    ) {
      values[index] = drawValid(part, within, member);
    }
  }

  const object: JsonObject = {};
  // Decoders that stream tend to expect the tag first, so at times it comes last.
  if (variant && !chance(choices, 0.2)) setMember(object, variant.tag, variant.name);
  members.forEach(([key], index) => {
    if (values[index] !== undefined) setMember(object, key, values[index]);
  });
  if (variant) setMember(object, variant.tag, variant.name);
  if (!node.additional || !chance(choices, 0.5)) return object;
  const drawKey: Draw<string> = (part) => drawUndeclaredKey(part, place, node, variant);
  return drawEntries(choices.part(members.length), place, anything, drawKey, object);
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
