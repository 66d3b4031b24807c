import {
  type DiagnosticCode,
  type DiagnosticError,
  failure,
  type SourceLocation,
} from "@jtdkit/core";

/** Where a value and all values inside it stand, as offsets into a text. */
export interface SourceOutline {
  readonly start: number;
  readonly keyStart?: number;
  readonly children?: ReadonlyMap<string, SourceOutline> | readonly SourceOutline[];
}

/** A piece of a file, with the place where it begins. */
export interface Fragment extends Required<SourceLocation> {
  readonly text: string;
}

/** A place in a file, with a little of its line on either side. */
export interface Spot {
  readonly location: Required<SourceLocation>;
  readonly before: string;
  readonly after: string;
}

/** Finds a value or its key. For a path that leads nowhere, it finds the last value on the way. */
export type Locate = (path: readonly string[], part?: "key" | "value") => Spot;

/** Something wrong at an offset of a text. */
export class Fault {
  constructor(
    readonly offset: number,
    readonly code: DiagnosticCode,
    readonly message: string,
  ) {}
}

const excerptReach = 40;

/** Takes an offset, and the bounds of the text that its excerpt may show. */
export type SpotFinder = (offset: number, start?: number, end?: number) => Spot;

/** Turns offsets into spots. It indexes the lines once, when first asked. */
export function spotFinder({ file, line, column, text }: Fragment): SpotFinder {
  let lineStarts: number[] | undefined;
  return (offset, start = text.length - text.trimStart().length, end = text.length) => {
    lineStarts ??= lineStartsOf(text);
    const index = lastAtMost(lineStarts, offset, (lineStart) => lineStart);
    const lineStart = lineStarts[index] ?? 0;
    const first = Math.max(lineStart, start);
    const from = Math.max(first, offset - excerptReach);
    const ahead = text
      .slice(offset, end)
      .trimEnd()
      .slice(0, excerptReach + 1);
    const lineEnd = ahead.search(/[\r\n]/);
    const rest = lineEnd < 0 ? ahead : ahead.slice(0, lineEnd);
    return {
      location: { file, line: line + index, column: offset - lineStart + (index ? 1 : column) },
      before: (from > first ? "…" : "") + text.slice(from, offset),
      after: rest.length > excerptReach ? `${rest.slice(0, -1)}…` : rest,
    };
  };
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1))
    starts.push(end + 1);
  return starts;
}

export function locator(spotAt: (offset: number) => Spot, outline: () => SourceOutline): Locate {
  let root: SourceOutline | undefined;
  return (path, part) => {
    root ??= outline();
    let node = root;
    for (const token of path) {
      const { children = [] } = node;
      const child = "get" in children ? children.get(token) : children[Number(token)];
      if (!child) break;
      node = child;
    }
    return spotAt(part === "key" ? (node.keyStart ?? node.start) : node.start);
  };
}

export function faultFailure(fragment: Fragment, fault: Fault): DiagnosticError {
  const { location } = spotFinder(fragment)(fault.offset);
  return failure(fault.code, fault.message, { location });
}

/** The index of the last of the sorted `items` whose key is at most `bound`. */
export function lastAtMost<T>(
  items: readonly T[],
  bound: number,
  key: (item: T) => number,
): number {
  let low = 0;
  let high = items.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (key(items[middle] as T) <= bound) low = middle;
    else high = middle;
  }
  return low;
}
