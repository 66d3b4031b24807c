import {
  type Check,
  type CheckName,
  checksOf,
  compareCodePoints,
  type DiagnosticCode,
  describeCheck,
  formatPointer,
  isInt64Type,
  isLowerBound,
  type JsonObject,
  listChecks,
  nodesOf,
  parseSchema,
  quote,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import type { NumberType } from "../numbers.js";
import type { EditOperation, SchemaEdit } from "./edits.js";
import { type Evidence, type FormEvidence, jsonOf, type PlaceEvidence } from "./evidence.js";
import { mostNewEnumValues } from "./misfits.js";
import type { NewPart } from "./new-parts.js";
import type { NewValues } from "./new-values.js";
import { widerNumberType } from "./scalars.js";
import type { FirstExample, Tally } from "./tally.js";

/** One way in which a schema must widen. */
export interface SchemaChange {
  readonly code: DiagnosticCode;
  /** A JSON Pointer into the schema as it was. */
  readonly pointer: string;
  readonly message: string;
  /** Whether it gives up a type for `{}`, or loosens a check. */
  readonly needsForce: boolean;
  /** How many records call for it. */
  readonly records: number;
  readonly first: FirstExample;
}

/** The edits that evidence calls for. New parts are empty placeholders until they are written. */
export interface Plan {
  readonly edits: SchemaEdit[];
  readonly changes: SchemaChange[];
  readonly parts: Map<JsonObject, NewPart>;
}

interface Planning extends Plan {
  readonly evidence: Evidence;
  readonly preferred: NumberType | undefined;
  readonly placeholders: Map<NewValues, JsonObject>;
  /** The tag of each variant. */
  readonly tags: Map<SchemaNode, string>;
  /** Nodes that were written once share their evidence, and are reported once. */
  readonly reported: Map<Tally, Set<string>>;
}

const articles: Readonly<Record<string, string>> = { array: "an array", object: "an object" };

export function planChanges(evidence: Evidence, preferred: NumberType | undefined): Plan {
  const plan: Planning = {
    edits: [],
    changes: [],
    parts: new Map(),
    evidence,
    preferred,
    placeholders: new Map(),
    tags: new Map(),
    reported: new Map(),
  };
  const { schema, places, forms, placeKey, formKey } = evidence;
  const cleared: string[] = [];
  for (const node of places.size + forms.size > 0 ? nodesOf(schema) : []) {
    const isDefinition = node.pointer.startsWith("/definitions/");
    const isGone = (outer: string): boolean =>
      node.pointer.startsWith(`${outer}/`) && (outer !== "" || !isDefinition);
    if (cleared.some(isGone)) continue;
    if (node.form === "discriminator")
      for (const variant of node.mapping.values()) plan.tags.set(variant, node.tag);
    const place = places.get(placeKey(node));
    if (place?.misfits && !schema.extensions.includes("union")) {
      const message = `Give up the type for {}, to allow ${describeKinds(node, place)}.`;
      report(plan, node.pointer, "update-any", message, place.misfits, true);
      edit(plan, node, { op: "clear" });
      cleared.push(node.pointer);
      continue;
    }
    const form = forms.get(formKey(node));
    if (form) planForm(plan, node, form);
    if (place) planPlace(plan, node, place);
  }
  return plan;
}

function planPlace(plan: Planning, node: SchemaNode, place: PlaceEvidence): void {
  if (place.nulls) {
    report(plan, node.pointer, "update-nullable", "Allow null.", place.nulls);
    edit(plan, node, { op: "set", path: ["nullable"], value: true });
  }
  const branches = sorted(place.otherKinds).map(([kind, values]) => {
    const message = `Add a union branch for ${articles[kind] ?? `a ${kind}`}.`;
    report(plan, node.pointer, "update-branch", message, values.tally);
    return placeholder(plan, { values });
  });
  if (branches.length === 0) return;
  if (node.form !== "empty") edit(plan, node, { op: "wrap", branches });
  else edit(plan, node, { op: "append", path: ["metadata", "union"], items: branches });
}

function describeKinds(node: SchemaNode, { otherKinds }: PlaceEvidence): string {
  const untagged =
    node.form === "discriminator" && `an object without a string under ${quote(node.tag)}`;
  return sorted(otherKinds)
    .map(([kind]) => (kind === "object" && untagged) || (articles[kind] ?? `a ${kind}`))
    .join(" or ");
}

function planForm(plan: Planning, node: SchemaNode, form: FormEvidence): void {
  const { pointer } = node;
  const type = node.form === "type" ? planType(plan, node, form) : undefined;
  if (node.form === "enum") planEnum(plan, node, form);
  if (node.form === "properties") {
    const keys = [...node.required.keys()].filter((key) => form.missing.has(key));
    for (const key of keys) {
      const [at, tally] = [pointer + formatPointer(["properties", key]), form.missing.get(key)];
      if (tally) report(plan, at, "update-optional", `Make ${quote(key)} optional.`, tally);
    }
    if (keys.length > 0) edit(plan, node, { op: "make-optional", keys });
  }
  const tag = node.form === "discriminator" ? node.tag : undefined;
  // A variant may share its text with a plain object, and cannot gain its own tag from there.
  const added = sorted(form.added).filter(([name]) => name !== plan.tags.get(node));
  const members = added.map(([name, values]) => {
    const [code, what] =
      tag === undefined
        ? (["update-property", "optional property"] as const)
        : (["update-variant", "variant"] as const);
    report(plan, pointer, code, `Add the ${what} ${quote(name)}.`, values.tally);
    return [
      name,
      placeholder(plan, tag === undefined ? { values, key: name } : { values, tag }),
    ] as const;
  });
  const keyword = tag === undefined ? "optionalProperties" : "mapping";
  if (members.length > 0) edit(plan, node, { op: "add-members", keyword, members });
  for (const check of listChecks(node.checks)) planCheck(plan, node, form, check, type);
}

/** Returns the new type, if there is one. */
function planType(
  plan: Planning,
  node: TypeNode,
  { misfits, numbers }: FormEvidence,
): string | undefined {
  if (!misfits) return undefined;
  const { pointer, int64 } = node;
  if (int64 && node.type === "string") {
    const message = `Drop the format ${int64}, to allow other strings.`;
    report(plan, `${pointer}/metadata/format`, "update-check", message, misfits, true);
    edit(plan, node, { op: "remove", path: ["metadata", "format"] });
    return "string";
  }
  const old = int64 ?? node.type;
  const hasInt64 = plan.evidence.schema.extensions.includes("int64");
  const type = numbers ? widerNumberType(old, numbers, hasInt64, plan.preferred) : "string";
  const caveat = int64 && !isInt64Type(type) ? " Integers beyond 2^53 lose digits in it." : "";
  report(plan, `${pointer}/type`, "update-type", `Widen ${old} to ${type}.${caveat}`, misfits);
  edit(plan, node, { op: "set", path: ["type"], value: type });
  return type;
}

function planEnum(plan: Planning, node: SchemaNode, { misfits, enumValues }: FormEvidence): void {
  if (!misfits) return;
  const pointer = `${node.pointer}/enum`;
  if (enumValues.size > mostNewEnumValues) {
    const message = `Widen the enum to string: it would gain more than ${mostNewEnumValues} values.`;
    report(plan, pointer, "update-type", message, misfits);
    edit(plan, node, { op: "set", path: ["type"], value: "string" });
    edit(plan, node, { op: "remove", path: ["enum"] });
    return;
  }
  const values = sorted(enumValues);
  for (const [value, tally] of values)
    report(plan, pointer, "update-enum-value", `Add the enum value ${quote(value)}.`, tally);
  edit(plan, node, { op: "append", path: ["enum"], items: values.map(([value]) => value) });
}

/** Moves a bound as far as the data goes. Any other check that fails, or no longer applies, goes. */
function planCheck(
  plan: Planning,
  node: SchemaNode,
  form: FormEvidence,
  check: Check,
  newType: string | undefined,
): void {
  const { schema } = plan.evidence;
  const json = jsonOf(schema, node);
  const holder = json["x:checks"] ? ["x:checks"] : ["metadata", "x:checks"];
  const applies = (name: string, operand: unknown): boolean => {
    if (node.form !== "type") return true;
    const type = newType
      ? { type: newType }
      : { type: json.type, metadata: { format: json.metadata?.format } };
    return parseSchema({ ...type, "x:checks": { [name]: operand } }, schema).ok;
  };
  const failed = form.checks.get(check.name);
  const tally = failed?.tally ?? form.misfits;
  if (!tally || (!failed && applies(check.name, checksOf(json)?.[check.name]))) return;

  const name: CheckName =
    check.kind === "bound" ? (isLowerBound(check) ? "minimum" : "maximum") : check.name;
  const { extreme } = failed ?? {};
  // A 64-bit bound is written in quotes, since a number in a schema may lose digits.
  const operands = typeof extreme === "bigint" ? [String(extreme), Number(extreme)] : [extreme];
  const operand = operands.find((each) => each !== undefined && applies(name, each));
  const old = describeCheck(check, quote);
  const message =
    operand === undefined
      ? `Drop the check ${old}.`
      : `Loosen the check ${old} to ${name} ${operand}.`;
  report(
    plan,
    node.pointer + formatPointer([...holder, check.name]),
    "update-check",
    message,
    tally,
    true,
  );
  if (operand !== undefined)
    edit(plan, node, { op: "set", path: [...holder, name], value: operand });
  if (operand === undefined || name !== check.name)
    edit(plan, node, { op: "remove", path: [...holder, check.name] });
}

function placeholder({ placeholders, parts }: Planning, part: NewPart): JsonObject {
  const known = placeholders.get(part.values) ?? {};
  placeholders.set(part.values, known);
  parts.set(known, part);
  return known;
}

function edit({ edits }: Planning, { pointer }: SchemaNode, operation: EditOperation): void {
  edits.push({ node: pointer, ...operation });
}

function report(
  { changes, reported }: Planning,
  pointer: string,
  code: DiagnosticCode,
  message: string,
  tally: Tally,
  needsForce = false,
): void {
  const messages = reported.get(tally) ?? new Set();
  if (messages.has(message)) return;
  reported.set(tally, messages.add(message));
  changes.push({ code, pointer, message, needsForce, records: tally.records, first: tally.first });
}

function sorted<T>(map: ReadonlyMap<string, T>): [string, T][] {
  return [...map].sort(([left], [right]) => compareCodePoints(left, right));
}
