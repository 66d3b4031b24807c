import { alternativesOf, type DiscriminatorNode, memoize, type SchemaNode } from "@jtdkit/core";
import {
  declaredMember,
  freshKeys,
  keysOfShape,
  type ObjectNode,
  type ObjectShape,
  tagNode,
  withConstant,
} from "../object-shape.js";
import { possibleMember, smallestObject, smallestValue } from "../samples/values.js";
import type { Side } from "../side.js";
import type { Sides, Steps, ValuePath } from "./gap.js";
import { sampleUnlike } from "./kind.js";

/** Splits the inner node into its variants, and each of those by the outer node's tag. */
export function* compareObjects(
  sides: Sides,
  inner: ObjectNode,
  outer: ObjectNode,
  context: ValuePath,
): Steps {
  for (const shape of sides.inner.shapesOf(inner).values()) {
    if (!smallestObject(sides.inner, shape)) continue;
    if (outer.form === "discriminator") {
      yield* compareWithUnion(sides, shape, outer, context);
    } else {
      for (const only of sides.outer.shapesOf(outer).values()) {
        yield* compareShapes(sides, shape, only, context);
      }
    }
  }
}

const wholeTagOf = memoize((union: DiscriminatorNode) => tagNode(union, [...union.mapping.keys()]));

function* compareWithUnion(
  sides: Sides,
  shape: ObjectShape,
  union: DiscriminatorNode,
  context: ValuePath,
): Steps {
  const { tag } = union;
  yield* compareMember(sides, shape, tag, context, {
    node: wholeTagOf(union),
    declared: true,
    required: true,
    parent: union,
    owner: union,
  });
  const member = possibleMember(sides.inner, shape, tag);
  const variants = sides.outer.shapesOf(union);
  for (const value of member ? tagValues(sides.inner, member, union) : []) {
    const variant = variants.get(value);
    if (!variant) continue;
    yield* compareShapes(sides, withConstant(shape, tag, value), variant, context);
  }
}

/** The strings of a member that may select a variant. */
function tagValues(side: Side, member: SchemaNode, union: DiscriminatorNode): readonly string[] {
  const { values } = wholeTagOf(union);
  return alternativesOf(side.schema, member).nodes.flatMap((node) => {
    if (node.form === "enum") return node.values;
    if (node.form === "type") return values.filter(side.scalarsOf(node).has);
    return node.form === "empty" ? values : [];
  });
}

function* compareShapes(
  sides: Sides,
  inner: ObjectShape,
  outer: ObjectShape,
  context: ValuePath,
): Steps {
  const keys = new Set([...keysOfShape(inner), ...keysOfShape(outer)]);
  // All undeclared keys behave the same, so checking one covers them all.
  const undeclared = freshKeys((key) => keys.has(key)).next().value;
  for (const key of [...keys, undeclared]) {
    yield* compareMember(sides, inner, key, context, {
      node: declaredMember(outer, key) ?? outer.rest,
      declared: declaredMember(outer, key) !== undefined,
      required: outer.required.has(key),
      parent: outer.node,
      owner: outer.owner,
    });
  }
  const side = sides.inner;
  const fewest = Math.max(inner.minKeys, inner.required.size);
  const tooFew = fewest < outer.minKeys && smallestObject(side, inner);
  const atLeast = outer.maxKeys + 1;
  const sample =
    tooFew || (inner.maxKeys > outer.maxKeys && smallestObject(side, inner, { atLeast }));
  if (sample) yield { reason: "range", inner: inner.node, outer: outer.node, context, sample };
}

/** What the outer side asks of one key. */
interface Demand {
  /** Absent if the key is refused. */
  readonly node: SchemaNode | undefined;
  readonly declared: boolean;
  readonly required: boolean;
  readonly parent: SchemaNode;
  readonly owner: SchemaNode;
}

function* compareMember(
  { inner: side, outer }: Sides,
  shape: ObjectShape,
  key: string,
  context: ValuePath,
  demand: Demand,
): Steps {
  const declared = declaredMember(shape, key);
  const isUnchecked = !declared && shape.node.form === "properties";
  const places = { inner: declared ?? shape.node, outer: demand.node ?? demand.parent, context };
  // A key that is wrong in the same way in every variant of a union is one gap.
  const identity = [declared ?? shape.owner, demand.node ?? demand.owner] as const;
  const mayLack = demand.required && !shape.required.has(key);
  const lacking = mayLack && smallestObject(side, shape, { without: key });
  if (lacking) {
    const reason = declared ? "required" : "required-undeclared";
    yield { ...places, identity, reason, subject: key, sample: lacking };
    // That an open object also allowed any value under the new key is no second break.
    if (isUnchecked) return;
  }

  const member = possibleMember(side, shape, key);
  if (!member) return;
  const wrap: ValuePath["wrap"] = (part) => smallestObject(side, shape, { member: [key, part] });
  const demanded = demand.node && outer.resolve(demand.node).node;
  if (isUnchecked && demand.declared && demanded && demanded.form !== "empty") {
    const sample = wrap(sampleUnlike(demanded));
    if (sample) yield { ...places, identity, reason: "declared", subject: key, sample };
    return;
  }
  if (demand.node) {
    const inside = { ref: context.ref, parent: context, wrap };
    yield { inner: member, outer: demand.node, context: inside };
    return;
  }
  const value = smallestValue(side, member);
  const sample = value && wrap(value);
  if (!sample) return;
  if (declared) yield { ...places, identity, reason: "property", subject: key, sample };
  else yield { ...places, identity, reason: "closed", sample };
}
