import { isJsonObject } from "../json/json.js";
import { type JsonKind, kindOfType } from "../json/kinds.js";
import type { ReadonlySchema } from "../schema/schema.js";
import type { Mismatch } from "./mismatch.js";

/** A schema that a union leads to, through refs and inner unions. */
export interface Branch {
  readonly schema: ReadonlySchema;
  /** The definition that it is written in, unless that is the union's own. */
  readonly definition?: string;
  /** From that definition, or else from the union. */
  readonly path: readonly string[];
  /** How many refs lead to it. */
  readonly refs: number;
}

/** The branches as they are written, if the schema is a union. */
export function unionOf(schema: ReadonlySchema): readonly ReadonlySchema[] | undefined {
  const branches = schema.metadata?.union;
  return Array.isArray(branches) ? branches : undefined;
}

/**
 * Every branch once, in the order written. Flattening keeps unions of unions linear, and lets an
 * error name all the kinds that would do.
 */
export function flattenUnion(
  union: ReadonlySchema,
  definitionNamed: (name: string) => ReadonlySchema,
  assertSchema?: (schema: ReadonlySchema) => void,
): { branches: Branch[]; nullable: boolean } {
  const branches: Branch[] = [];
  let nullable = false;
  const seen = new Set<ReadonlySchema>();
  const pending: Branch[] = [{ schema: union, path: [], refs: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { schema, path, refs } = next;
    if (seen.has(schema)) continue;
    seen.add(schema);
    assertSchema?.(schema);
    nullable ||= schema.nullable === true;
    const { ref } = schema;
    const inner = unionOf(schema);
    if (ref !== undefined)
      pending.push({ schema: definitionNamed(ref), definition: ref, path: [], refs: refs + 1 });
    else if (!inner) branches.push(next);
    else {
      for (const [index, branch] of [...inner.entries()].reverse())
        pending.push({ ...next, schema: branch, path: [...path, "metadata", "union", `${index}`] });
    }
  }
  return { branches, nullable };
}

/** The one kind that a branch takes beside `null`, or `undefined` if it takes all. */
export function kindOfBranch({ schema }: Branch): JsonKind | undefined {
  if (schema.type) return kindOfType(schema.type);
  if (schema.enum) return "string";
  if (schema.elements) return "array";
  const isObject =
    schema.properties || schema.optionalProperties || schema.values || schema.mapping;
  return isObject && "object";
}

/**
 * How strongly an error, `depth` levels inside a value, says that another branch was meant. A wrong
 * tag, or a wrong constant that serves as one, counts as if every key were wrong. An error deeper
 * down counts little, since the keys above it fit.
 */
export function weightOf({ code, schema }: Mismatch, depth: number, value: unknown): number {
  if (depth > 1) return 0.001;
  if (code === "check-failed") return 0.5;
  const isTag = code.startsWith("tag") || schema.enum?.length === 1;
  return isTag && isJsonObject(value) ? Object.keys(value).length + 1 : 1;
}
