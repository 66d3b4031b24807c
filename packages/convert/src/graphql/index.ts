import { failure, quote } from "@jtdkit/core";
import type { ConversionInput, FormatFlags, Importer, SchemaFormat } from "../format.js";
import type { GraphqlSource } from "./convert.js";
import { fromGraphqlSource } from "./from-graphql.js";
import { type FromGraphqlOptions, lossReports, selections } from "./options.js";

interface Options extends Pick<FromGraphqlOptions, "selection" | "losses"> {
  readonly scalar?: readonly string[];
  readonly httpEndpoint?: string;
  readonly httpBearerToken?: string;
  readonly httpTimeout?: string;
}

const flags: FormatFlags<Options> = {
  scalar: {
    value: "name=type",
    description: 'give a scalar a JTD type, or "any"; repeat for more',
    repeatable: true,
  },
  selection: {
    value: "fields",
    description: "whole: an object has all its non-null fields; partial: a query selects some",
    byDefault: "whole",
    choices: selections,
  },
  losses: {
    value: "how",
    description: "one warning for all the losses of a kind, or one for each",
    byDefault: "grouped",
    choices: lossReports,
  },
  httpEndpoint: { value: "url", description: "ask this server for its schema" },
  httpBearerToken: {
    value: "token",
    description: "send this token to the server",
    variable: "JTD_HTTP_BEARER_TOKEN",
  },
  httpTimeout: { value: "seconds", description: "wait this long for the server", byDefault: "30" },
};

const from: Importer<Options> = {
  flags,
  async convert(input, options) {
    const scalars = Object.fromEntries((options.scalar ?? []).map(parseScalar));
    return fromGraphqlSource(await sourceOf(input, options), { ...options, scalars });
  },
};

export const graphqlFormat: SchemaFormat = { id: "graphql", from };

function parseScalar(pair: string): [string, string] {
  const [, name, type] = /^(\w+)=(.+)$/.exec(pair) ?? [];
  if (name && type) return [name, type];
  throw failure("option-invalid", `Expected Name=type for --scalar, found ${quote(pair)}.`);
}

async function sourceOf(input: ConversionInput, options: Options): Promise<GraphqlSource> {
  const { httpEndpoint: url, httpBearerToken: bearerToken, httpTimeout } = options;
  if (url !== undefined) {
    if (input.path !== undefined)
      throw failure("option-invalid", "Expected an input or --http-endpoint, found both.");
    return {
      url,
      bearerToken,
      signal: input.signal,
      // The command must be able to exit as soon as it gives up.
      closesSockets: true,
      timeoutSeconds: httpTimeout === undefined ? undefined : Number(httpTimeout),
    };
  }
  const names = input.list()?.filter((name) => /\.(graphqls?|gql)$/i.test(name));
  if (names?.length === 0) {
    const message = "Expected .graphql, .graphqls or .gql files in the folder, found none.";
    throw failure("graphql-invalid", message, { location: { file: input.path ?? "" } });
  }
  if (names) {
    const sdl = [];
    for (const name of names) sdl.push(await input.text(name));
    return { sdl };
  }
  const file = await input.text();
  const isJson = /^\s*(\[|\{\s*["}])/.test(file.text) || /\.(json|ya?ml)$/i.test(file.file);
  return isJson ? { introspection: await input.document() } : { sdl: [file] };
}
