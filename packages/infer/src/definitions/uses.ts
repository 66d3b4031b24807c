import { getOrAdd } from "../collections.js";
import {
  type InferredObject,
  type InferredType,
  innerTypes,
  objectOf,
  withItemType,
} from "../schema/type-graph.js";

/** One place in the schema where a type stands. */
export interface TypeOccurrence {
  readonly type: InferredType;
  /** The nearest struct or union around it. Arrays and maps do not count. */
  readonly owner?: InferredObject;
  readonly variant?: string;
  readonly key?: string;
  /** Whether arrays or maps lie between the key and the type. */
  readonly isItem: boolean;
}

export interface TypeUses {
  /** Of each struct and union, outermost first. A map is listed only if it contains itself. */
  readonly objects: Map<InferredObject, TypeOccurrence[]>;
  readonly enums: (TypeOccurrence & { readonly values: ReadonlySet<string> })[];
}

/** Finds where each object and enum is used. */
export function listUses(root: InferredType): TypeUses {
  const { objects, enums }: TypeUses = { objects: new Map(), enums: [] };
  const visit = (outer: TypeOccurrence, enclosingMaps: readonly InferredObject[]): void => {
    for (const type of withItemType(outer.type)) {
      if (!type.object && !type.strings?.values) continue;
      const use = { ...outer, type, isItem: outer.isItem || type !== outer.type };
      const values = type.strings?.values;
      if (values) enums.push({ ...use, values });
      const object = objectOf(type);
      if (object?.form.kind === "map" && !objects.has(object) && !enclosingMaps.includes(object)) {
        visit({ ...use, type: object.form.values, isItem: true }, [...enclosingMaps, object]);
      } else if (object) {
        getOrAdd(objects, object, () => []).push(use);
      }
    }
  };
  visit({ type: root, isItem: false }, []);
  for (const owner of objects.keys()) {
    for (const { type, key, variant } of innerTypes(owner))
      visit({ type, key, variant, owner, isItem: false }, []);
  }
  return { objects, enums };
}
