import {
  type DiagnosticError,
  type DiscriminatorNode,
  type ElementsNode,
  failure,
  int64Ranges,
  integerRanges,
  isIntegerType,
  isUnion,
  type JsonKind,
  type JsonObject,
  kindsOf,
  type PropertiesNode,
  type RefNode,
  type SchemaNode,
  type TypeNode,
  validate,
} from "@jtdkit/core";
import { brokenChecks } from "./broken-checks.js";
import { type DrawContext, inside, maxOptionalDepth, rootContext } from "./context.js";
import { type FuzzPlan, fits, type InhabitedVariant } from "./plan.js";
import { type Choices, type Draw, mostlySmall, oneOf } from "./random/choices.js";
import { checksUnmet, search } from "./random/search.js";
import { drawLikely } from "./scalars/checked-scalars.js";
import { drawOtherText, drawText } from "./scalars/scalars.js";
import { drawNearTimestamp } from "./scalars/timestamps.js";
import {
  drawBranch,
  drawItems,
  drawMap,
  drawObject,
  drawUndeclaredKey,
  setMember,
} from "./valid.js";

/** The ways to get a value wrong: at the value itself, or within one of its parts. */
interface Mistakes {
  readonly here?: readonly Draw[];
  readonly within?: readonly Draw[];
}

/** Adds how deep the mistake should lie if the schema goes that far. */
interface MistakeContext extends DrawContext {
  readonly targetDepth: number;
}

export function invalidValues(plan: FuzzPlan): Draw {
  const noInvalidValue = (message: string): DiagnosticError =>
    failure("no-invalid-value", message, { pointer: plan.root.pointer });
  if (plan.acceptsAnything(plan.root))
    throw noInvalidValue("The schema accepts every value, so there is no invalid one.");
  const draw: Draw = (choices) => {
    const targetDepth = choices.pick(maxOptionalDepth, mostlySmall);
    return drawInvalid(choices.part(0), { ...rootContext(plan), targetDepth }, plan.root);
  };
  const { json, extensions } = plan.schema;
  const hasChecks = extensions.includes("x:checks");
  if (!hasChecks && !extensions.includes("union")) return draw;
  // A mistake may break a check as well, and another branch of a union may accept it.
  const hasOneMistake = (value: unknown): boolean =>
    validate(json, value, { ref: plan.ref, extensions, maxErrors: 2 }).length === 1;
  const giveUp = (): DiagnosticError =>
    hasChecks
      ? checksUnmet(plan.root)
      : noInvalidValue("Found no invalid value. The unions accept every value, or nearly so.");
  return (choices) => search(choices, plan.root, draw, hasOneMistake, giveUp);
}

function drawInvalid(choices: Choices, context: MistakeContext, start: SchemaNode): unknown {
  const { node: resolved, nullable } = context.plan.resolve(start);
  const branches = isUnion(resolved) ? context.plan.branchesOf(resolved) : [];
  const node = branches.length > 0 ? oneOf(choices, branches).node : resolved;
  const { here = [], within = [] } = fits(context.plan.smallestNonNull.get(node), context.depth)
    ? mistakesOf(choices.part(0), context, node)
    : {};
  if (context.depth < context.targetDepth && within.length > 0)
    return oneOf(choices, within)(choices.part(1));
  const wrongType: Draw = (part) => drawOtherKind(part, kindsOf(context.plan.schema, node));
  return oneOf(choices, [wrongType, ...here, ...(nullable ? [] : [() => null])])(choices.part(1));
}

function mistakesOf(
  choices: Choices,
  context: MistakeContext,
  node: Exclude<SchemaNode, RefNode>,
): Mistakes {
  switch (node.form) {
    case "empty":
      return {};
    case "type":
      return { here: [...scalarMistakes(context, node), ...checkMistakes(node, drawLikely)] };
    case "enum":
      return { here: [(part) => drawUnlisted(part, node.values)] };
    case "elements":
      return {
        here: [
          ...checkMistakes(node, (part, broken) => drawItems(part, context, node.elements, broken)),
          ...(node.checks?.uniqueElements
            ? [(part: Choices) => drawRepeating(part, context, node)]
            : []),
        ],
        within: mistakesInChild(context, node.elements, (item, part) => {
          const items = drawItems(part, context, node.elements, node);
          const replaced = items.length === node.checks?.maxElements ? 1 : 0;
          return items.toSpliced(part.pick(items.length + 1 - replaced), replaced, item);
        }),
      };
    case "values":
      return {
        here: checkMistakes(node, (part, broken) => drawMap(part, context, node.values, broken)),
        within: mistakesInChild(context, node.values, (value, part) => {
          const map = drawMap(part.part(0), context, node.values, node);
          const [replaced] = node.checks ? Object.keys(map) : [];
          return setMember(map, replaced ?? drawText(part.part(1)), value);
        }),
      };
    case "properties":
      return objectMistakes(context, node);
    case "discriminator":
      return discriminatorMistakes(
        context,
        node,
        drawBranch(choices, context, context.plan.variantsOf(node)),
      );
  }
}

/** The way to put a wrong `child` into a container that is otherwise right, if there is one. */
function mistakesInChild(
  context: MistakeContext,
  child: SchemaNode,
  enclose: (value: unknown, choices: Choices) => unknown,
): Draw[] {
  const { plan, depth, targetDepth } = context;
  if (plan.acceptsAnything(child) || !fits(plan.smallest.get(child), depth + 1)) return [];
  return [
    (choices) => {
      const wrong = drawInvalid(choices.part(0), { ...inside(context), targetDepth }, child);
      return enclose(wrong, choices.part(1));
    },
  ];
}

/** A way to fail each of a node's checks, by drawing for a node that asks for the opposite. */
function checkMistakes<Node extends SchemaNode>(
  node: Node,
  draw: (choices: Choices, broken: Node) => unknown,
): Draw[] {
  return brokenChecks(node.checks).map((checks) => (choices) => draw(choices, { ...node, checks }));
}

function drawRepeating(choices: Choices, context: MistakeContext, node: ElementsNode): unknown[] {
  const items = drawItems(choices, context, node.elements, node);
  const kept = items.length === node.checks?.maxElements ? items.slice(0, -1) : items;
  return [...kept, ...structuredClone(kept.slice(0, 1))];
}

function scalarMistakes({ plan }: MistakeContext, { type, int64 }: TypeNode): Draw[] {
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

function objectMistakes(
  context: MistakeContext,
  node: PropertiesNode,
  variant?: InhabitedVariant,
): Required<Mistakes> {
  const drawRight: Draw<JsonObject> = (choices) =>
    drawObject(choices.part(0), context, node, variant);
  const missingKey: Draw = (choices) =>
    without(drawRight(choices), oneOf(choices, [...node.required.keys()]));
  const undeclaredKey: Draw = (choices) => {
    const key = drawUndeclaredKey(choices.part(1), context, node, variant);
    return setMember(drawRight(choices), key, oneOf(choices, [null, 0, ""]));
  };
  return {
    here: [
      ...(node.required.size > 0 ? [missingKey] : []),
      ...(node.additional ? [] : [undeclaredKey]),
      ...checkMistakes(node, (choices, broken) => drawObject(choices, context, broken, variant)),
    ],
    within: context.plan
      .membersOf(node)
      .flatMap(([key, member]) =>
        mistakesInChild(context, member, (value, choices) =>
          setMember(drawRight(choices), key, value),
        ),
      ),
  };
}

function discriminatorMistakes(
  context: MistakeContext,
  union: DiscriminatorNode,
  variant: InhabitedVariant,
): Mistakes {
  const drawRight: Draw<JsonObject> = (choices) =>
    drawObject(choices.part(0), context, variant.node, variant);
  const tagged =
    (drawTag: Draw): Draw =>
    (choices) =>
      setMember(drawRight(choices), union.tag, drawTag(choices.part(1)));
  const { here, within } = objectMistakes(context, variant.node, variant);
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

/** The values that a lenient decoder is most likely to coerce. */
function drawOtherKind(choices: Choices, kinds: ReadonlySet<JsonKind>): unknown {
  const examples: Record<Exclude<JsonKind, "null">, unknown[]> = {
    boolean: [false, true],
    number: [0, 1, 1.5],
    string: ["", "1", "true"],
    array: [[]],
    object: [{}],
  };
  const others = Object.entries(examples).filter(([kind]) => !kinds.has(kind as JsonKind));
  return others.length > 0 ? oneOf(choices, oneOf(choices, others)[1]) : null;
}
