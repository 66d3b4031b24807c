import { maxDataDepth } from "@jtdkit/core";

/** A value that is measured before it is built, since shared definitions can make it exponential. */
export interface Sample {
  /** Roughly the length of its JSON text. */
  readonly size: number;
  readonly depth: number;
  /** False where such a value may exist, but none was found that passes the `x:checks`. */
  readonly known: boolean;
  readonly build: () => unknown;
}

export const maxWitnessSize = 200_000;

export const unknownSample: Sample = { size: 1, depth: 0, known: false, build: () => null };

export const oversizedSample: Sample = { ...unknownSample, size: Infinity, known: true };

export function isBuildable({ size, depth, known }: Sample): boolean {
  return known && size <= maxWitnessSize && depth < maxDataDepth;
}

export function scalarSample(value: unknown): Sample {
  const size = String(value).length + (typeof value === "string" ? 2 : 0);
  return { size, depth: 0, known: true, build: () => value };
}

/** `count` copies of a sample, as the tail of an array or an object. */
export interface Padding {
  readonly sample: Sample;
  readonly count: number;
}

export function containerSample(
  parts: readonly Sample[],
  padding: Padding | undefined,
  assemble: (values: unknown[]) => unknown,
): Sample {
  const groups = parts.map((sample) => ({ sample, count: 1 }));
  if (padding?.count) groups.push(padding);
  return {
    size: groups.reduce((sum, { sample, count }) => sum + (sample.size + 1) * count, 2),
    depth: groups.reduce((deepest, { sample }) => Math.max(deepest, sample.depth), 0) + 1,
    known: groups.every(({ sample }) => sample.known),
    build() {
      const values: unknown[] = [];
      for (const { sample, count } of groups) {
        for (let made = 0; made < count; made++) values.push(sample.build());
      }
      return assemble(values);
    },
  };
}

/** Known samples first, and the smaller of those. */
export function compareSamples(left: Sample, right: Sample): number {
  return Number(right.known) - Number(left.known) || left.size - right.size || 0;
}

export function smallestOf(samples: readonly (Sample | undefined)[]): Sample | undefined {
  return samples.filter((sample) => sample !== undefined).sort(compareSamples)[0];
}
