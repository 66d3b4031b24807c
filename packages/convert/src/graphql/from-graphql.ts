import type { Conversion } from "../conversion.js";
import type { GraphqlSource } from "./convert.js";
import type { EndpointOptions, FromGraphqlOptions } from "./options.js";

/**
 * Converts GraphQL SDL, or a parsed introspection result, into JTD with a definition for each type.
 * Throws a `DiagnosticError` if the schema is invalid.
 *
 * @example
 * const { schema } = await fromGraphql("type Query { at: Date! } scalar Date", {
 *   scalars: { Date: "timestamp" },
 * });
 */
export function fromGraphql(
  schema: string | object,
  options: FromGraphqlOptions = {},
): Promise<Conversion> {
  const source =
    typeof schema === "string"
      ? { sdl: [{ file: "<sdl>", text: schema }] }
      : { introspection: { value: schema } };
  return fromGraphqlSource(source, options);
}

/** As `fromGraphql`, for the schema that a server gives over HTTP. */
export function fromGraphqlEndpoint(
  url: string,
  options: FromGraphqlOptions & EndpointOptions = {},
): Promise<Conversion> {
  return fromGraphqlSource({ ...options, url }, options);
}

export async function fromGraphqlSource(
  source: GraphqlSource,
  options: FromGraphqlOptions,
): Promise<Conversion> {
  const { convertGraphql } = await import("./convert.js");
  return convertGraphql(source, options);
}
