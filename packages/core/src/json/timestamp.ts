const layout =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** RFC 3339 as narrowed by RFC 4287 §3.3: a real day, and second 60 only at 23:59 UTC. */
export function isTimestamp(text: unknown): boolean {
  if (typeof text !== "string" || !layout.test(text)) return false;
  // Only the days from the 29th on can be missing from a month.
  const isLate = text[8] === "3" || (text[8] === "2" && text[9] === "9");
  if (isLate && new Date(text.slice(0, 10)).getUTCDate() !== Number(text.slice(8, 10)))
    return false;
  return !isLeapSecond(text) || new Date(instantOf(text)).toJSON().includes("T23:59");
}

export function isLeapSecond(timestamp: unknown): boolean {
  return typeof timestamp === "string" && timestamp[17] === "6";
}

/** Epoch milliseconds. They cannot represent a leap second, so second 60 becomes 59.999. */
export function instantOf(timestamp: string): number {
  return Date.parse(timestamp.replace(/:60[.\d]*/, ":59.999"));
}
