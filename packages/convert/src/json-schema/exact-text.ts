/**
 * Timestamps and quoted 64-bit integers as patterns, since a validator need not check a `format`.
 * None looks ahead or back, so that the engines of Go and Rust can run them.
 */
import { type Int64Type, int64Ranges, type JsonObject } from "@jtdkit/core";

const leapYear = "[0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00";
const dayOfAnyYear =
  "(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31";
const date = `([0-9]{4}-(${dayOfAnyYear})|(${leapYear})-02-29)`;
const clock = "([01][0-9]|2[0-3]):[0-5][0-9]";

export function timestampSchema(leapSeconds: boolean): JsonObject {
  const second = leapSeconds ? "([0-5][0-9]|60)" : "[0-5][0-9]";
  return {
    type: "string",
    format: "date-time",
    pattern: `^${date}T${clock}:${second}(\\.[0-9]+)?(Z|[+-]${clock})$`,
    ...(leapSeconds && { anyOf: [{ pattern: "T..:..:[0-5]" }, lastMinuteOfUtcDay()] }),
  };
}

/** Pairs each hour, and each minute, with the offsets that make it part of 23:59 UTC. */
function lastMinuteOfUtcDay(): JsonObject {
  const two = (number: number): string => String(number).padStart(2, "0");
  const hours = Array.from(
    { length: 24 },
    (_, hour) =>
      `T${two(hour)}.*(-${two(23 - hour)}|\\+${two(hour)}:0?[1-9]|\\+${two((hour + 1) % 24)}:00)`,
  );
  const minutes = Array.from(
    { length: 60 },
    (_, minute) => `${two(minute)}:60.*(-..:${two(59 - minute)}|\\+..:${two((minute + 1) % 60)})`,
  );
  return {
    allOf: [hours, minutes].map((cases) => ({ pattern: ["T23:59.*Z", ...cases].join("|") })),
  };
}

export function quotedIntegerPattern(type: Int64Type): string {
  const [min, max] = int64Ranges[type];
  return `^(0|${min < 0n ? `${min}|-?` : ""}(${positiveUpTo(String(max))}))$`;
}

/** Fewer digits than the limit has, or the same digits up to a smaller one, or the limit itself. */
function positiveUpTo(limit: string): string {
  const smaller = Array.from(limit, Number).flatMap((digit, index) => {
    const lowest = index === 0 ? 1 : 0;
    const rest = `[0-9]{${limit.length - index - 1}}`;
    return digit > lowest ? [`${limit.slice(0, index)}[${lowest}-${digit - 1}]${rest}`] : [];
  });
  return [`[1-9][0-9]{0,${limit.length - 2}}`, ...smaller, limit].join("|");
}
