import { quote, type ReadonlySchema } from "@jtdkit/core";
import { type GoImport, reportGoLoss } from "./importing.js";
import { isStandardText } from "./scalars.js";
import type { TypeExpression, TypeReference } from "./source/declarations.js";
import {
  declarationOf,
  fullName,
  identify,
  shortTypeName,
  unalias,
  underlying,
  withoutPointer,
} from "./types.js";

/** A method by which a type encodes or decodes itself. */
export interface Marshaller {
  readonly method: string;
  /** The type that declares it, which may be an embedded one. */
  readonly owner: TypeReference;
}

export function marshallerOf(importing: GoImport, type: TypeExpression): Marshaller | undefined {
  const { customMethods, textMethod } = importing.codec;
  return findMethod(importing, type, [...customMethods, textMethod]);
}

/** The first of some methods that a type has, as its own or promoted from what it embeds. */
export function findMethod(
  importing: GoImport,
  start: TypeExpression,
  wanted: readonly string[],
): Marshaller | undefined {
  const { source } = importing;
  const owners = new Map<string, TypeReference | "ambiguous">();
  const seen = new Set<string>();
  for (let level = [start]; level.length > 0; ) {
    const types = level.map((type) => unalias(source, type));
    const shallower = new Set(owners.keys());
    for (const type of types.filter((one) => one.is === "named")) {
      for (const method of methodsOf(importing, type))
        if (!shallower.has(method)) owners.set(method, owners.has(method) ? "ambiguous" : type);
    }
    level = types.flatMap((type) => {
      const struct = underlying(source, type);
      if (struct.is !== "struct" || seen.has(identify(type))) return [];
      seen.add(identify(type));
      return struct.fields.flatMap((field) =>
        field.isEmbedded ? [withoutPointer(field.type)] : [],
      );
    });
  }
  for (const method of wanted) {
    const owner = owners.get(method);
    if (typeof owner === "object") return { method, owner };
  }
  return undefined;
}

function methodsOf({ source }: GoImport, type: TypeReference): readonly string[] {
  if (declarationOf(source, type)) return source.methods.get(type.name) ?? [];
  const text = ["MarshalText", "UnmarshalText"];
  const name = fullName(type);
  if (name === "time.Time") return ["MarshalJSON", ...text];
  if (name === "encoding/json.RawMessage") return ["MarshalJSON"];
  return isStandardText(type) ? text : [];
}

/** The schema of a type whose form a method decides. `plain` gives the one it would have without. */
export function marshalledSchema(
  importing: GoImport,
  type: TypeExpression,
  { method, owner }: Marshaller,
  plain: () => ReadonlySchema,
): ReadonlySchema {
  const { source, codec } = importing;
  if (fullName(owner) === "time.Time") return { type: "timestamp" };
  const report = (outcome: string): void => {
    const { at } = declarationOf(source, type) ?? owner;
    const message = `${outcome}: ${quote(`${shortTypeName(owner)}.${method}`)} decides its form.`;
    reportGoLoss(importing, at, "custom-marshaller", message);
  };
  if (method === codec.textMethod) {
    report("Became any string");
    return { type: "string" };
  }
  // A decoder on a tagged struct mostly sets defaults and checks, around the plain decoding.
  const struct = underlying(source, type);
  const keepsFields =
    codec.describes === "input" &&
    struct.is === "struct" &&
    struct.fields.some(({ tag }) => (tag.values.get(codec.tag) ?? "-") !== "-");
  report(keepsFields ? "Kept its fields and allows other keys, but may take more" : "Became {}");
  return keepsFields ? { ...plain(), additionalProperties: true } : {};
}
