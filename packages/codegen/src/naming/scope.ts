/** A set of names that must all differ. */
export interface Scope {
  /** The same for two names that this scope does not tell apart. */
  keyOf(name: string): string;
  has(name: string): boolean;
  /** Takes `wanted`, or where that is taken the first free name made by adding a number. */
  claim(wanted: string): string;
  names(): string[];
}

export interface ScopeOptions {
  readonly ignoreCase?: boolean;
  readonly firstNumber?: number;
  readonly isReserved?: (name: string) => boolean;
}

export function createScope(taken: Iterable<string> = [], options: ScopeOptions = {}): Scope {
  const keyOf = (name: string): string => (options.ignoreCase ? name.toLowerCase() : name);
  const names = new Map([...taken].map((name) => [keyOf(name), name]));
  // Remembered, so that a thousand clashes on one name do not each count up from the start.
  const nextNumbers = new Map<string, number>();
  const has = (name: string): boolean => names.has(keyOf(name));
  return {
    keyOf,
    has,
    names: () => [...names.values()],
    claim(wanted) {
      let name = wanted;
      while (has(name) || (name !== wanted && options.isReserved?.(name))) {
        const number = nextNumbers.get(wanted) ?? options.firstNumber ?? 2;
        nextNumbers.set(wanted, number + 1);
        name = `${wanted}${number}`;
      }
      names.set(keyOf(name), name);
      return name;
    },
  };
}
