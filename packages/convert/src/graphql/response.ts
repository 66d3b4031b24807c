import { isJsonObject } from "@jtdkit/core";

/** The members of a response that may hold its errors: the standard one, then those of gateways. */
export const errorKeys = ["errors", "message", "error"] as const;

const mostErrors = 3;
const longestError = 300;

/** The `__schema` of a whole response, of its `data`, or standing alone. */
export function findSchema(value: unknown): { schema: unknown; pointer: string } | undefined {
  if (!isJsonObject(value)) return undefined;
  const { data, __schema: schema, types } = value;
  if (isJsonObject(data) && data.__schema)
    return { schema: data.__schema, pointer: "/data/__schema" };
  if (schema) return { schema, pointer: "/__schema" };
  return types ? { schema: value, pointer: "" } : undefined;
}

/** The errors of a response, or the lone message that a gateway sends in their place. */
export function describeErrors(response: unknown): string | undefined {
  if (!isJsonObject(response)) return undefined;
  const errors = [
    errorKeys.map((key) => response[key]).find((value) => value != null) ?? [],
  ].flat();
  const shown = errors.slice(0, mostErrors).map((error) => {
    const message = isJsonObject(error) ? error.message : error;
    const text = typeof message === "string" ? message : "(no message)";
    return `"${text.length > longestError ? `${text.slice(0, longestError)}…` : text}"`;
  });
  if (errors.length > mostErrors) shown.push(`and ${errors.length - mostErrors} more`);
  return shown.length > 0 ? `${shown.join(", ")}.` : undefined;
}
