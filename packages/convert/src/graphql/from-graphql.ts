import type { Conversion } from "../conversion.js";
import type { Source } from "./convert.js";
import type { EndpointOptions, FromGraphqlOptions } from "./options.js";

/** The JTD for SDL, or for a parsed introspection result. A wrong one throws a `DiagnosticError`. */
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
  source: Source,
  options: FromGraphqlOptions,
): Promise<Conversion> {
  const { convert } = await import("./convert.js");
  return convert(source, options);
}
