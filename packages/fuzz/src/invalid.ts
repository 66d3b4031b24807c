import {
  type DiscriminatorNode,
  failure,
  integerRanges,
  isIntegerType,
  type JsonObject,
  type PropertiesNode,
  type RefNode,
  type SchemaNode,
  type Type,
} from "@jtdkit/core";
import { type Choices, type Draw, mostlySmall, oneOf } from "./choices.js";
import { fits, type Plan, type Variant } from "./plan.js";
import { drawOtherText, drawText } from "./scalars.js";
import { drawNearTimestamp } from "./timestamps.js";
import {
  drawItems,
  drawMap,
  drawObject,
  drawUndeclaredKey,
  drawVariant,
  inside,
  maxOptionalDepth,
  type Place,
  rootPlace,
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
  return (choices) => {
    const targetDepth = choices.pick(maxOptionalDepth, mostlySmall);
    return drawInvalid(choices.part(0), { ...rootPlace(plan), targetDepth }, plan.root);
  };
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
      return { here: scalarMistakes(node.type) };
    case "enum":
      return { here: [(part) => drawUnlisted(part, node.values)] };
    case "elements":
      return {
        within: spoiling(aim, node.elements, (item, part) => {
          const items = drawItems(part, aim, node.elements);
          return items.toSpliced(part.pick(items.length + 1), 0, item);
        }),
      };
    case "values":
      return {
        within: spoiling(aim, node.values, (value, part) =>
          setMember(drawMap(part.part(0), aim, node.values), drawText(part.part(1)), value),
        ),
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

function scalarMistakes(type: Type): Draw[] {
  if (type === "timestamp") return [drawNearTimestamp];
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
