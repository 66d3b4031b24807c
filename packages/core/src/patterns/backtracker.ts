import type { PatternNode, Repeat } from "./parse-pattern.js";

/** What groups have matched, the latest first. A list, so that going back costs nothing. */
type Captures =
  | { readonly labels: readonly string[]; readonly text: string; readonly earlier: Captures }
  | undefined;

/** Matches the rest of the pattern. */
type Continuation = (at: number, captures: Captures) => boolean;

/**
 * Matches as `RegExp` does, by backtracking, but gives `undefined` once it has taken `mostSteps`
 * steps or filled the call stack.
 */
export function backtrack(
  pattern: PatternNode,
  text: string,
  mostSteps: number,
): boolean | undefined {
  let stepsLeft = mostSteps;

  /** `direction` is -1 inside a lookbehind, which reads from right to left. */
  function match(
    node: PatternNode,
    direction: number,
    at: number,
    captures: Captures,
    then: Continuation,
  ): boolean {
    if (--stepsLeft < 0) throw new RangeError();
    switch (node.type) {
      case "character": {
        const index = direction > 0 ? at : at - 1;
        return index >= 0 && node.test(text, index) && then(at + direction, captures);
      }
      case "anchor":
        return node.test(text, at) && then(at, captures);
      case "lookaround": {
        let inner = captures;
        const found = match(node.body, node.behind ? -1 : 1, at, captures, (_, captured) => {
          inner = captured;
          return true;
        });
        return found !== node.negated && then(at, inner);
      }
      case "backreference": {
        let capture = captures;
        for (; capture && !capture.labels.includes(node.label); stepsLeft--)
          capture = capture.earlier;
        const wanted = capture?.text ?? "";
        const end = at + direction * wanted.length;
        const found = between(at, end);
        const isSame = node.ignoresCase
          ? found.toUpperCase() === wanted.toUpperCase()
          : found === wanted;
        return isSame && then(end, captures);
      }
      case "repeat":
        return node.body.type === "character"
          ? repeatCharacter(node, direction, at, captures, then)
          : repeat(node, 0, direction, at, captures, then);
      case "group": {
        const close: Continuation = (end, inner) =>
          then(end, capturing(inner, node.labels, between(at, end)));
        return node.alternatives.some((items) => {
          const from = (index: number): Continuation => {
            const item = items[direction > 0 ? index : items.length - 1 - index];
            return item
              ? (next, inner) => match(item, direction, next, inner, from(index + 1))
              : close;
          };
          return from(0)(at, captures);
        });
      }
    }
  }

  function repeat(
    node: Repeat,
    done: number,
    direction: number,
    at: number,
    captures: Captures,
    then: Continuation,
  ): boolean {
    const again = (): boolean =>
      done < node.max &&
      match(
        node.body,
        direction,
        at,
        capturing(captures, node.labels, ""),
        (end, inner) =>
          // An optional round that matches nothing is not taken.
          (end !== at || done < node.min) && repeat(node, done + 1, direction, end, inner, then),
      );
    if (done < node.min) return again();
    return node.lazy ? then(at, captures) || again() : again() || then(at, captures);
  }

  /** A loop, so that a long run of characters does not fill the stack. */
  function repeatCharacter(
    { body, min, max, lazy }: Repeat,
    direction: number,
    at: number,
    captures: Captures,
    then: Continuation,
  ): boolean {
    let most = 0;
    while (most < max && match(body, direction, at + direction * most, captures, () => true))
      most++;
    for (let extra = 0; extra <= most - min; extra++) {
      if (then(at + direction * (lazy ? min + extra : most - extra), captures)) return true;
    }
    return false;
  }

  function between(one: number, other: number): string {
    return text.substring(one, other);
  }

  try {
    for (let start = 0; start <= text.length; start++) {
      if (match(pattern, 1, start, undefined, () => true)) return true;
    }
    return false;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function capturing(earlier: Captures, labels: readonly string[], text: string): Captures {
  return labels.length > 0 ? { labels, text, earlier } : earlier;
}
