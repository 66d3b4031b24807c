const layout =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

const minutesPerDay = 24 * 60;

/** RFC 3339 as narrowed by RFC 4287 §3.3: a real day, and second 60 only at 23:59 UTC. */
export function isTimestamp(text: string): boolean {
  if (!layout.test(text)) return false;
  const day = twoDigits(text, 8);
  if (day > 28 && day > daysInMonth(Number(text.slice(0, 4)), twoDigits(text, 5))) return false;
  return twoDigits(text, 17) < 60 || minuteOfUtcDay(text) === minutesPerDay - 1;
}

export function isLeapSecond(timestamp: unknown): boolean {
  return typeof timestamp === "string" && timestamp[17] === "6";
}

/** Epoch milliseconds. They have no room for a leap second, which becomes the last one before it. */
export function instantOf(timestamp: string): number {
  return Date.parse(
    isLeapSecond(timestamp) ? timestamp.replace(/:60[.\d]*/, ":59.999") : timestamp,
  );
}

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

function minuteOfUtcDay(text: string): number {
  const offset = text.endsWith("Z") ? 0 : minutes(text, text.length - 5);
  const sign = text.at(-6) === "-" ? -1 : 1;
  return (minutes(text, 11) - sign * offset + minutesPerDay) % minutesPerDay;
}

function minutes(text: string, at: number): number {
  return twoDigits(text, at) * 60 + twoDigits(text, at + 3);
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}
