import { describeValue, isJsonObject, type JsonObject, quote } from "@jtdkit/core";
import { defined } from "../../defined.js";
import { timestampSchema } from "../exact-text.js";
import { absenceOf } from "../export/objects.js";
import { type JsonSchemaImport, reportLoss } from "./importing.js";
import { readKeywords } from "./keywords.js";
import type { Atom, Expression, Keywords } from "./model.js";
import {
  hasBranches,
  impliedTagValues,
  requiresKey,
  tagKeyOf,
  variantsOf,
} from "./source/discriminators.js";
import { refKeywordOf } from "./source/references.js";
import { childNodes, nodeAt, type SourceNode } from "./source/source-nodes.js";

export const always: Expression = { is: "all", parts: [] };
export const never: Expression = { is: "any", parts: [] };

export function allOf(parts: readonly Expression[]): Expression {
  const [first = always, ...others] = new Set(parts.filter((part) => part !== always));
  return others.length > 0 ? { is: "all", parts: [first, ...others] } : first;
}

export function anyOf(parts: readonly Expression[]): Expression {
  if (parts.includes(always)) return always;
  const [first = never, ...others] = new Set(parts.filter((part) => part !== never));
  return others.length > 0 ? { is: "any", parts: [first, ...others] } : first;
}

/** The expression of the schema at a place. Where there is none, anything goes. */
export function expressionAt(importing: JsonSchemaImport, place: SourceNode): Expression {
  const expression = importing.expressions.get(place) ?? read(importing, place);
  importing.expressions.set(place, expression);
  return expression;
}

/** With `asBase`, a schema gives only what others inherit from it, and none of its variants. */
function read(importing: JsonSchemaImport, place: SourceNode, asBase = false): Expression {
  const { value, parent } = place;
  if (place.key === "discriminator" && parent && importing.subtypes.has(parent))
    return read(importing, parent, true);
  if (value === false) return never;
  if (value === true || value === undefined) return always;
  if (!isJsonObject(value)) {
    reportLoss(
      importing,
      place,
      "keyword-invalid",
      `Left out: expected a schema, found ${describeValue(value)}.`,
    );
    return always;
  }
  if (isTimestamp(importing, place, value))
    return { ...atom(place, { type: ["string"] }), isTimestamp: true };
  const {
    $ref,
    allOf: all,
    anyOf: any,
    oneOf,
    not,
    nullable,
    discriminator,
    ...own
  } = readKeywords(importing, place);
  const self = atom(place, own);
  const parts = [self, ...embedded(place, own)];
  if ($ref !== undefined) parts.push(readRef(importing, place));
  if (all)
    parts.push(...childNodes(nodeAt(place, "allOf")).map((part) => expressionAt(importing, part)));
  if (any && !asBase) parts.push({ is: "any", parts: readBranches(importing, place, "anyOf") });
  if (oneOf && !asBase)
    parts.push({ is: "any", parts: readBranches(importing, place, "oneOf"), oneOf: self });
  if (not !== undefined) parts.push(readNot(importing, nodeAt(place, "not")));
  const isBaseType = discriminator !== undefined && !asBase && !hasBranches(place);
  const variants = isBaseType ? readSubtypes(importing, place) : undefined;
  const expression = allOf(variants ? [atom(place, {}), variants] : parts);
  // Swagger has no null, and its tools agree on this extension.
  return nullable || value["x-nullable"] === true
    ? anyOf([
        expression,
        atom(nodeAt(place, nullable ? "nullable" : "x-nullable"), { type: ["null"] }),
      ])
    : expression;
}

function atom(place: SourceNode, keywords: Keywords): Atom {
  return { is: "atom", place, keywords };
}

function isTimestamp(importing: JsonSchemaImport, place: SourceNode, value: JsonObject): boolean {
  if (value.format !== "date-time" || value.pattern === undefined) return false;
  const hasLeapSeconds = "anyOf" in value;
  if (JSON.stringify(value) !== JSON.stringify(timestampSchema(hasLeapSeconds))) return false;
  if (!hasLeapSeconds && !importing.extensions.includes("no-leap-seconds")) {
    const message =
      "A timestamp may be a leap second too, unless the extension no-leap-seconds is on.";
    reportLoss(importing, nodeAt(place, "pattern"), "keyword-dropped", message);
  }
  return true;
}

/** Whether the Collector puts a member's own keys in its place, as Go does with an embedded struct. */
export function isEmbedded(member: SourceNode, keywords: Keywords): boolean {
  return nodeAt(member, "embed").value === true && keywords.additionalProperties === undefined;
}

function embedded(place: SourceNode, keywords: Keywords): Expression[] {
  const members = keywords.properties ? childNodes(nodeAt(place, "properties")) : [];
  return members
    .filter((member) => isEmbedded(member, keywords))
    .map((member) => ({ is: "ref", target: member, place: member }));
}

function readRef(importing: JsonSchemaImport, from: SourceNode): Expression {
  const place = nodeAt(from, refKeywordOf(from));
  const target = importing.targets.get(from);
  const holder = from.parent?.key === "allOf" ? from.parent.parent : undefined;
  if (target && holder && isVariantOf(importing, holder, target))
    return refToBase(importing, target, place);
  if (target) return { is: "ref", target, place };
  const ref = String(place.value);
  const cause = /^(https?:|\/\/)/i.test(ref)
    ? "and nothing is fetched over the network"
    : "in this file or another";
  reportLoss(
    importing,
    place,
    "ref-unresolved",
    `Left out: ${quote(ref)} was not found, ${cause}.`,
  );
  return always;
}

function readBranches(
  importing: JsonSchemaImport,
  place: SourceNode,
  keyword: string,
): Expression[] {
  return childNodes(nodeAt(place, keyword)).map((branch) => {
    const target = importing.targets.get(branch);
    const tag = target ? impliedTag(importing, place, target, nodeAt(branch, "$ref")) : always;
    return allOf([expressionAt(importing, branch), tag]);
  });
}

/** The union of the schemas that extend a base type, if its discriminator makes one. */
function readSubtypes(importing: JsonSchemaImport, base: SourceNode): Expression | undefined {
  const { targets, subtypes, assume } = importing;
  const place = nodeAt(base, "discriminator");
  const key = tagKeyOf(base);
  const children = subtypes.get(base);
  if (key === undefined || !children) {
    const message =
      'Left out: it needs "oneOf" or "anyOf" beside it, or schemas that extend this one.';
    reportLoss(importing, place, "keyword-dropped", message);
  } else if (!assume.includes("tags") && !requiresKey(targets, base, key)) {
    const message = `Left out: ${quote(key)} is not required, and a tag must be. Pass --assume tags if it is always there.`;
    reportLoss(importing, place, "keyword-dropped", message);
  } else {
    const parts = variantsOf(targets, base, children).map((variant) =>
      allOf([refToBase(importing, variant, place), impliedTag(importing, base, variant, place)]),
    );
    return { is: "any", parts };
  }
  return undefined;
}

/** Whether a schema is one of those that a base type stands for, so that it inherits from it. */
function isVariantOf(
  { subtypes, targets }: JsonSchemaImport,
  schema: SourceNode,
  base: SourceNode,
): boolean {
  const family = subtypes.get(base) ?? [];
  if (!hasBranches(base)) return family.includes(schema);
  const branches = ["oneOf", "anyOf"].flatMap((keyword) => childNodes(nodeAt(base, keyword)));
  return family.includes(schema) && branches.some((branch) => targets.get(branch) === schema);
}

/** A base type's own members are read under its `discriminator`, to keep them apart from its union. */
function refToBase(importing: JsonSchemaImport, target: SourceNode, place: SourceNode): Expression {
  if (!importing.subtypes.has(target)) return { is: "ref", target, place };
  return { is: "ref", target: nodeAt(target, "discriminator"), place, isToBase: true };
}

/** What the discriminator of `holder` says about one of its variants. */
function impliedTag(
  importing: JsonSchemaImport,
  holder: SourceNode,
  variant: SourceNode,
  place: SourceNode,
): Expression {
  const key = tagKeyOf(holder);
  if (key === undefined) return always;
  const statesType = ["type", "nullable", "anyOf", "oneOf"].some(
    (keyword) => nodeAt(variant, keyword).value !== undefined,
  );
  const keywords = defined({
    type: statesType ? undefined : ["object"],
    required: importing.assume.includes("tags") ? [key] : undefined,
  });
  const values = impliedTagValues(importing.targets, holder, variant);
  return { ...atom(place, keywords), tag: { key, values, variant } };
}

function readNot(importing: JsonSchemaImport, place: SourceNode): Expression {
  const json = JSON.stringify(place.value);
  if (json === "{}" || json === "true") return never;
  // Our own export requires a key such as `constructor` in this way.
  const key = nodeAt(place, "propertyNames", "not", "const").value;
  if (typeof key === "string" && json === JSON.stringify(absenceOf(key)) && place.draft > 4)
    return atom(place, { required: [key] });
  reportLoss(importing, place, "keyword-dropped", 'Left out: JTD has nothing like "not".');
  return always;
}
