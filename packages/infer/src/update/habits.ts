import {
  isIntegerType,
  nodesOf,
  type ParsedSchema,
  type ReadonlySchema,
  type SchemaNode,
} from "@jtdkit/core";
import type { NumberType } from "../numbers.js";

/** What the authors of a schema tend to write, which new parts follow. */
export interface Habits {
  /** The schemas that each key has, where they are no objects. The most frequent comes first. */
  readonly byKey: ReadonlyMap<string, readonly ReadonlySchema[]>;
  /** The integer type that it uses most. */
  readonly integerType: NumberType | undefined;
  /** Whether most of its objects allow undeclared keys. */
  readonly isOpen: boolean;
}

export function findHabits(schema: ParsedSchema): Habits {
  const nodes = nodesOf(schema);
  const objects = nodes.filter((node) => node.form === "properties");
  const written = new Map<string, string[]>();
  for (const { required, optional } of objects) {
    for (const [key, member] of [...required, ...optional]) {
      const bare = bareSchema(member);
      if (!bare) continue;
      const texts = written.get(key) ?? [];
      written.set(key, texts);
      texts.push(JSON.stringify(bare));
    }
  }
  const integerTypes = nodes.flatMap((node) =>
    node.form === "type" && isIntegerType(node.type) ? [node.type] : [],
  );
  return {
    byKey: new Map(
      Array.from(written, ([key, texts]) => [
        key,
        byFrequency(texts).map((text) => JSON.parse(text)),
      ]),
    ),
    integerType: byFrequency(integerTypes)[0],
    isOpen: objects.filter(({ additional }) => additional).length * 2 > objects.length,
  };
}

/** A node's form alone. Its notes and checks were written for its own place. */
function bareSchema(node: SchemaNode): ReadonlySchema | undefined {
  switch (node.form) {
    case "ref":
      return { ref: node.ref };
    case "type":
      return { type: node.type === "string" ? node.type : (node.int64 ?? node.type) };
    case "enum":
      return { enum: node.values };
    case "elements":
    case "values": {
      const inner = bareSchema(node.form === "elements" ? node.elements : node.values);
      return inner && { [node.form]: inner };
    }
    default:
      return undefined;
  }
}

function byFrequency<T>(items: readonly T[]): T[] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, left], [, right]) => right - left).map(([item]) => item);
}
