import type { Anchor, Lookaround, PatternNode } from "./parse-pattern.js";

/** A state of the nondeterministic automaton that Thompson's construction makes of a pattern. */
interface Step {
  readonly id: number;
  /** Takes one character. */
  readonly takes?: (text: string, at: number) => boolean;
  /** Goes on only at a position that has this bit among its assertions. */
  readonly needs?: number;
  readonly next: Step[];
}

/** A state of the deterministic automaton, which is built only as far as texts lead. */
interface State {
  readonly steps: readonly Step[];
  /** By the assertions that hold at the position. */
  readonly closures: Closure[];
}

/** All that a state reaches without taking a character. */
interface Closure {
  readonly steps: readonly Step[];
  readonly accepts: boolean;
  /** By character code. */
  readonly next: State[];
}

/** Tells whether a match ends anywhere. Given `ends`, it marks every such position there instead. */
type Scan = (text: string, ends?: Uint8Array) => boolean;

const atStart = 1;
const atEnd = 2;
const mostAssertions = 28;
const mostSteps = 50_000;
const mostAmbiguityTests = 200_000;
const mostCachedStates = 2000;

class Unsupported extends Error {}

/**
 * A test that takes linear time. There is none for a pattern with a backreference, or with counts
 * so large that the automaton would not be small.
 */
export function linearMatcher(pattern: PatternNode): ((text: string) => boolean) | undefined {
  return orUndefined(() => createScan(pattern, false));
}

/**
 * Whether no text can reach one step in two ways. Backtracking then visits each step at most once
 * for each position. `alphabet` must have a character of every kind that the pattern tells apart.
 * False may also mean that the search was too large, or that the pattern has a lookaround.
 */
export function isUnambiguous(pattern: PatternNode, alphabet: string): boolean {
  const built = orUndefined(() => buildSteps(pattern, false));
  if (!built || built.assertions.some(({ type }) => type === "lookaround")) return false;
  const states = new Map([["", [built.start]]]);
  let workLeft = mostAmbiguityTests;
  for (const entered of states.values()) {
    // Anchors count as always passing, which can only add ways.
    const reached = new Set<Step>();
    const pending = [...entered];
    for (const step of pending) {
      if (reached.has(step)) return false;
      reached.add(step);
      if (!step.takes) for (const next of step.next) pending.push(next);
    }
    const takers = pending.filter(({ takes }) => takes);
    workLeft -= alphabet.length * (takers.length + 1);
    if (workLeft < 0) return false;
    for (let at = 0; at < alphabet.length; at++) {
      const taken = takers.flatMap(({ takes, next }) => (takes?.(alphabet, at) ? next : []));
      if (taken.length > 0) states.set(keyOf(taken), taken);
    }
  }
  return true;
}

function keyOf(steps: readonly Step[]): string {
  return steps
    .map(({ id }) => id)
    .sort()
    .join();
}

function orUndefined<Result>(build: () => Result): Result | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

function createScan(pattern: PatternNode, backward: boolean): Scan {
  const { start, accept, assertions } = buildSteps(pattern, backward);
  const testers = assertions.map(testerFor);
  const states = new Map<string, State>();

  function stateOf(steps: Step[]): State {
    const key = keyOf(steps);
    if (states.size > mostCachedStates) {
      for (const { closures } of states.values()) closures.length = 0;
      states.clear();
    }
    if (!states.has(key)) states.set(key, { steps, closures: Array(4) });
    return states.get(key) as State;
  }

  function close(state: State, holding: number): Closure {
    const reached = new Set(state.steps);
    for (const { takes, needs, next } of reached) {
      if (!takes && (!needs || needs & holding)) for (const step of next) reached.add(step);
    }
    const steps = [...reached].filter(({ takes }) => takes);
    state.closures[holding] = { steps, accepts: reached.has(accept), next: Array(128) };
    return state.closures[holding];
  }

  function advance(closure: Closure, text: string, at: number): State {
    const taken = closure.steps.flatMap(({ takes, next }) => (takes?.(text, at) ? next : []));
    // A match may start at any position.
    const state = stateOf([...new Set([start, ...taken])]);
    closure.next[text.charCodeAt(at)] = state;
    return state;
  }

  function holdingIn(text: string): Int32Array {
    const bits = new Int32Array(text.length + 1);
    for (const [index, tester] of testers.entries()) {
      const holds = tester(text);
      for (let at = 0; at <= text.length; at++)
        if (holds(at)) bits[at] = (bits[at] as number) | bitOf(index);
    }
    return bits;
  }

  const first = stateOf([start]);
  return (text, ends) => {
    const { length } = text;
    const others = testers.length > 0 ? holdingIn(text) : undefined;
    for (let count = 0, state = first; ; count++) {
      const at = backward ? length - count : count;
      const holding = (at === 0 ? atStart : 0) | (at === length ? atEnd : 0) | (others?.[at] ?? 0);
      const closure = state.closures[holding] ?? close(state, holding);
      if (closure.accepts) {
        if (!ends) return true;
        ends[at] = 1;
      }
      if (count === length) return false;
      const taken = backward ? at - 1 : at;
      state = closure.next[text.charCodeAt(taken)] ?? advance(closure, text, taken);
    }
  };
}

function bitOf(assertionIndex: number): number {
  return 4 << assertionIndex;
}

/** A lookahead holds where its body, read from right to left, has a match that ends. */
function testerFor(node: Anchor | Lookaround): (text: string) => (at: number) => boolean {
  if (node.type === "anchor") return (text) => (at) => node.test(text, at);
  const scan = createScan(node.body, !node.behind);
  return (text) => {
    const ends = new Uint8Array(text.length + 1);
    scan(text, ends);
    return (at) => (ends[at] === 1) !== node.negated;
  };
}

function buildSteps(
  pattern: PatternNode,
  backward: boolean,
): { start: Step; accept: Step; assertions: (Anchor | Lookaround)[] } {
  const assertions: (Anchor | Lookaround)[] = [];
  let count = 0;
  const add = (step: Omit<Step, "id">): Step => {
    if (++count > mostSteps) throw new Unsupported();
    return { id: count, takes: step.takes, needs: step.needs, next: step.next };
  };

  function bitFor(node: Anchor | Lookaround): number {
    if (node.type === "anchor" && node.source === "^") return atStart;
    if (node.type === "anchor" && node.source === "$") return atEnd;
    if (!assertions.includes(node) && assertions.push(node) > mostAssertions)
      throw new Unsupported();
    return bitOf(assertions.indexOf(node));
  }

  /** The step that matches `node` and then goes on to `then`. */
  function build(node: PatternNode, then: Step): Step {
    switch (node.type) {
      case "character":
        return add({ takes: node.test, next: [then] });
      case "anchor":
      case "lookaround":
        return add({ needs: bitFor(node), next: [then] });
      case "group":
        return add({
          next: node.alternatives.map((items) =>
            (backward ? items : items.toReversed()).reduce((next, item) => build(item, next), then),
          ),
        });
      case "repeat": {
        let next = then;
        if (node.max === Infinity) {
          next = add({ next: [then] });
          next.next.push(build(node.body, next));
        } else {
          for (let round = node.min; round < node.max; round++)
            next = add({ next: [then, build(node.body, next)] });
        }
        for (let round = 0; round < node.min; round++) next = build(node.body, next);
        return next;
      }
      case "backreference":
        throw new Unsupported();
    }
  }

  const accept = add({ next: [] });
  return { start: build(pattern, accept), accept, assertions };
}
