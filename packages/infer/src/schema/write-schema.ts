import {
  compareCodePoints,
  formatPointer,
  isInt64Type,
  maxSchemaDepth,
  quote,
  type Schema,
} from "@jtdkit/core";
import { sortedByKey } from "../collections.js";
import type { DefinitionNames } from "../definitions/name-definitions.js";
import { type NumberType, typeForFloats, typeForIntegers } from "../numbers.js";
import type { ValueKind } from "../summary/summary.js";
import { listKinds } from "./apply-hints.js";
import {
  type InferredMembers,
  type InferredObject,
  type InferredStrings,
  type InferredType,
  objectOf,
} from "./type-graph.js";

/** Why a path got a looser or larger schema than one might expect. */
export interface Note {
  readonly code:
    | "no-values"
    | "mixed-kinds"
    | "integers-too-large"
    | "nested-too-deep"
    | "looks-recursive";
  /** Into a record, as in a hint. */
  readonly pointer: string;
  readonly message: string;
}

export interface WriteOptions {
  readonly defaultNumberType: NumberType;
  /** Whether the 64-bit types may be used. */
  readonly int64: boolean;
  /** Whether integers beyond `int32` skip `uint32`, which leaves them little room to grow. */
  readonly skipsUint32: boolean;
  /** Whether a note on values of several kinds points to the `union` extension. */
  readonly suggestsUnions: boolean;
  readonly open: boolean;
  readonly timestamps: boolean;
  readonly names: DefinitionNames;
}

interface Output extends WriteOptions {
  readonly notes: Note[];
  /** How to write each definition that has been referred to, by its name. */
  readonly referred: Map<string, () => Schema>;
}

interface WriteContext {
  readonly output: Output;
  /** In a definition, this starts with the first path that refers to it. */
  readonly path: readonly string[];
  /** The variants that enclose the path, as clauses. */
  readonly conditions: readonly string[];
}

/** The order of a union's branches: the simplest first. */
const branchOrder: readonly ValueKind[] = ["boolean", "number", "string", "array", "object"];

export function emitSchema(
  root: InferredType,
  options: WriteOptions,
): { schema: Schema; notes: Note[] } {
  const output: Output = { ...options, notes: [], referred: new Map() };
  const schema = schemaFor(root, { output, path: [], conditions: [] });
  const definitions: [string, Schema][] = [];
  for (const [name, write] of output.referred) definitions.push([name, write()]);
  const { notes } = output;
  if (definitions.length === 0) return { schema, notes };
  return {
    schema: { ...schema, definitions: Object.fromEntries(sortedByKey(definitions)) },
    notes,
  };
}

function schemaFor(type: InferredType, context: WriteContext): Schema {
  if (type.unknown || type.kinds.size === 0) return explainUnknown(type, context);
  const branches = branchOrder
    .filter((kind) => type.kinds.has(kind))
    .map((kind) => formFor(type, kind, context));
  const form = branches.length > 1 ? { metadata: { union: branches } } : (branches[0] as Schema);
  return type.nullable ? { nullable: true, ...form } : form;
}

function explainUnknown({ unknown, kinds, nullable }: InferredType, context: WriteContext): Schema {
  if (unknown === "nested-too-deep") {
    note(context, unknown, `{} because a schema may nest only ${maxSchemaDepth} deep.`);
  } else if (unknown === "untagged-objects") {
    note(context, "mixed-kinds", "{} because objects with and without the tree's tag met here.");
  } else if (unknown) {
    const advice = context.output.suggestsUnions
      ? " With --extension union, each keeps its type."
      : "";
    note(context, unknown, `{} because ${listKinds(kinds)} met here.${advice}`);
  } else {
    note(context, "no-values", `{} because ${nullable ? "only null" : "no value"} was seen.`);
  }
  return {};
}

function formFor(type: InferredType, kind: ValueKind, context: WriteContext): Schema {
  const { numbers, strings, items } = type;
  const object = objectOf(type);
  if (kind === "number" && numbers) return numberForm(numbers, context);
  if (kind === "array" && items) return { elements: schemaFor(items, inside(context, "-")) };
  if (kind === "string" && strings) {
    return refOr(strings, context, () => stringForm(strings, context));
  }
  if (kind === "object" && object) {
    // A definition serves every variant that refers to it.
    const own = context.output.names.definitions.has(object)
      ? { ...context, conditions: [] }
      : context;
    return refOr(object, context, () => objectForm(object, own));
  }
  return { type: "boolean" };
}

function refOr(
  shared: InferredObject | InferredStrings,
  { output }: WriteContext,
  write: () => Schema,
): Schema {
  const ref = output.names.definitions.get(shared);
  if (ref === undefined) return write();
  if (!output.referred.has(ref)) output.referred.set(ref, write);
  return { ref };
}

function numberForm(numbers: NonNullable<InferredType["numbers"]>, context: WriteContext): Schema {
  const { defaultNumberType, int64, skipsUint32 } = context.output;
  if (numbers.kind === "float") return { type: typeForFloats(defaultNumberType) };
  const narrowest = typeForIntegers(numbers, defaultNumberType);
  const type = skipsUint32 && narrowest === "uint32" ? "int64" : narrowest;
  // `Schema` is the type of plain RFC 8927.
  if (type && (int64 || !isInt64Type(type))) return { type } as Schema;
  const limit = type === narrowest ? "any RFC 8927 integer type" : "int32";
  const message = int64
    ? "float64 because the numbers here fit neither int64 nor uint64."
    : `float64 because the integers here are too large for ${limit}. With --extension int64, those of up to 64 bits get an exact type.`;
  note(context, "integers-too-large", message);
  return { type: "float64" };
}

function stringForm({ values, timestamps }: InferredStrings, { output }: WriteContext): Schema {
  if (values) return { enum: [...values].sort(compareCodePoints) };
  return { type: timestamps && output.timestamps ? "timestamp" : "string" };
}

function objectForm({ form }: InferredObject, context: WriteContext): Schema {
  if (form.kind === "struct") return propertiesForm(form.members, context);
  if (form.kind === "map") return { values: schemaFor(form.values, inside(context, "-")) };
  const mapping = sortedByKey(form.variants).map(([value, members]) => {
    const conditions = [...context.conditions, `${quote(form.tag)} is ${quote(value)}`];
    const name = context.output.names.variants.get(members);
    const variant = propertiesForm(members, { ...context, conditions });
    return [value, name === undefined ? variant : { metadata: { name }, ...variant }];
  });
  return { discriminator: form.tag, mapping: Object.fromEntries(mapping) };
}

function propertiesForm(members: InferredMembers, context: WriteContext): Schema {
  const required: [string, Schema][] = [];
  const optional: [string, Schema][] = [];
  for (const [key, member] of sortedByKey(members)) {
    (member.required ? required : optional).push([
      key,
      schemaFor(member.type, inside(context, key)),
    ]);
  }
  return {
    ...((required.length > 0 || optional.length === 0) && {
      properties: Object.fromEntries(required),
    }),
    ...(optional.length > 0 && { optionalProperties: Object.fromEntries(optional) }),
    ...(context.output.open && { additionalProperties: true }),
  } as Schema;
}

function inside(context: WriteContext, token: string): WriteContext {
  return { ...context, path: [...context.path, token] };
}

function note({ output, path, conditions }: WriteContext, code: Note["code"], text: string): void {
  const message = conditions.length > 0 ? `Where ${conditions.join(" and ")}: ${text}` : text;
  output.notes.push({ code, pointer: formatPointer(path), message });
}
