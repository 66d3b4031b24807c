import type { ConvertFileOptions, ConvertFileResult } from "./options.js";

/**
 * Converts a file, a folder, a project or a list of files, as `jtd convert` does. Without a path it
 * reads stdin, or asks the server of `httpEndpoint`. Mistakes throw a `DiagnosticError`.
 *
 * @example
 * const { schema, losses } = await convertFile("order.schema.json", { from: "json-schema" });
 */
export async function convertFile(
  path: string | readonly string[] | undefined,
  options: ConvertFileOptions,
): Promise<ConvertFileResult> {
  // Loaded here, so that a program that only validates does not pay for the converters.
  const { runConversion } = await import("./run-conversion.js");
  options.signal?.throwIfAborted();
  const result = await runConversion([path ?? []].flat(), options);
  options.signal?.throwIfAborted();
  return result;
}
