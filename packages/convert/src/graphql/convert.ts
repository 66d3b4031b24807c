/** The way into all that needs the `graphql` package. Reach it only with `import()`. */
import { requireExtensions, type Schema } from "@jtdkit/core";
import { type Conversion, type Document, requireChoice } from "../conversion.js";
import { annotate, graphqlDefinitionOf } from "./definitions.js";
import { link } from "./link.js";
import { lossesOf } from "./losses.js";
import type { GraphqlSchema } from "./model.js";
import { type FromGraphqlOptions, lossReports, selections } from "./options.js";
import { readIntrospection } from "./read-introspection.js";
import { readSdl, type SdlFile } from "./read-sdl.js";
import { scalarTypes } from "./scalars.js";
import type { RequestOptions } from "./server/endpoint.js";
import { introspect } from "./server/introspect.js";

export type GraphqlSource =
  | { readonly sdl: readonly SdlFile[] }
  | { readonly introspection: Document }
  | ({ readonly url: string } & RequestOptions);

export async function convertGraphql(
  source: GraphqlSource,
  options: FromGraphqlOptions,
): Promise<Conversion> {
  const selection = requireChoice("selection", options.selection ?? "whole", selections);
  const report = requireChoice("losses", options.losses ?? "grouped", lossReports);
  const extensions = requireExtensions(options.extensions);
  const model = await read(source);
  const linked = link(model, scalarTypes(model, options.scalars ?? {}, extensions));
  const definitions = Object.fromEntries(
    Array.from(linked.types, ([name, type]) => [
      name,
      graphqlDefinitionOf(linked, type, selection, extensions.includes("union")),
    ]),
  );
  const root = { ...(model.query && { ref: model.query.name }), definitions };
  const otherRoots = {
    mutationType: model.mutation?.name,
    subscriptionType: model.subscription?.name,
  };
  return {
    schema: annotate(model, root, otherRoots) as Schema,
    losses: lossesOf(model, linked, extensions, report === "grouped"),
  };
}

function read(source: GraphqlSource): GraphqlSchema | Promise<GraphqlSchema> {
  if ("sdl" in source) return readSdl(source.sdl);
  if ("introspection" in source) return readIntrospection(source.introspection);
  return introspect(source.url, source);
}
