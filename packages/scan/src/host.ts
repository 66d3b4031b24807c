// The checks that the kernel hands to JavaScript, one value at a time. See kernel/host.ts.
import { DiagnosticError, failedChecks, parseExactJson, safeRegExp } from "@jtdkit/core";
import type { ValueChecks } from "./matcher.js";

export interface Host {
  /** They give 1 or 0, because converting a boolean would cost the kernel another call. */
  readonly imports: {
    testChecks(index: number, start: number, end: number): number;
    testPattern(index: number, start: number, end: number, isPlain: number): number;
  };
  readonly useChecks: (checks: readonly ValueChecks[]) => void;
  /** To be called whenever the kernel's memory holds another input, which ends at `end`. */
  readonly useInput: (memory: Uint8Array, end: number) => void;
}

interface Latin1Bytes {
  toString(encoding: "latin1", start: number, end: number): string;
}

/** Where there is a `Buffer`, it makes strings several times faster than a `TextDecoder` does. */
const { Buffer: nodeBuffer } = globalThis as {
  Buffer?: { from(buffer: ArrayBufferLike): Latin1Bytes };
};

/** Strings that lie this close together are sliced from one long string, which is made once. */
const closeDistance = 1024;
const blockLength = 16_384;

export function createHost(): Host {
  const decoder = new TextDecoder();
  let checks: readonly ValueChecks[] = [];
  let patterns: ReturnType<typeof safeRegExp>[] = [];
  let memory: Uint8Array = new Uint8Array();
  let latin1: Latin1Bytes | undefined;
  let inputEnd = 0;
  let block = "";
  let blockStart = 0;

  const decode = (start: number, end: number): string =>
    decoder.decode(memory.subarray(start, end));
  const asciiText = (start: number, end: number): string => {
    if (!latin1) return decode(start, end);
    const blockEnd = blockStart + block.length;
    if (start < blockStart || end > blockEnd) {
      const ahead = start - blockEnd < closeDistance ? Math.min(end + blockLength, inputEnd) : end;
      block = latin1.toString("latin1", start, ahead);
      blockStart = start;
    }
    return block.slice(start - blockStart, end - blockStart);
  };

  return {
    imports: {
      testChecks(index, start, end) {
        const { checks: written, type, exactIntegers } = checks[index] as ValueChecks;
        const value: unknown = (exactIntegers ? parseExactJson : JSON.parse)(decode(start, end));
        try {
          return failedChecks(written, value, { type, regExp: safeRegExp }).length === 0 ? 1 : 0;
        } catch (error) {
          return leaveToPlainPath(error);
        }
      },
      testPattern(index, start, end, isPlain) {
        const text: string = isPlain
          ? asciiText(start + 1, end - 1)
          : JSON.parse(decode(start, end));
        try {
          patterns[index] ??= safeRegExp(checks[index]?.checks.pattern as string);
          return patterns[index].test(text) ? 1 : 0;
        } catch (error) {
          return leaveToPlainPath(error);
        }
      },
    },
    useChecks(next) {
      checks = next;
      patterns = [];
    },
    useInput(next, end) {
      if (next !== memory) latin1 = nodeBuffer?.from(next.buffer);
      memory = next;
      inputEnd = end;
      block = "";
      blockStart = 0;
    },
  };
}

/** A pattern that gives up does so again on the plain path, which knows the record's place. */
function leaveToPlainPath(error: unknown): 0 {
  if (error instanceof DiagnosticError) return 0;
  throw error;
}
