import { failure, type SourceLocation } from "@jtdkit/core";
import type { EndpointOptions } from "./options.js";
import { type Secret, secretOf } from "./secret.js";

/** A GraphQL server. Nothing that comes out of here holds the token. */
export interface Endpoint {
  readonly location: SourceLocation;
  readonly post: (query: string) => Promise<Answer>;
}

export interface Answer {
  readonly status: number;
  /** What came, and from where if not the endpoint, for use after "found". */
  readonly summary: string;
  /** `undefined` where it is no JSON. */
  readonly body: unknown;
}

const mostRedirects = 5;
const mostMegabytes = 64;
const longestTimeout = 24 * 60 * 60;

export function openEndpoint(address: string, options: EndpointOptions): Endpoint {
  const { timeoutSeconds = 30 } = options;
  const secret = secretOf(options.bearerToken);
  const url = httpUrl(address);
  if (!url) {
    const message =
      "Expected an http:// or https:// endpoint, with no user name or password in it.";
    throw failure("option-invalid", message);
  }
  if (!(timeoutSeconds > 0 && timeoutSeconds <= longestTimeout)) {
    const message = `Expected a time-out in seconds, above 0 and up to ${longestTimeout}.`;
    throw failure("option-invalid", message);
  }
  // The query string is left out, since it may hold a key.
  const location = { file: secret.hide(url.origin + url.pathname) };
  const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  const post = (query: string): Promise<Answer> =>
    exchange(url, query, secret, signal).catch((error: Error) => {
      const message = signal.aborted
        ? `Expected an answer within ${timeoutSeconds} s, found none. --http-timeout allows more.`
        : `The request failed: ${secret.hide(causeOf(error))}.`;
      throw failure(signal.aborted ? "http-timeout" : "http-failed", message, { location });
    });
  return { location, post };
}

function httpUrl(address: string, base?: URL): URL | undefined {
  if (!URL.canParse(address, base?.href)) return undefined;
  const url = new URL(address, base);
  return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/** Follows redirects itself, because `fetch` would turn most into a GET that has no query. */
async function exchange(
  start: URL,
  query: string,
  secret: Secret,
  signal: AbortSignal,
): Promise<Answer> {
  let url = start;
  let hasLeftOrigin = false;
  for (let redirects = 0; redirects <= mostRedirects; redirects++) {
    const response = await fetch(url, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        accept: "application/graphql-response+json, application/json",
        ...(!hasLeftOrigin && secret.header),
      },
      body: JSON.stringify({ query, operationName: "IntrospectionQuery" }),
      redirect: "manual",
      signal,
    });
    const target = response.headers.get("location");
    if (target === null || ![301, 302, 303, 307, 308].includes(response.status)) {
      const from = ` from a redirect to ${url.origin}, where no token is sent`;
      return answerOf(response, secret, hasLeftOrigin ? from : "");
    }
    await response.body?.cancel();
    const next = httpUrl(target, url);
    if (!next) throw new Error("it was redirected to something other than a plain HTTP address");
    hasLeftOrigin ||= next.origin !== start.origin;
    url = next;
  }
  throw new Error(`it was redirected more than ${mostRedirects} times`);
}

async function answerOf(response: Response, secret: Secret, from: string): Promise<Answer> {
  const { status, statusText, headers } = response;
  const body = parseJson(await textOf(response), secret);
  const content =
    body === undefined ? ` with no JSON (${headers.get("content-type") ?? "no type"})` : "";
  const summary = `HTTP ${status} ${statusText}`.trim() + content + from;
  return { status, summary: secret.hide(summary), body };
}

async function textOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > mostMegabytes * 2 ** 20)
      throw new Error(`the answer is larger than the limit of ${mostMegabytes} MB for a schema`);
    chunks.push(chunk);
  }
  return new Blob(chunks).text();
}

function parseJson(text: string, secret: Secret): unknown {
  try {
    return JSON.parse(text, secret.hideInJson);
  } catch {
    return undefined;
  }
}

/** `fetch` says only "fetch failed", and keeps the reason a level or two down. */
function causeOf(error: Error): string {
  const inner = error instanceof AggregateError ? error.errors[0] : error.cause;
  return inner instanceof Error ? causeOf(inner) : error.message.trim();
}
