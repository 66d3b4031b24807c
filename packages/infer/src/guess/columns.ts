import { isJsonObject, type JsonObject } from "@jtdkit/core";
import { getOrAdd } from "../collections.js";

/** A value of the sample, and where it comes from. */
export interface Occurrence<T> {
  readonly value: T;
  /**
   * Numbers its record; in a document that is the only record, its item of the outermost list.
   * Values repeat within a record, so only what several records show is evidence.
   */
  readonly record: number;
  /** Names the variants of the unions around it. */
  readonly variant: string;
}

/** The values of the sample at one path. */
export class SampledColumn {
  /** Counts `null` too. */
  size = 0;
  hasNumbers = false;
  hasBooleans = false;
  readonly strings: Occurrence<string>[] = [];
  readonly arrays: Occurrence<readonly unknown[]>[] = [];
  readonly objects: Occurrence<JsonObject>[] = [];

  add(value: unknown, record: number, variant: string): void {
    this.size++;
    if (typeof value === "string") this.strings.push({ value, record, variant });
    else if (typeof value === "number") this.hasNumbers = true;
    else if (typeof value === "boolean") this.hasBooleans = true;
    else if (Array.isArray(value)) this.arrays.push({ value, record, variant });
    else if (isJsonObject(value)) this.objects.push({ value, record, variant });
    else if (value !== null) this.hasNumbers = true;
  }

  /** The kinds of its values other than `null`. */
  kinds(): string[] {
    const { hasNumbers, hasBooleans, strings, arrays, objects } = this;
    const has = {
      number: hasNumbers,
      boolean: hasBooleans,
      string: strings.length,
      array: arrays.length,
      object: objects.length,
    };
    return Object.entries(has).flatMap(([kind, isPresent]) => (isPresent ? kind : []));
  }
}

export type Columns = ReadonlyMap<string, SampledColumn>;

/** The values under each key of the objects. With a tag, they remember their variant. */
export function columnsOf(objects: readonly Occurrence<JsonObject>[], tag?: string): Columns {
  const columns = new Map<string, SampledColumn>();
  // One string for each variant, so that grouping by it hashes each once.
  const names = new Map<string, Map<unknown, string>>();
  for (const { value, record, variant } of objects) {
    const inner =
      tag === undefined
        ? variant
        : getOrAdd(
            getOrAdd(names, variant, () => new Map()),
            value[tag],
            () => `${variant}/${value[tag]}`,
          );
    for (const key of Object.keys(value)) {
      let column = columns.get(key);
      if (!column) {
        column = new SampledColumn();
        columns.set(key, column);
      }
      column.add(value[key], record, inner);
    }
  }
  return columns;
}
