import { int64Ranges, integerRanges, isIntegerType, type TypeNode } from "@jtdkit/core";
import { checkedBounds, type Scale } from "./scale.js";

type Integer = number | bigint | string;

/** Where the text of an integer grows by a digit. */
const powersOfTen = Array.from({ length: 20 }, (_, power) => 10n ** BigInt(power)).flatMap(
  (power) => [power, -power],
);

function edgesOf(node: TypeNode | undefined): (number | bigint)[] {
  if (!node) return [];
  const { type, int64 } = node;
  const range = int64 ? int64Ranges[int64] : isIntegerType(type) ? integerRanges[type] : [];
  return [...range, ...checkedBounds(node)].filter(
    (edge): edge is number | bigint => typeof edge === "bigint" || Number.isFinite(edge),
  );
}

/** For integers of every width, and those written as strings. */
export function integerScale(node: TypeNode): Scale<Integer> {
  const step = BigInt(node.checks?.multipleOf ?? 1);
  const quoted = node.type === "string";
  const write = (integer: bigint): Integer =>
    quoted ? String(integer) : Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
  return {
    probes: (other) =>
      [0, ...edgesOf(node), ...edgesOf(other), ...(quoted ? powersOfTen : [])].flatMap((edge) => {
        const steps = BigInt(typeof edge === "number" ? Math.trunc(edge) : edge) / step;
        return [0n, 1n, -1n, 2n, -2n].map((offset) => write((steps + offset) * step));
      }),
    neighbours: (value) => [write(BigInt(value) + step), write(BigInt(value) - step)],
  };
}

/** For both float types: RFC 8927 lets either hold any JSON number. */
export function floatScale(node: TypeNode): Scale<number> {
  const neighbours = (value: number): number[] =>
    [value + 0.5, value + 1, value - 1, value - 0.5, ...adjacentDoubles(value)]
      .filter(Number.isFinite)
      .map((near) => near || 0);
  return {
    probes(other) {
      const edges = [0, ...edgesOf(node), ...edgesOf(other)].map((edge) => Number(edge) || 0);
      const middles = edges.flatMap((left) => edges.map((right) => left / 2 + right / 2));
      return [...edges, ...edges.flatMap(neighbours), ...middles];
    },
    neighbours,
  };
}

function adjacentDoubles(value: number): number[] {
  if (value === 0) return [Number.MIN_VALUE, -Number.MIN_VALUE];
  const [bits = 0n] = new BigInt64Array(Float64Array.of(value).buffer);
  return [...new Float64Array(BigInt64Array.of(bits + 1n, bits - 1n).buffer)];
}
