import type { JsonObject } from "@jtdkit/core";

/** Leaves out the members that are `undefined`, as JSON would. */
export function defined(members: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined));
}
