/** Advice for a file that was given as a schema, but is something else. */
import { type Diagnostic, isJsonObject } from "@jtdkit/core";
import { unpackedName } from "../unpacked-name.js";

const dataAdvice = "If this file is data, jtd infer makes a schema from it.";

/** Adds advice to the errors of a file that does not parse, if it is named like JSON Lines. */
export function adviseOnSyntax(path: string, errors: readonly Diagnostic[]): readonly Diagnostic[] {
  const isJsonLines = /\.(jsonl|ndjson)$/i.test(unpackedName(path));
  return isJsonLines && errors[0]?.code === "json-syntax" ? withAdvice(errors, dataAdvice) : errors;
}

/** Adds advice to the errors of a wrong schema, if it is an API's description or has no keyword. */
export function adviseOnSchema(
  value: unknown,
  errors: readonly Diagnostic[],
): readonly Diagnostic[] {
  if (Array.isArray(value)) return withAdvice(errors, dataAdvice);
  if (!isJsonObject(value)) return errors;
  if ("openapi" in value || "swagger" in value) {
    return withAdvice(errors, "To import an OpenAPI document, run jtd convert --from json-schema.");
  }
  const keyCount = Object.keys(value).length;
  const unknownCount = errors.filter(
    ({ code, pointer }) => code === "keyword-unknown" && pointer?.lastIndexOf("/") === 0,
  ).length;
  // A single unknown key is more likely a misspelt keyword.
  return keyCount > 1 && unknownCount === keyCount ? withAdvice(errors, dataAdvice) : errors;
}

function withAdvice(errors: readonly Diagnostic[], advice: string): Diagnostic[] {
  return errors.map((error, index) =>
    index === 0 ? { ...error, message: `${error.message} ${advice}` } : error,
  );
}
