import { maxDataDepth } from "@jtdkit/core";

export interface Measure {
  /** Roughly the length of its JSON text, without the keys. */
  readonly size: number;
  readonly depth: number;
  /** False where such a value may exist, but none was found that passes the `x:checks`. */
  readonly known: boolean;
}

/** A value that is measured before it is built, since shared definitions can make it exponential. */
export interface ValueSample extends Measure {
  readonly build: () => unknown;
}

export const maxWitnessSize = 200_000;

export const unknownSample: ValueSample = { size: 1, depth: 0, known: false, build: () => null };

export const oversizedSample: ValueSample = { ...unknownSample, size: Infinity, known: true };

export function isBuildable({ size, depth, known }: ValueSample): boolean {
  return known && size <= maxWitnessSize && depth < maxDataDepth;
}

export function scalarSample(value: unknown): ValueSample {
  const size = String(value).length + (typeof value === "string" ? 2 : 0);
  return { size, depth: 0, known: true, build: () => value };
}

/** A container before anything is put in it. */
const emptyContainer: Measure = { size: 2, depth: 1, known: true };

/** The measure of a container once `count` copies of a part are added. */
export function withPart(container: Measure, part: Measure, count = 1): Measure {
  if (count === 0) return container;
  const size = emptyContainer.size + (part.size + 1) * count;
  return joined(container, { size, depth: part.depth + 1, known: part.known });
}

/** The measure of one container with the parts of both. */
function joined(left: Measure, right: Measure): Measure {
  return {
    size: left.size + right.size - emptyContainer.size,
    depth: Math.max(left.depth, right.depth),
    known: left.known && right.known,
  };
}

/** A list of the items, and then `copies` of the padding. */
export function listSample(
  items: readonly ValueSample[],
  padding: ValueSample = unknownSample,
  copies = 0,
): ValueSample {
  const measure = items.reduce((sum: Measure, item) => withPart(sum, item), emptyContainer);
  return {
    ...withPart(measure, padding, copies),
    build: () => [
      ...items.map((item) => item.build()),
      ...Array.from({ length: copies }, padding.build),
    ],
  };
}

/** Members that many objects share. Each of those is then measured in constant time. */
export interface MemberSamples {
  readonly samples: ReadonlyMap<string, ValueSample>;
  /** The measure of an object of them all, but for that key. */
  readonly measureWithout: (key: string | undefined) => Measure;
}

export function measuredMembers(samples: ReadonlyMap<string, ValueSample>): MemberSamples {
  // Sizes may be infinite, so a member cannot be subtracted: the sums on either side are joined.
  const without = new Map<string | undefined, Measure>();
  let before = emptyContainer;
  for (const [key, sample] of samples) {
    without.set(key, before);
    before = withPart(before, sample);
  }
  let after = emptyContainer;
  for (const [key, sample] of [...samples].reverse()) {
    without.set(key, joined(without.get(key) as Measure, after));
    after = withPart(after, sample);
  }
  return { samples, measureWithout: (key) => without.get(key) ?? before };
}

/** Known samples first, and the smaller of those. */
export function compareSamples(left: ValueSample, right: ValueSample): number {
  return Number(right.known) - Number(left.known) || left.size - right.size || 0;
}

export function smallestOf(samples: readonly (ValueSample | undefined)[]): ValueSample | undefined {
  return samples.filter((sample) => sample !== undefined).sort(compareSamples)[0];
}
