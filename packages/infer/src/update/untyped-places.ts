import { formatPointer, type ReadonlySchema } from "@jtdkit/core";
import type { Note } from "../schema/write-schema.js";

/**
 * Sentences that say where a new part is `{}`, and why; or nothing. Such a place accepts anything,
 * so no later update will give it a type.
 */
export function describeUntyped(part: ReadonlySchema, notes: readonly Note[]): string {
  const [first, ...others] = new Set(untypedPointers(part, ""));
  if (first === undefined) return "";
  const note = notes.find(({ pointer, message }) => pointer === first && message.startsWith("{}"));
  const more = others.length === 1 ? "is 1 more place" : `are ${others.length} more places`;
  const subject = first === "" ? "It" : `Inside it, ${first}`;
  return ` ${subject} is ${note?.message ?? "{}."}${others.length > 0 ? ` So ${more}.` : ""}`;
}

/** Pointers into the part's values, as in a hint. */
function untypedPointers(schema: ReadonlySchema, pointer: string): string[] {
  if (Object.keys(schema).length === 0) return [pointer];
  const { elements, values, properties, optionalProperties, mapping = {} } = schema;
  const items = elements ?? values;
  return [
    ...(items ? untypedPointers(items, `${pointer}/-`) : []),
    ...Object.entries({ ...properties, ...optionalProperties }).flatMap(([key, member]) =>
      untypedPointers(member, pointer + formatPointer([key])),
    ),
    ...Object.values(mapping).flatMap((variant) => untypedPointers(variant, pointer)),
  ];
}
