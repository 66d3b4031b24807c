/** A regular expression as a tree. What a single character or anchor means is left to `RegExp`. */
export type PatternNode =
  | { readonly type: "character"; readonly test: (text: string, at: number) => boolean }
  | Anchor
  | Lookaround
  | { readonly type: "backreference"; readonly label: string; readonly ignoresCase: boolean }
  | Repeat
  | Group;

/** `^`, `$`, `\b` or `\B`. */
export interface Anchor {
  readonly type: "anchor";
  readonly source: string;
  readonly test: (text: string, at: number) => boolean;
}

export interface Lookaround {
  readonly type: "lookaround";
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Group;
}

export interface Repeat {
  readonly type: "repeat";
  readonly body: PatternNode;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  /** The labels of the groups inside, which each round captures afresh. */
  readonly labels: readonly string[];
}

export interface Group {
  readonly type: "group";
  readonly alternatives: readonly (readonly PatternNode[])[];
  /** The number and the name by which a backreference finds it. None if it does not capture. */
  readonly labels: readonly string[];
}

const opening = /\((?:\?(?:<?[=!]|[a-z-]*:|<(?<name>[^>]+)>))?/y;
const quantifier = /(?:(?<sign>[*+?])|\{(?<min>\d+)(?<comma>,(?<max>\d*))?\})(?<lazy>\?)?/y;
const anchor = /[$^]|\\[bB]/y;
const reference = /\\(?:(?<number>[1-9]\d*)|k<(?<name>[^>]+)>)/y;
/** A class, an escape or a plain character. A `\c` without a letter is a backslash and a c. */
const character =
  /\[(?:\\.|[^\]\\])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c])|./sy;

/** Reads a pattern that `RegExp` accepts without flags. It throws `RegExp`'s error for any other. */
export function parsePattern(source: string): Group {
  // With an empty alternative the pattern matches "", and the match tells what groups it has.
  const probe = new RegExp(`|${source}`).exec("") as RegExpExecArray;
  const labels: string[] = [];
  let groupCount = 0;
  let offset = 0;
  return readGroup([], []);

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = offset;
    const match = token.exec(source);
    if (match) offset = token.lastIndex;
    return match;
  }

  /** `modifiers` holds the openings, such as `(?i:`, that change what is inside them. */
  function readGroup(own: string[], modifiers: readonly string[]): Group {
    labels.push(...own);
    const alternatives: PatternNode[][] = [[]];
    while (offset < source.length && source[offset] !== ")") {
      if (take(/\|/y)) alternatives.push([]);
      else alternatives.at(-1)?.push(readTerm(modifiers));
    }
    offset++;
    return { type: "group", alternatives, labels: own };
  }

  function readTerm(modifiers: readonly string[]): PatternNode {
    const firstLabel = labels.length;
    const body = readAtom(modifiers);
    const found = take(quantifier)?.groups;
    if (!found) return body;
    const { sign, comma, lazy } = found;
    const min = Number(found.min ?? (sign === "+" ? 1 : 0));
    const max = sign === "?" ? 1 : sign || comma ? Number(found.max || Infinity) : min;
    return { type: "repeat", body, min, max, lazy: !!lazy, labels: labels.slice(firstLabel) };
  }

  function readAtom(modifiers: readonly string[]): PatternNode {
    const opened = take(opening);
    if (opened) return readParenthesized(opened[0], opened.groups?.name, modifiers);
    const start = offset;
    const { number, name } = take(reference)?.groups ?? {};
    // Without a group of that number it is an octal escape, and without any named group a plain k.
    if (number ? Number(number) < probe.length : name && probe.groups) {
      const ignoresCase = /^\(\?[a-z]*i/.test(
        modifiers.findLast((each) => each.includes("i")) ?? "",
      );
      return { type: "backreference", label: number ?? (name as string), ignoresCase };
    }
    offset = start;
    const isAnchor = take(anchor);
    const text = (isAnchor ?? (take(character) as RegExpExecArray))[0].replace(/^\\$/, "\\\\");
    const whole = modifiers.join("") + text + ")".repeat(modifiers.length);
    const native = new RegExp(whole, "y");
    const test = (subject: string, at: number): boolean => {
      native.lastIndex = at;
      return native.test(subject);
    };
    return isAnchor ? { type: "anchor", source: whole, test } : { type: "character", test };
  }

  function readParenthesized(
    opened: string,
    name: string | undefined,
    modifiers: readonly string[],
  ): PatternNode {
    if (opened === "(" || name)
      return readGroup([String(++groupCount), ...(name ? [name] : [])], modifiers);
    if (opened.endsWith(":"))
      return readGroup([], opened === "(?:" ? modifiers : [...modifiers, opened]);
    const [behind, negated] = [opened.includes("<"), opened.endsWith("!")];
    return { type: "lookaround", behind, negated, body: readGroup([], modifiers) };
  }
}
