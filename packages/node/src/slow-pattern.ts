import { DiagnosticError } from "@jtdkit/core";

/** Awaits work on a schema file, and adds the file to a `pattern-too-slow` error that has none. */
export async function locateSlowPattern<T>(file: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    throw new DiagnosticError(
      error.diagnostics.map((each) =>
        each.code === "pattern-too-slow" ? { location: { file }, ...each } : each,
      ),
    );
  }
}
