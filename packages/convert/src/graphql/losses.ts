import { type Diagnostic, type Extension, inSourceOrder } from "@jtdkit/core";
import { loss } from "../conversion.js";
import type { LinkedSchema } from "./link.js";
import type { GraphqlField, GraphqlSchema, GraphqlType, Omission } from "./model.js";

const mostNamed = 3;

const messages: Record<Omission["code"], (subjects: string) => string> = {
  "arguments-dropped": (fields) => `Left out the arguments of ${fields}: JTD describes only data.`,
  "default-dropped": (fields) => `Left out the default of ${fields}: it is no GraphQL value.`,
  "directive-dropped": (uses) => `Left out ${uses}: JTD has no directives.`,
  "input-narrowed": (fields) =>
    `GraphQL also takes an integer for an ID and a lone item for a list, but JTD does not, in ${fields}.`,
  "interface-note-dropped": (fields) =>
    `Left out the description or deprecation of ${fields}: each implementation has its own.`,
  "list-cut": (fields) =>
    `The introspection query did not reach the innermost type of ${fields}, which became {}.`,
  "member-repeated": (members) => `Left out a second declaration of ${members}: the first counts.`,
  "one-of-widened": (types) =>
    `Any number of fields will pass in ${types}. With --extension union or x:checks, exactly one must be given.`,
  "operation-dropped": (names) => `Left out ${names}: operations and fragments are not converted.`,
  "union-widened": (types) =>
    `No object type or value belongs to ${types}, so any value is accepted.`,
};

/** A warning for everything that the JTD leaves out, in source order. */
export function lossesOf(
  model: GraphqlSchema,
  linked: LinkedSchema,
  extensions: readonly Extension[],
  isGrouped: boolean,
): Diagnostic[] {
  const types = [...linked.types.values()];
  const omissions = types.flatMap((type) => omissionsOf(linked, type, extensions));
  const groups = new Map<unknown, [Omission, ...Omission[]]>();
  for (const omission of [...model.omissions, ...omissions]) {
    const key = isGrouped ? omission.code : omission;
    if (!groups.get(key)?.push(omission)) groups.set(key, [omission]);
  }
  const unmapped = types.filter(({ kind, name }) => kind === "SCALAR" && !linked.scalars.has(name));
  return [
    ...model.losses,
    ...unmapped.map(scalarLoss),
    ...Array.from(groups.values(), groupLoss),
  ].sort(inSourceOrder);
}

function scalarLoss({ name, place }: GraphqlType): Diagnostic {
  const message = `${name} became {}, which takes anything. Give its type, as in --scalar ${name}=string.`;
  return loss("scalar-widened", message, place());
}

function groupLoss(group: readonly [Omission, ...Omission[]]): Diagnostic {
  const [{ code, place }] = group;
  const named = group.slice(0, mostNamed).map(({ subject }) => subject);
  const more = group.length - named.length;
  const tail = more > 0 ? ` and ${more} more (--losses each lists them)` : "";
  return loss(code, messages[code](named.join(", ") + tail), place());
}

function omissionsOf(
  linked: LinkedSchema,
  type: GraphqlType,
  extensions: readonly Extension[],
): Omission[] {
  const { kind, name, place, fields } = type;
  const variants = [...(linked.variants.get(name) ?? [])];
  const ofType = (code: Omission["code"], applies: boolean): Omission[] =>
    applies ? [{ code, subject: name, place }] : [];
  const ofFields = (
    code: Omission["code"],
    applies: (field: GraphqlField) => boolean,
  ): Omission[] =>
    fields
      .filter(applies)
      .map((field) => ({ code, subject: `${name}.${field.name}`, place: field.place }));
  const isEmpty = variants.length + type.enumValues.length === 0;
  return [
    ...ofType(
      "one-of-widened",
      type.isOneOf && !extensions.includes("x:checks") && !extensions.includes("union"),
    ),
    ...ofType("union-widened", isEmpty && ["UNION", "INTERFACE", "ENUM"].includes(kind)),
    ...ofFields("arguments-dropped", (field) => field.hasArguments),
    ...ofFields("list-cut", (field) => field.type.name === undefined),
    ...ofFields("input-narrowed", (field) => kind === "INPUT_OBJECT" && isCoerced(linked, field)),
    ...ofFields("interface-note-dropped", hasNoteMissingFrom(variants)),
  ];
}

function isCoerced({ scalars }: LinkedSchema, { type }: GraphqlField): boolean {
  return type.nullable.length > 1 || (type.name === "ID" && scalars.get("ID") !== "any");
}

/** A variant has the fields of its object type, and nothing of the interface's own. */
function hasNoteMissingFrom(variants: readonly GraphqlType[]): (field: GraphqlField) => boolean {
  const notesOf = ({ name, description, deprecated }: GraphqlField): string[] =>
    [description, deprecated].filter(Boolean).map((note) => `${name} ${note}`);
  const kept = new Set(variants.flatMap(({ fields }) => fields.flatMap(notesOf)));
  return (field) => variants.length > 0 && notesOf(field).some((note) => !kept.has(note));
}
