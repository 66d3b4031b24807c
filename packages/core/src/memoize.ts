/** Computes the result for each key once, and keeps it for as long as the key lives. */
export function memoize<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

/** The same for keys that are strings. They never expire, so the cache is emptied when it is full. */
export function memoizeRecent<Result>(
  compute: (key: string) => Result,
  capacity = 10_000,
): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= capacity) results.clear();
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
