import { describeValue, isJsonObject, type JsonObject, quote } from "@jtdkit/core";
import { timestampSchema } from "../exact-text.js";
import { absenceOf } from "../export/objects.js";
import { type JsonSchemaImport, reportLoss } from "./importing.js";
import { readKeywords } from "./keywords.js";
import type { Atom, Expression, Keywords } from "./model.js";
import { childNodes, nodeAt, type SourceNode } from "./source/source-nodes.js";

export const always: Expression = { is: "all", parts: [] };
const never: Expression = { is: "any", parts: [] };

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

function read(importing: JsonSchemaImport, place: SourceNode): Expression {
  const { value } = place;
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
  if (any) parts.push({ is: "any", parts: readBranches(importing, place, "anyOf") });
  if (oneOf) parts.push({ is: "any", parts: readBranches(importing, place, "oneOf"), oneOf: self });
  if (not !== undefined) parts.push(readNot(importing, nodeAt(place, "not")));
  if (discriminator && !any && !oneOf) {
    const message = 'Left out: it makes a union only beside "oneOf" or "anyOf".';
    reportLoss(importing, nodeAt(place, "discriminator"), "keyword-dropped", message);
  }
  const expression = allOf(parts);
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
  const place = nodeAt(from, "$ref");
  const target = importing.targets.get(from);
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
  return childNodes(nodeAt(place, keyword)).map((branch) =>
    allOf([
      expressionAt(importing, branch),
      impliedTag(importing, nodeAt(place, "discriminator"), branch),
    ]),
  );
}

/** OpenAPI tags a branch with the keys that `mapping` gives its ref, or else with its name. */
function impliedTag(
  importing: JsonSchemaImport,
  discriminator: SourceNode,
  branch: SourceNode,
): Expression {
  const key = nodeAt(discriminator, "propertyName").value;
  const target = importing.targets.get(branch);
  if (typeof key !== "string" || !target) return always;
  const mapped = childNodes(nodeAt(discriminator, "mapping"))
    .filter(({ value }) => value === nodeAt(branch, "$ref").value || value === target.key)
    .map((entry) => entry.key);
  const values = mapped.length > 0 ? mapped : [target.key];
  return {
    ...atom(nodeAt(branch, "$ref"), { type: ["object"], required: [key] }),
    tag: { key, values },
  };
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
