import { formatPointer } from "@jtdkit/core";
import {
  type InferredObject,
  type InferredType,
  innerTypes,
  objectOf,
  survivorOf,
  TypeMerger,
  withItemType,
} from "../schema/type-graph.js";
import type { Note } from "../schema/write-schema.js";
import { likeness } from "./likeness.js";

/** An object, with the first way that leads to it from the root. */
export interface ReachedObject {
  readonly object: InferredObject;
  readonly parent: ReachedObject | undefined;
  /** The key in the parent. A map's values have none. */
  readonly key: string | undefined;
  /** From the parent, as in a hint. */
  readonly tokens: readonly string[];
}

/** How many objects may lie between an object and its recurrence. */
const maxDistance = 8;

/** Every object that the root leads to, outermost first. */
export function reachObjects(root: InferredType): ReachedObject[] {
  const reached = new Map<InferredObject, ReachedObject>();
  const reach = (type: InferredType, parent?: ReachedObject, key?: string): void => {
    for (const [level, inner] of withItemType(type).entries()) {
      const object = objectOf(inner);
      if (!object || reached.has(object)) continue;
      const tokens = [...(parent ? [key ?? "-"] : []), ...Array<string>(level).fill("-")];
      reached.set(object, { object, parent, key, tokens });
    }
  };
  reach(root);
  for (const parent of reached.values()) {
    for (const { type, key } of innerTypes(parent.object)) reach(type, parent, key);
  }
  return [...reached.values()];
}

/**
 * Merges each object with an ancestor that it is like, which makes their type recursive. Returns
 * the pairs that it merged, the ancestor first.
 */
export function foldRecursion(
  root: InferredType,
  merger: TypeMerger,
): [ReachedObject, ReachedObject][] {
  const folded: [ReachedObject, ReachedObject][] = [];
  for (const inner of reachObjects(root)) {
    if (inner.object.mergedInto) continue;
    let step = inner;
    for (let distance = 0; step.parent && distance < maxDistance; distance++) {
      const ancestor = survivorOf(step.parent.object);
      if (ancestor === inner.object) break;
      if (recurs(ancestor, inner.object, step.key)) {
        merger.mergeObjects(ancestor, inner.object);
        folded.push([step.parent, inner]);
        break;
      }
      step = step.parent;
    }
  }
  return folded;
}

/** `key` is the ancestor's member that leads to `inner`. Without it, `inner` must be more alike. */
function recurs(ancestor: InferredObject, inner: InferredObject, key: string | undefined): boolean {
  const { form } = inner;
  if (key === undefined || form.kind === "map") return false;
  const groups = form.kind === "struct" ? [form.members] : [...form.variants.values()];
  const hasKey = groups.some((members) => members.has(key));
  return likeness(ancestor, inner, hasKey ? "ancestor" : "none") > 0;
}

/** Says where definitions would be recursive. It merges the types, so write their schema first. */
export function noteRecursion(root: InferredType, hasUnions: boolean): Note[] {
  const noted = new Set<InferredObject>();
  return foldRecursion(root, new TypeMerger(hasUnions)).flatMap(([ancestor, inner]) => {
    if (noted.has(survivorOf(inner.object))) return [];
    noted.add(survivorOf(inner.object));
    const outer = pointerTo(ancestor);
    const message = `The data looks recursive: the objects here are like ${outer ? `those at ${outer}` : "the record"}, but the schema ends where the samples do. With --definitions they are one type, of any depth.`;
    return [{ code: "looks-recursive", pointer: pointerTo(inner), message }];
  });
}

function pointerTo({ parent, tokens }: ReachedObject): string {
  return (parent ? pointerTo(parent) : "") + formatPointer(tokens);
}
