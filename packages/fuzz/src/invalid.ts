import {
  type DiscriminatorNode,
  type ElementsNode,
  failure,
  int64Ranges,
  integerRanges,
  isIntegerType,
  type JsonObject,
  type PropertiesNode,
  type RefNode,
  type SchemaNode,
  type TypeNode,
  validate,
} from "@jtdkit/core";
import { brokenChecks } from "./broken-checks.js";
import { drawLikely } from "./checked-scalars.js";
import { type Choices, type Draw, mostlySmall, oneOf } from "./choices.js";
import { inside, maxOptionalDepth, type Place, rootPlace } from "./place.js";
import { fits, type Plan, type Variant } from "./plan.js";
import { drawOtherText, drawText } from "./scalars.js";
import { search } from "./search.js";
import { drawNearTimestamp } from "./timestamps.js";
import {
  drawItems,
  drawMap,
  drawObject,
  drawUndeclaredKey,
  drawVariant,
  setMember,
} from "./valid.js";

/** The ways to get a value wrong: at the value itself, or within one of its parts. */
interface Mistakes {
  readonly here?: readonly Draw[];
  readonly within?: readonly Draw[];
}

/** A place, and how deep the mistake should lie if the schema goes that far. */
interface Aim extends Place {
  readonly targetDepth: number;
}

export function invalidValues(plan: Plan): Draw {
  if (plan.resolve(plan.root).node.form === "empty") {
    const message = "The schema accepts every value, so there is no invalid one.";
    throw failure("no-invalid-value", message, { pointer: plan.root.pointer });
  }
  const draw: Draw = (choices) => {
    const targetDepth = choices.pick(maxOptionalDepth, mostlySmall);
    return drawInvalid(choices.part(0), { ...rootPlace(plan), targetDepth }, plan.root);
  };
  const { json, extensions } = plan.schema;
  if (!extensions.includes("x:checks")) return draw;
  // A mistake may break a check as well, and a value that was meant to break one may pass.
  const hasOneMistake = (value: unknown): boolean =>
    validate(json, value, { ref: plan.ref, extensions, maxErrors: 2 }).length === 1;
  return (choices) => search(choices, plan.root, draw, hasOneMistake);
}

function drawInvalid(choices: Choices, aim: Aim, start: SchemaNode): unknown {
  const { node, nullable } = aim.plan.resolve(start);
  const { here = [], within = [] } = fits(aim.plan.smallestNonNull.get(node), aim.depth)
    ? mistakesOf(choices.part(0), aim, node)
    : {};
  if (aim.depth < aim.targetDepth && within.length > 0)
    return oneOf(choices, within)(choices.part(1));
  const wrongType: Draw = (part) => drawOtherKind(part, kindOf(node));
  return oneOf(choices, [wrongType, ...here, ...(nullable ? [] : [() => null])])(choices.part(1));
}

function mistakesOf(choices: Choices, aim: Aim, node: Exclude<SchemaNode, RefNode>): Mistakes {
  switch (node.form) {
    case "empty":
      return {};
    case "type":
      return { here: [...scalarMistakes(aim, node), ...breaking(node, drawLikely)] };
    case "enum":
      return { here: [(part) => drawUnlisted(part, node.values)] };
    case "elements":
      return {
        here: [
          ...breaking(node, (part, broken) => drawItems(part, aim, node.elements, broken)),
          ...(node.checks?.uniqueElements
            ? [(part: Choices) => drawRepeating(part, aim, node)]
            : []),
        ],
        within: spoiling(aim, node.elements, (item, part) => {
          const items = drawItems(part, aim, node.elements, node);
          const replaced = items.length === node.checks?.maxElements ? 1 : 0;
          return items.toSpliced(part.pick(items.length + 1 - replaced), replaced, item);
        }),
      };
    case "values":
      return {
        here: breaking(node, (part, broken) => drawMap(part, aim, node.values, broken)),
        within: spoiling(aim, node.values, (value, part) => {
          const map = drawMap(part.part(0), aim, node.values, node);
          const [replaced] = node.checks ? Object.keys(map) : [];
          return setMember(map, replaced ?? drawText(part.part(1)), value);
        }),
      };
    case "properties":
      return objectMistakes(aim, node);
    case "discriminator":
      return unionMistakes(aim, node, drawVariant(choices, aim, node));
  }
}

/** The way to put a wrong `child` into a container that is otherwise right, if there is one. */
function spoiling(
  aim: Aim,
  child: SchemaNode,
  enclose: (value: unknown, choices: Choices) => unknown,
): Draw[] {
  const { plan, depth, targetDepth } = aim;
  if (plan.resolve(child).node.form === "empty" || !fits(plan.smallest.get(child), depth + 1))
    return [];
  return [
    (choices) => {
      const wrong = drawInvalid(choices.part(0), { ...inside(aim), targetDepth }, child);
      return enclose(wrong, choices.part(1));
    },
  ];
}

/** A way to fail each of a node's checks, by drawing for a node that asks for the opposite. */
function breaking<Node extends SchemaNode>(
  node: Node,
  draw: (choices: Choices, broken: Node) => unknown,
): Draw[] {
  return brokenChecks(node.checks).map((checks) => (choices) => draw(choices, { ...node, checks }));
}

function drawRepeating(choices: Choices, aim: Aim, node: ElementsNode): unknown[] {
  const items = drawItems(choices, aim, node.elements, node);
  const kept = items.length === node.checks?.maxElements ? items.slice(0, -1) : items;
  return [...kept, ...structuredClone(kept.slice(0, 1))];
}

function scalarMistakes({ plan }: Aim, { type, int64 }: TypeNode): Draw[] {
  if (type === "timestamp") {
    const noLeap = plan.schema.extensions.includes("no-leap-seconds");
    return noLeap ? [drawNearTimestamp, () => "2016-12-31T23:59:60Z"] : [drawNearTimestamp];
  }
  if (int64) {
    const outside = [int64Ranges[int64][1] + 1n, int64Ranges[int64][0] - 1n];
    const wrong =
      type === "string" ? [...outside.map(String), "", "01", "+1", "-0", "1.0"] : [...outside, 0.5];
    return [(choices) => oneOf<unknown>(choices, wrong)];
  }
  if (!isIntegerType(type)) return [];
  const [min, max] = integerRanges[type];
  return [
    (choices) => oneOf(choices, [max + 1, min - 1]),
    (choices) => oneOf(choices, [0.5, 1.001, min + 0.5, max - 0.5]),
  ];
}

function objectMistakes(aim: Aim, node: PropertiesNode, variant?: Variant): Required<Mistakes> {
  const drawRight: Draw<JsonObject> = (choices) => drawObject(choices.part(0), aim, node, variant);
  const missingKey: Draw = (choices) =>
    without(drawRight(choices), oneOf(choices, [...node.required.keys()]));
  const undeclaredKey: Draw = (choices) => {
    const key = drawUndeclaredKey(choices.part(1), aim, node, variant);
    return setMember(drawRight(choices), key, oneOf(choices, [null, 0, ""]));
  };
  return {
    here: [
      ...(node.required.size > 0 ? [missingKey] : []),
      ...(node.additional ? [] : [undeclaredKey]),
      ...breaking(node, (choices, broken) => drawObject(choices, aim, broken, variant)),
    ],
    within: aim.plan
      .membersOf(node)
      .flatMap(([key, member]) =>
        spoiling(aim, member, (value, choices) => setMember(drawRight(choices), key, value)),
      ),
  };
}

function unionMistakes(aim: Aim, union: DiscriminatorNode, variant: Variant): Mistakes {
  const drawRight: Draw<JsonObject> = (choices) =>
    drawObject(choices.part(0), aim, variant.node, variant);
  const tagged =
    (drawTag: Draw): Draw =>
    (choices) =>
      setMember(drawRight(choices), union.tag, drawTag(choices.part(1)));
  const { here, within } = objectMistakes(aim, variant.node, variant);
  const tagMistakes: Draw[] = [
    (choices) => without(drawRight(choices), union.tag),
    tagged((choices) => oneOf(choices, [null, 0, true, [variant.name], {}])),
    tagged((choices) => drawUnlisted(choices, [...union.mapping.keys()])),
  ];
  return { here: [...tagMistakes, ...here], within };
}

function drawUnlisted(choices: Choices, listed: readonly string[]): string {
  return drawOtherText(choices, listed, (text) => listed.includes(text));
}

function without(object: JsonObject, key: string): JsonObject {
  delete object[key];
  return object;
}

type Kind = "boolean" | "number" | "string" | "array" | "object";

function kindOf(node: SchemaNode): Kind {
  if (node.form === "enum") return "string";
  if (node.form === "elements") return "array";
  if (node.form !== "type") return "object";
  if (node.type === "timestamp") return "string";
  return node.type === "boolean" || node.type === "string" ? node.type : "number";
}

/** The values that a lenient decoder is most likely to coerce. */
function drawOtherKind(choices: Choices, kind: Kind): unknown {
  const examples: Record<Kind, unknown[]> = {
    boolean: [false, true],
    number: [0, 1, 1.5],
    string: ["", "1", "true"],
    array: [[]],
    object: [{}],
  };
  const others = Object.entries(examples).filter(([other]) => other !== kind);
  return oneOf(choices, oneOf(choices, others)[1]);
}
