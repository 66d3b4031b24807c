import {
  type Bound,
  type Check,
  childrenOf,
  type DiscriminatorNode,
  definitionOf,
  type EnumNode,
  failure,
  formatPointer,
  isJsonArray,
  isJsonObject,
  isLowerBound,
  type JsonKind,
  type JsonObject,
  kindOfValue,
  maxDataDepth,
  measure,
  mismatchesAt,
  type ParsedSchema,
  type PropertiesNode,
  resolveRefs,
  type SchemaNode,
  sizeOf,
  weightOf,
} from "@jtdkit/core";
import { type Evidence, type FormEvidence, formEvidence, placeEvidence } from "./evidence.js";
import { hintsBelow } from "./hint-paths.js";
import { addNewValue, type NewValues, startNewValues } from "./new-values.js";
import { Referenced } from "./profile.js";
import { checksFailedBy, extendRange, hasKindOf, isOfType } from "./scalars.js";
import { countRecord, type Position } from "./tally.js";

// Every record is held against the schema as it was read, so the order of records changes nothing.

interface Walk extends Position {
  readonly evidence: Evidence;
  readonly schema: ParsedSchema;
  /** The definitions of the recursive unions that the walk is in. */
  readonly inside: string[];
}

/** An enum that would gain more values than this is an open set. */
export const mostNewEnumValues = 1000;
const mostNewVariants = 10_000;
const mostNewKeys = 100_000;

/** Notes all in a record that does not fit. */
export function collectMisfits(evidence: Evidence, record: unknown, position: Position): void {
  visit({ ...position, evidence, schema: evidence.schema, inside: [] }, evidence.root, record);
}

/** `place` is the node that the value meets first. Behind a ref, only that place takes a new kind. */
function visit(walk: Walk, place: SchemaNode, value: unknown, key?: string): void {
  const { evidence, schema, path } = walk;
  if (key !== undefined) path.push(key);
  const { node, nullable } = resolveRefs(schema, place);
  if (node.form === "empty") {
    const fits = !node.union || mismatchesAt(schema, place, value).length === 0;
    if (!fits && value === null) noteNull(walk, place);
    else if (!fits) visitUnion(walk, node, value);
  } else if (value === null) {
    if (!nullable) noteNull(walk, place);
  } else if (!hasKindOf(node, value)) {
    noteOtherKind(walk, place, value);
  } else {
    if (node.checks) visitChecks(walk, node, value);
    if (typeof value === "object" && path.length >= maxDataDepth) {
      const message = `The data nests deeper than the limit of ${maxDataDepth} levels.`;
      throw failure("data-too-deep", message);
    }
    if (node.form === "properties") visitProperties(walk, node, value as JsonObject);
    else if (node.form === "discriminator") visitVariant(walk, node, value as JsonObject);
    else if (node.form === "enum") visitEnum(walk, node, value as string);
    else if (node.form === "elements") {
      // An array too large for memory offers its items through `entries` alone.
      for (const [index, item] of (value as unknown[]).entries())
        visit(walk, node.elements, item, String(index));
    } else if (node.form === "values") {
      for (const [name, member] of Object.entries(value as JsonObject))
        visit(walk, node.values, member, name);
    } else if (!isOfType(schema, node, value)) {
      const form = formEvidence(evidence, node);
      form.misfits = countRecord(form.misfits, walk);
      if (typeof value !== "string") form.numbers = extendRange(form.numbers, value);
    }
  }
  if (key !== undefined) path.pop();
}

function noteNull(walk: Walk, place: SchemaNode): void {
  const found = placeEvidence(walk.evidence, place);
  found.nulls = countRecord(found.nulls, walk);
}

function noteOtherKind(walk: Walk, place: SchemaNode, value: unknown): void {
  const { evidence, schema } = walk;
  const found = placeEvidence(evidence, place);
  found.misfits = countRecord(found.misfits, walk);
  const kind = kindOfValue(value) as JsonKind;
  const hints = evidence.hints.get(resolveRefs(schema, place).node) ?? [];
  const values = found.otherKinds.get(kind) ?? startNewValues(evidence.rules, hints, walk);
  found.otherKinds.set(kind, values);
  if (schema.extensions.includes("union")) addValues(walk, values, value);
}

/** The nearest branch of the value's kind takes it. Without one, the union grows. */
function visitUnion(walk: Walk, union: SchemaNode, value: unknown): void {
  const { schema } = walk;
  const branches = new Set(childrenOf(union));
  let nearest: { branch: SchemaNode; distance: number } | undefined;
  for (const branch of branches) {
    const { node } = resolveRefs(schema, branch);
    if (node.form === "empty") for (const inner of childrenOf(node)) branches.add(inner);
    if (node.form === "empty" || !hasKindOf(node, value)) continue;
    const distance = mismatchesAt(schema, branch, value).reduce(
      (sum, mismatch) => sum + weightOf(mismatch, mismatch.instancePath.length, value),
      0,
    );
    if (!nearest || distance < nearest.distance) nearest = { branch, distance };
  }
  if (nearest) visit(walk, nearest.branch, value);
  else noteOtherKind(walk, union, value);
}

function visitChecks(walk: Walk, node: SchemaNode, value: unknown): void {
  const type = node.form === "type" ? node.type : undefined;
  for (const check of checksFailedBy(walk.schema, node, value)) {
    const { checks } = formEvidence(walk.evidence, node);
    const known = checks.get(check.name);
    const found =
      check.kind === "size" ? sizeOf(value) : check.kind === "bound" ? value : undefined;
    const bound = (found instanceof Number ? Number(found) : found) as Bound | undefined;
    const extreme = furthest(check, type, known?.extreme, bound);
    checks.set(check.name, { tally: countRecord(known?.tally, walk), extreme });
  }
}

function furthest(check: Check, type?: string, left?: Bound, right?: Bound): Bound | undefined {
  if (left === undefined || right === undefined || !("operator" in check)) return right;
  const [first, second] = [measure(type, left), measure(type, right)];
  // Two timestamps may spell one instant differently.
  if (!(first < second || first > second)) return left < right ? left : right;
  return first < second === isLowerBound(check) ? left : right;
}

function visitEnum(walk: Walk, node: EnumNode, value: string): void {
  if (walk.evidence.enumValues(node).has(value)) return;
  const form = formEvidence(walk.evidence, node);
  form.misfits = countRecord(form.misfits, walk);
  const { enumValues } = form;
  if (enumValues.size <= mostNewEnumValues)
    enumValues.set(value, countRecord(enumValues.get(value), walk));
}

function visitVariant(walk: Walk, node: DiscriminatorNode, object: JsonObject): void {
  const { evidence, inside } = walk;
  const name = object[node.tag] as string;
  const variant = node.mapping.get(name);
  const definition = evidence.recursiveUnions.get(node);
  if (definition !== undefined) inside.push(definition);
  if (variant) {
    if (variant.checks) visitChecks(walk, variant, object);
    visitProperties(walk, variant, object, node.tag);
  } else {
    const values = newMember(walk, node, formEvidence(evidence, node), name);
    addValues(walk, values, object, true);
  }
  if (definition !== undefined) inside.pop();
}

function visitProperties(walk: Walk, node: PropertiesNode, object: JsonObject, tag?: string): void {
  const { required, optional, additional } = node;
  let requiredFound = 0;
  for (const key of Object.keys(object)) {
    const mandatory = required.get(key);
    const member = mandatory ?? optional.get(key);
    if (mandatory) requiredFound++;
    if (member) visit(walk, member, object[key], key);
    else if (!additional && key !== tag) {
      walk.path.push(key);
      addValues(walk, newMember(walk, node, formEvidence(walk.evidence, node), key), object[key]);
      walk.path.pop();
    }
  }
  if (requiredFound === required.size) return;
  const { missing } = formEvidence(walk.evidence, node);
  for (const key of required.keys())
    if (!Object.hasOwn(object, key)) missing.set(key, countRecord(missing.get(key), walk));
}

/** The values of a key or a variant that the node lacks. */
function newMember(walk: Walk, node: SchemaNode, { added }: FormEvidence, name: string): NewValues {
  const known = added.get(name);
  if (known) return known;
  const isVariant = node.form === "discriminator";
  const limit = isVariant ? mostNewVariants : mostNewKeys;
  if (added.size >= limit) {
    const [what, advice] = isVariant
      ? ["variants", "If the tag is no closed set, describe the object without it."]
      : ["keys", 'If the object is a map, give it the "values" form.'];
    const message = `Found more than ${limit.toLocaleString("en")} new ${what} for the schema at ${node.pointer || "the root"}. ${advice}`;
    throw failure("too-many-keys", message, { pointer: formatPointer(walk.path) });
  }
  const hints = walk.evidence.hints.get(node) ?? [];
  // A variant is an object without a tag of its own.
  const inner = isVariant
    ? hints.filter(({ kind, path }) => path.length > (kind === "discriminator" ? 1 : 0))
    : hintsBelow(hints, name);
  const values = startNewValues(walk.evidence.rules, inner, walk);
  added.set(name, values);
  return values;
}

function addValues(walk: Walk, values: NewValues, value: unknown, isVariant = false): void {
  const hasTrees = walk.evidence.recursiveUnions.size > 0;
  const rest = hasTrees ? withoutSubtrees(walk, value, isVariant) : value;
  addNewValue(walk.evidence.rules, values, rest, walk);
}

/**
 * Takes the objects in a new value that belong to a recursive union to that union. Inferring them
 * in place would copy the union at every level of a tree.
 */
function withoutSubtrees(walk: Walk, value: unknown, isVariant = false): unknown {
  const { evidence, schema, inside, path } = walk;
  const below = (key: string, inner: unknown): unknown => {
    path.push(key);
    const rest = withoutSubtrees(walk, inner);
    path.pop();
    return rest;
  };
  if (path.length >= maxDataDepth) return value;
  if (isJsonArray(value)) return Array.from(value, (item, index) => below(String(index), item));
  if (!isJsonObject(value)) return value;
  for (const [union, name] of isVariant ? [] : evidence.recursiveUnions) {
    if (!hasKindOf(union, value)) continue;
    if (!union.mapping.has(value[union.tag] as string) && inside.at(-1) !== name) continue;
    visit(walk, definitionOf(schema, name), value);
    return new Referenced(name);
  }
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, below(key, inner)]));
}
