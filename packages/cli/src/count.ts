/** `1 record`, `2 records`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/**
 * The digits of a line's or a record's number. V8 caches each number that it turns into a string,
 * so a million different ones keep its garbage collector busy. Their two halves do repeat.
 */
export function formatOrdinal(ordinal: number): string {
  if (ordinal < 1000) return `${ordinal}`;
  return `${Math.floor(ordinal / 1000)}${`${1000 + (ordinal % 1000)}`.slice(1)}`;
}
