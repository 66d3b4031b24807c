import { type Diagnostic, DiagnosticError, formatDiagnostic } from "@jtdkit/core";

/** Runs a step whose failure need not stop the others, and keeps its mistakes in `findings`. */
export async function attempt<T>(
  findings: Diagnostic[],
  step: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    for (const diagnostic of error.diagnostics) findings.push(diagnostic);
    return undefined;
  }
}

/** Throws all findings if one is an error. Otherwise returns them: they are warnings. */
export function stopOnErrors(findings: readonly Diagnostic[]): Diagnostic[] {
  // A mistake is met again in each child that inherits it and each project that includes it.
  const distinct = [...new Map(findings.map((each) => [formatDiagnostic(each), each])).values()];
  if (distinct.some(({ severity }) => severity === "error")) throw new DiagnosticError(distinct);
  return distinct;
}

/** `a → b → a`, for a trail that has come back to `again`. */
export function describeCycle(trail: readonly string[], again: string): string {
  const cycle = [...trail.slice(trail.indexOf(again)), again];
  return (cycle.length > 8 ? [...cycle.slice(0, 4), "…", ...cycle.slice(-3)] : cycle).join(" → ");
}
