/**
 * Each language lists the values on which it breaks a promise, in `known-failures/<id>.txt`:
 *
 *     # The reason.
 *     <group> / <case> / <value> => <what goes wrong>
 *
 * A failure that is not listed fails the suite, and so does a line that has come to pass.
 */
import { readFileSync } from "node:fs";
import type { Outcome } from "./run-cases.js";
import type { Toolchain } from "./toolchain.js";

export function readKnownFailures({ knownFailures, target }: Toolchain): string[] {
  const file = new URL(`../known-failures/${knownFailures ?? target.id}.txt`, import.meta.url);
  return readFileSync(file, "utf8")
    .split(/\r?\n/)
    .filter((line) => line !== "" && !line.startsWith("#"));
}

export function groupOfLine(line: string): string {
  return line.split(" / ", 1).join("");
}

/** Every difference between one group's outcomes and the list, each as a message. */
export function surprisesIn(
  group: string,
  outcomes: readonly Outcome[],
  knownFailures: readonly string[],
): string[] {
  const listed = new Set(knownFailures.filter((line) => groupOfLine(line) === group));
  const passing = new Set(listed);
  const unlisted = outcomes.flatMap(({ testCase, valueName, fault, faultKind }) => {
    if (fault === undefined) return [];
    if (valueName === undefined) return [fault];
    const line = `${group} / ${testCase.name} / ${valueName} => ${faultKind}`;
    passing.delete(line);
    return listed.has(line) ? [] : [`${line.slice(0, 500)}\n  ${fault}`];
  });
  return [...unlisted, ...[...passing].map((line) => `Listed, but does not happen: ${line}`)];
}
