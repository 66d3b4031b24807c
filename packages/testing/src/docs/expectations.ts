/** What an example in the docs says will happen, and whether it did. */

/** One `$ command` of a `console` block. */
export interface DocCommand {
  readonly command: string;
  readonly output: string;
  /** 0, unless the command ends in a comment such as `# exit 1`. */
  readonly status: number;
}

export function commandsOf(consoleBlock: string): DocCommand[] {
  return consoleBlock
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [, command = "", output = ""] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(entry) ?? [];
      const status = Number(/\s# exits? (\d+)$/.exec(command)?.[1] ?? 0);
      return { command, output: output.trimEnd(), status };
    });
}

/** Whether `actual` is `expected`, where each match of `gap` in `expected` stands for any text. */
export function matchesWithGaps(actual: string, expected: string, gap: RegExp): boolean {
  const parts = expected.split(gap).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join("[\\s\\S]*")}$`).test(actual);
}

const claim = /console\.log(\(.*\); \/\/ (.*))/g;

/**
 * Rewrites each `console.log(…); // text` so that it prints a line of JSON, which holds the text
 * beside what that call printed.
 */
export function recordingClaims(code: string): string {
  let count = 0;
  const calls = code.replace(claim, (_, rest) => `recordClaim(${count++})${rest}`);
  return `${calls}
import { format as formatClaim } from "node:util";
function recordClaim(index) {
  return (...values) => console.log("claim", JSON.stringify([index, formatClaim(...values)]));
}`;
}

/** The claims of `code` that its own lines did not print, given the output of `recordingClaims`. */
export function falseClaims(
  code: string,
  stdout: string,
): { claimed: string; printed: string[] }[] {
  const records = Array.from(
    stdout.matchAll(/^claim (\[.*)$/gm),
    ([, json = ""]): [number, string] => JSON.parse(json),
  );
  return Array.from(code.matchAll(claim), ([, , claimed = ""], index) => ({
    claimed,
    // Node breaks a long value over several lines, and a comment has only one.
    printed: records.flatMap(([at, text]) =>
      at === index ? text.trim().replace(/\s*\n\s*/g, " ") : [],
    ),
  })).filter(
    ({ claimed, printed }) => !printed.some((text) => matchesWithGaps(text, claimed, /…/)),
  );
}
