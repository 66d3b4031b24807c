import { definitionOf, type ParsedSchema, type ValidationConfig } from "@jtdkit/core";
import { depthWithinRefs, schemaShape } from "./schema-shape.js";
import { documentShape, type Shape } from "./shape.js";
import type { FastPath } from "./table-keeper.js";

export interface SchemaFastPaths {
  /** Passes valid records. */
  readonly records: FastPath;
  /** Passes valid items of the array at that path of a record, where one schema applies to them. */
  readonly itemsAt: (path: readonly string[]) => FastPath | undefined;
}

export function schemaFastPaths(schema: ParsedSchema, config: ValidationConfig): SchemaFastPaths {
  const start = config.ref === undefined ? schema.root : definitionOf(schema, config.ref);
  const maxDepth = depthWithinRefs(schema, config.maxDepth ?? 0);
  let root: Shape | undefined;
  const shape = (): Shape => {
    root ??= schemaShape(schema, start);
    return root;
  };
  // Arrays of the same items share a fast path, and so its table.
  const byItems = new Map<Shape, FastPath>();
  return {
    records: { shape, maxDepth },
    itemsAt(path) {
      let shapes = [shape()];
      for (const token of path)
        shapes = [...new Set(shapes.flatMap((outer) => shapesUnder(outer, token)))];
      const [items, ...others] = new Set(shapes.map(({ array }) => array));
      if (!items || others.length > 0) return undefined;
      if (!byItems.has(items)) byItems.set(items, { shape: () => items, maxDepth });
      return byItems.get(items);
    },
  };
}

/** The shapes that may apply under a key or an index. A union's tag may yet come, so all variants count. */
function shapesUnder({ array, object }: Shape, token: string): Shape[] {
  if (!object) return [array ?? {}];
  const variants = "tag" in object ? [...object.variants.values()] : [object];
  return variants.flatMap(
    ({ members, others }) => members.find(({ key }) => key === token)?.shape ?? others ?? [],
  );
}

/** Passes documents that hold such records in an array at `path`, and counts those. */
export function documentsFastPath(records: FastPath, path: readonly string[]): FastPath {
  return { ...records, shape: () => documentShape(records.shape(), path) };
}
