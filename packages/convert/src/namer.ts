/** Gives out each name once: the first free one of those offered, or else the last with a number. */
export function createNamer(): (...offers: [string, ...string[]]) => string {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return (...offers) => {
    let name = offers.find((offer) => !taken.has(offer));
    const stem = offers.at(-1) ?? "";
    while (name === undefined || taken.has(name)) {
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      name = `${stem}${counts.get(stem)}`;
    }
    taken.add(name);
    return name;
  };
}
