import {
  describeMismatch,
  forEachMismatch,
  formatPointer,
  int64Ranges,
  isJsonObject,
  type JsonObject,
  type Mismatch,
  type ParsedSchema,
  parsePointer,
  type ReadonlySchema,
  resolveRefs,
  type SchemaNode,
} from "@jtdkit/core";
import type { Fault } from "./rule.js";

/** The first thing wrong with a value that a node's metadata gives at `path`. */
export function judgeSample(
  schema: ParsedSchema,
  node: SchemaNode,
  path: readonly (string | number)[],
  value: unknown,
): Fault[] {
  const { json, extensions } = schema;
  const { node: target, nullable } = resolveRefs(schema, node);
  if (value === null && nullable) return [];
  const [own, instance] = standalone(json, parsePointer(target.pointer) ?? [], value);
  const whole = { ...own, definitions: json.definitions } as ReadonlySchema;
  const mismatches: Mismatch[] = [];
  forEachMismatch(whole, instance, { extensions }, (mismatch) => mismatches.push(mismatch));
  const first = mismatches.find((mismatch) => !hasLostDigits(mismatch));
  if (!first) return [];
  const pointer = node.pointer + formatPointer(["metadata", ...path, ...first.instancePath]);
  return [
    { pointer, message: `The value does not fit its own schema. ${describeMismatch(first)}` },
  ];
}

/** Reading the schema has rounded a large 64-bit integer, which cannot be held against it. */
function hasLostDigits({ schema: { type }, found }: Mismatch): boolean {
  if (type !== "int64" && type !== "uint64") return false;
  const [lowest, highest] = int64Ranges[type];
  const isRounded = Number.isInteger(found) && !Number.isSafeInteger(found);
  return isRounded && Number(found) >= Number(lowest) && Number(found) <= Number(highest);
}

/** A variant is judged as a union of one, and its value may give the tag or leave it out. */
function standalone(root: object, path: string[], value: unknown): [JsonObject, unknown] {
  let json = root as JsonObject;
  for (const [index, token] of path.entries()) {
    const { discriminator } = json;
    const variant = path[index + 1] as string;
    if (typeof discriminator === "string" && token === "mapping" && index === path.length - 2) {
      const mapping = { [variant]: (json.mapping as JsonObject)[variant] };
      const tagged = isJsonObject(value) ? { [discriminator]: variant, ...value } : value;
      return [{ discriminator, mapping }, tagged];
    }
    json = json[token] as JsonObject;
  }
  return [json, value];
}
