/**
 * The values that the kernel may pass at one place: those of any kind that is listed. A shape that
 * lists none is always left to the plain path. Shapes may contain themselves.
 */
export interface Shape {
  null?: boolean;
  boolean?: boolean;
  number?: "any" | IntegerRange;
  /** Makes the range one of strings, which hold an integer's canonical digits. */
  quoted?: boolean;
  /** A list is the values of an enum. */
  string?: "any" | "timestamp" | readonly string[];
  /** The shape of an array's items. */
  array?: Shape;
  object?: ObjectShape | UnionShape;
  /** Makes a run count this array's items instead of the values that it passes. */
  holdsRecords?: boolean;
}

/** Inclusive. It must hold 0, and may reach as far as 64 bits of magnitude do. */
export type IntegerRange = readonly [min: number | bigint, max: number | bigint];

export interface ObjectShape {
  readonly members: readonly Member[];
  /** The shape under any other key. With no members, this makes a map. */
  readonly others?: Shape;
}

export interface Member {
  readonly key: string;
  readonly required: boolean;
  readonly shape: Shape;
}

/** The tag only says which shape to try, so each variant must list it among its members. */
export interface UnionShape {
  readonly tag: string;
  readonly variants: ReadonlyMap<string, ObjectShape>;
  /** The shape to try where the tag is missing or names no variant. */
  readonly otherwise?: ObjectShape;
}

/** Passes every JSON value. */
export const anything: Shape = { null: true, boolean: true, number: "any", string: "any" };
anything.array = anything;
anything.object = { members: [], others: anything };

/** Documents with an array of records under these keys. A run over them counts those records. */
export function documentShape(record: Shape, path: readonly string[]): Shape {
  return path.reduceRight<Shape>(
    (shape, key) => ({ object: { members: [{ key, required: true, shape }], others: anything } }),
    { array: record, holdsRecords: true },
  );
}
