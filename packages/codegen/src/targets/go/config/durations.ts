import { int64Ranges } from "@jtdkit/core";

/** Largest first, with the nanoseconds in each. */
const units = [
  { symbols: ["h"], name: "Hour", size: 3_600_000_000_000n },
  { symbols: ["m"], name: "Minute", size: 60_000_000_000n },
  { symbols: ["s"], name: "Second", size: 1_000_000_000n },
  { symbols: ["ms"], name: "Millisecond", size: 1_000_000n },
  { symbols: ["us", "µs", "μs"], name: "Microsecond", size: 1_000n },
  { symbols: ["ns"], name: "Nanosecond", size: 1n },
];

const term = /(?=\.?\d)(\d*)(?:\.(\d*))?(h|ms?|[uµμn]?s)/gy;

/** A constant for a text that `time.ParseDuration` takes: `1h15m` gives `75 * time.Minute`. */
export function durationConstant(text: string): string | undefined {
  const unsigned = text.replace(/^[+-]/, "");
  if (unsigned === "0") return "0";
  if (unsigned === "" || unsigned.replace(term, "") !== "") return undefined;
  let total = 0n;
  for (const [, whole, fraction = "", symbol = ""] of unsigned.matchAll(term)) {
    const size = units.find(({ symbols }) => symbols.includes(symbol))?.size ?? 0n;
    total += (BigInt(whole + fraction) * size) / 10n ** BigInt(fraction.length);
  }
  if (text.startsWith("-")) total = -total;
  if (total < int64Ranges.int64[0] || total > int64Ranges.int64[1]) return undefined;
  const unit = units.find(({ size }) => total % size === 0n);
  return unit && total !== 0n ? `${total / unit.size} * time.${unit.name}` : "0";
}
