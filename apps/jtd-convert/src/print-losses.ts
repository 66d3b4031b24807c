import { count, printDiagnostics, toJsonLine } from "@jtdkit/cli";
import type { Diagnostic } from "@jtdkit/core";

/** Up to this many losses are all shown. */
const mostUngrouped = 10;
const shownOfEachKind = 3;

/** Prints a conversion's losses, and a project's warnings, to stderr: stdout has the schema. */
export function printLosses(
  losses: readonly Diagnostic[],
  warnings: readonly Diagnostic[],
  style: "grouped" | "each" | "json",
): void {
  if (style === "json") {
    const report = { losses: losses.map(entryOf), warnings: warnings.map(entryOf) };
    process.stderr.write(`${toJsonLine(report)}\n`);
    return;
  }
  printDiagnostics(warnings);
  if (style === "each" || losses.length <= mostUngrouped) printDiagnostics(losses);
  else printByKind(losses);
}

function entryOf({ location, severity, pointer, code, message }: Diagnostic): object {
  return { ...location, severity, pointer, code, message };
}

function printByKind(losses: readonly Diagnostic[]): void {
  const kinds = new Map<string, Diagnostic[]>();
  for (const loss of losses) if (!kinds.get(loss.code)?.push(loss)) kinds.set(loss.code, [loss]);
  for (const [code, group] of kinds) {
    const shown = samplesOf(group);
    printDiagnostics(shown);
    const rest = group.length - shown.length;
    if (rest > 0) process.stderr.write(`  and ${rest} more, ${group.length} in all [${code}]\n`);
  }
  const total = `${losses.length} losses of ${count(kinds.size, "kind")}`;
  process.stderr.write(`${total}. --format json lists them all.\n`);
}

/** Prefers losses with different messages, since each may have its own advice. */
function samplesOf(group: readonly Diagnostic[]): Diagnostic[] {
  const firsts = new Map<string, Diagnostic>();
  for (const loss of group) {
    const wording = loss.message.replace(/"[^"]*"/g, "");
    if (!firsts.has(wording)) firsts.set(wording, loss);
  }
  const chosen = new Set([...new Set([...firsts.values(), ...group])].slice(0, shownOfEachKind));
  return group.filter((loss) => chosen.has(loss));
}
