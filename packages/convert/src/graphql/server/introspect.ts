import { failure, maxSchemaDepth } from "@jtdkit/core";
import type { GraphqlSchema } from "../model.js";
import { readIntrospection } from "../read-introspection.js";
import { describeErrors, findSchema } from "../response.js";
import {
  type Endpoint,
  openEndpoint,
  type RequestOptions,
  type ServerResponse,
} from "./endpoint.js";

/** What introspection has gained over the years, oldest first. A server refuses any that it lacks. */
const additions = ["description", "inputDeprecation", "specifiedByURL", "isOneOf"] as const;

type Addition = (typeof additions)[number];

/** The depth of the classic query, which servers that limit depth have long allowed. */
const usualDepth = 7;

/** Asks a server for its schema: as much of it as the server knows how to tell. */
export async function introspect(url: string, options: RequestOptions): Promise<GraphqlSchema> {
  const endpoint = openEndpoint(url, options);
  const known = [...additions];
  let answer = await endpoint.post(queryOf(known, usualDepth));
  while (isRefusal(answer) && known.pop()) answer = await endpoint.post(queryOf(known, usualDepth));
  let model = modelOf(endpoint, answer);
  // Each list may take two steps, one of them for its "!".
  for (let depth = usualDepth; isCut(model) && depth < 2 * maxSchemaDepth; depth *= 2) {
    answer = await endpoint.post(queryOf(known, 2 * depth));
    if (isRefusal(answer)) break;
    model = modelOf(endpoint, answer);
  }
  return model;
}

/** Whether the server objects to the query itself, so that a plainer one might do. */
function isRefusal({ status, body }: ServerResponse): boolean {
  return (
    [200, 400, 422].includes(status) && !findSchema(body) && describeErrors(body) !== undefined
  );
}

function isCut({ types }: GraphqlSchema): boolean {
  return types.some(({ fields }) => fields.some(({ type }) => type.name === undefined));
}

function modelOf({ location }: Endpoint, answer: ServerResponse): GraphqlSchema {
  const { status, summary, body } = answer;
  const read = (value: unknown): GraphqlSchema =>
    readIntrospection({ value, locate: () => location });
  if (status < 300 && body !== undefined) {
    try {
      return read(body);
    } catch {
      // The error quotes the body, perhaps cut short in the middle of the token. The redacted copy
      // fails in the same way, with a message that is safe to print.
      return read(answer.redactedBody());
    }
  }
  const errors = describeErrors(body);
  const message = `Expected a GraphQL response, found ${summary}${errors ? `: ${errors}` : "."}`;
  const hint = status === 401 || status === 403 ? " Check --http-bearer-token." : "";
  throw failure("http-failed", message + hint, { location });
}

/** Ours rather than that of `getIntrospectionQuery`, which stops at 100 steps. */
function queryOf(known: readonly Addition[], depth: number): string {
  const ifKnown = (addition: Addition, text: string = addition): string =>
    known.includes(addition) ? text : "";
  const deprecation = "isDeprecated deprecationReason";
  return `query IntrospectionQuery {
  __schema {
    ${ifKnown("description")}
    queryType { name } mutationType { name } subscriptionType { name }
    directives { name }
    types {
      kind name description ${ifKnown("specifiedByURL")} ${ifKnown("isOneOf")}
      fields(includeDeprecated: true) {
        name description args { name } type { ...TypeRef } ${deprecation}
      }
      inputFields${ifKnown("inputDeprecation", "(includeDeprecated: true)")} {
        name description defaultValue type { ...TypeRef } ${ifKnown("inputDeprecation", deprecation)}
      }
      enumValues(includeDeprecated: true) { name description ${deprecation} }
      interfaces { name }
      possibleTypes { name }
    }
  }
}
fragment TypeRef on __Type { kind name ${"ofType { kind name ".repeat(depth)}${"}".repeat(depth)} }`;
}
