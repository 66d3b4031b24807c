import { writeGenerated } from "../write/write-generated.js";
import type { GenerateFilesOptions, GenerateFilesResult } from "./options.js";

/**
 * Generates code into folders, as `jtd codegen` does. A schema is a file, a project, or `-` for
 * stdin. With several schemas, a glob or a folder of them, each gets a subfolder. Mistakes throw a
 * `DiagnosticError`, and then nothing is written.
 *
 * @example
 * const { upToDate } = await generateFiles("user.jtd.json", {
 *   targets: { typescript: { out: "src/user" }, go: { out: "user", package: "user" } },
 *   check: true,
 * });
 */
export async function generateFiles(
  schemas: string | readonly string[],
  options: GenerateFilesOptions,
): Promise<GenerateFilesResult> {
  // Loaded here, so that a program that only validates does not pay for the generators.
  const { isGenerated, planOutputs } = await import("./plan-outputs.js");
  const { outputs, ...plan } = await planOutputs([schemas].flat(), options);
  return { ...(await writeGenerated(plan, isGenerated, options)), outputs };
}
