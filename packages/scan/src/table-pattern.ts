// Most patterns of ids, codes and slugs are a row of character classes, each with a count. The
// kernel matches those itself, which costs far less than making a string for `RegExp`.
import { type PatternNode, parsePattern } from "@jtdkit/core";
import * as layout from "./layout.js";
import type { TableBuffer } from "./table-buffer.js";

interface Step {
  readonly test: (text: string, at: number) => boolean;
  readonly fewest: number;
  readonly most: number;
}

/** More than any string in the kernel's memory has. */
const endless = 2 ** 32 - 1;

/** Writes a pattern as kernel/pattern.ts reads it. Returns its address, or 0 for any other form. */
export function writePatternSteps(buffer: TableBuffer, pattern: string): number {
  const terms = termsOf(parsePattern(pattern));
  const isAnchor = (term: PatternNode | undefined, source: string): boolean =>
    term?.type === "anchor" && term.source === source;
  // The kernel tries only the start of a string, where `^` holds anyway.
  if (isAnchor(terms[0], "^")) terms.shift();
  const mustEnd = isAnchor(terms.at(-1), "$");
  const steps = terms.slice(0, mustEnd ? -1 : undefined).map(stepOf);
  if (!steps.every((step) => step !== undefined)) return 0;

  const address = buffer.allocate(layout.stepsFirst + layout.stepSize * steps.length);
  buffer.write(address + layout.stepsCount, steps.length);
  buffer.write(address + layout.stepsMustEnd, mustEnd ? 1 : 0);
  for (const [index, { test, fewest, most }] of steps.entries()) {
    const step = address + layout.stepsFirst + layout.stepSize * index;
    buffer.writeBytes(step + layout.stepClass, classBytes(test));
    buffer.write(step + layout.stepFewest, Math.min(fewest, endless));
    buffer.write(step + layout.stepMost, Math.min(most, endless));
  }
  return address;
}

/** The terms in a row, without the groups that only enclose some. */
function termsOf(node: PatternNode): PatternNode[] {
  const [only, ...others] = node.type === "group" ? node.alternatives : [];
  return only && others.length === 0 ? only.flatMap(termsOf) : [node];
}

function stepOf(term: PatternNode): Step | undefined {
  if (term.type === "character") return { test: term.test, fewest: 1, most: 1 };
  if (term.type !== "repeat" || term.body.type !== "character") return undefined;
  return { test: term.body.test, fewest: term.min, most: term.max };
}

/** The ASCII characters that pass the test, and that JSON writes without an escape. */
function classBytes(test: Step["test"]): number[] {
  const bytes = Array<number>(16).fill(0);
  for (let code = 0x20; code < 0x80; code++) {
    const character = String.fromCharCode(code);
    if (character !== '"' && character !== "\\" && test(character, 0))
      bytes[code & 15] = (bytes[code & 15] ?? 0) | (1 << (code >> 4));
  }
  return bytes;
}
