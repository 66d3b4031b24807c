import type { Checks, Type } from "@jtdkit/core";

/**
 * Describes the values that the kernel may accept: those of any kind that is listed. `{}` lists none,
 * so it leaves every value to the plain path. Matchers may contain themselves.
 */
export interface Matcher {
  null?: boolean;
  boolean?: boolean;
  number?: "any" | IntegerRange;
  /** Makes the range one of strings, which hold an integer's canonical digits. */
  quoted?: boolean;
  /** A list is the values of an enum. */
  string?: "any" | "timestamp" | readonly string[];
  /** The matcher of an array's items. */
  array?: Matcher;
  object?: ObjectMatcher | UnionMatcher;
  /** Makes a run count this array's items instead of the values that it passes. */
  holdsRecords?: boolean;
  /** For a value of a kind that is not listed: it passes if one of these passes it. */
  alternatives?: readonly Matcher[];
  /** What a value other than `null` must pass too. They suit one kind, so list no other. */
  checks?: ValueChecks;
}

/** A node's `x:checks`, with all that testing them takes. It is plain data. */
export interface ValueChecks {
  readonly checks: Checks;
  readonly type?: Type;
  /** Whether the plain path keeps all the digits of long integers. */
  readonly exactIntegers: boolean;
}

/** Inclusive. It must hold 0, and may reach as far as 64 bits of magnitude do. */
export type IntegerRange = readonly [min: number | bigint, max: number | bigint];

export interface ObjectMatcher {
  readonly members: readonly MemberMatcher[];
  /** The matcher under any other key. With no members, this makes a map. */
  readonly others?: Matcher;
}

export interface MemberMatcher {
  readonly key: string;
  readonly required: boolean;
  readonly matcher: Matcher;
}

/** The tag only says which matcher to try, so each variant must list it among its members. */
export interface UnionMatcher {
  readonly tag: string;
  readonly variants: ReadonlyMap<string, Matcher>;
  /** The matcher to try where the tag is missing or names no variant. */
  readonly otherwise?: ObjectMatcher;
}

/** Passes every JSON value. */
export const anything: Matcher = { null: true, boolean: true, number: "any", string: "any" };
anything.array = anything;
anything.object = { members: [], others: anything };

/** Documents with an array of records under these keys. A run over them counts those records. */
export function documentMatcher(record: Matcher, path: readonly string[]): Matcher {
  return path.reduceRight<Matcher>(
    (matcher, key) => ({
      object: { members: [{ key, required: true, matcher }], others: anything },
    }),
    { array: record, holdsRecords: true },
  );
}
