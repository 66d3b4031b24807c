import { DiagnosticError, failure, isJsonObject, type SourceLocation } from "@jtdkit/core";
import type { EndpointOptions } from "../options.js";
import { errorKeys } from "../response.js";
import { httpClientFor, type RequestLimits } from "./http-client.js";
import { type Secret, secretOf } from "./secret.js";

/** A GraphQL server. */
export interface Endpoint {
  readonly location: SourceLocation;
  readonly post: (query: string) => Promise<ServerResponse>;
}

/** A server's response. The token is hidden in the parts of it that go into messages. */
export interface ServerResponse {
  readonly status: number;
  /** The status line and whatever else explains a failure, to follow "found" in a message. */
  readonly summary: string;
  /** The parsed JSON, with the schema exactly as it was sent. `undefined` if it is not JSON. */
  readonly body: unknown;
  /** A copy of the body with the token hidden in every string, for messages that quote it. */
  readonly redactedBody: () => unknown;
}

/** A response that has been read to its end. A redirect has a `target`, and its body is not read. */
interface Received extends Pick<Response, "status" | "statusText" | "headers"> {
  readonly target?: string;
  readonly text: string;
}

const redirectStatuses = [301, 302, 303, 307, 308];
const mostRedirects = 5;
const mostMegabytes = 64;
const longestTimeout = 24 * 60 * 60;

export type RequestOptions = EndpointOptions & Pick<RequestLimits, "closesSockets">;

export function openEndpoint(address: string, options: RequestOptions): Endpoint {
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
  const timeout = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  const signal = eitherSignal(timeout, options.signal);
  const limits = { signal, timeoutSeconds, closesSockets: options.closesSockets };
  const post = (query: string): Promise<ServerResponse> =>
    followRedirects(url, query, secret, limits).catch((error: Error) => {
      options.signal?.throwIfAborted();
      if (error instanceof DiagnosticError) throw error;
      const message = signal.aborted
        ? `Expected an answer within ${timeoutSeconds} s, found none. --http-timeout allows more.`
        : `The request failed: ${secret.hide(error.message)}.`;
      throw failure(signal.aborted ? "http-timeout" : "http-failed", message, { location });
    });
  return { location, post };
}

/** `AbortSignal.any` is missing before Node 20.3, and may let go of a time-out signal before it fires. */
function eitherSignal(first: AbortSignal, second?: AbortSignal): AbortSignal {
  if (!second) return first;
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  if (second.aborted) abort();
  for (const signal of [first, second])
    signal.addEventListener("abort", abort, { signal: controller.signal });
  return controller.signal;
}

function httpUrl(address: string, base?: URL): URL | undefined {
  if (!URL.canParse(address, base?.href)) return undefined;
  const url = new URL(address, base);
  return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/**
 * Posts the query, and follows redirects by RFC 9110 §15.4. A 303 says where to GET the result. The
 * others repeat the request: `fetch` would turn a 301 or 302 into a GET, which loses the query.
 */
async function followRedirects(
  start: URL,
  query: string,
  secret: Secret,
  limits: RequestLimits,
): Promise<ServerResponse> {
  let url = start;
  let body: string | undefined = JSON.stringify({ query, operationName: "IntrospectionQuery" });
  let hasLeftOrigin = false;
  for (let redirects = 0; redirects <= mostRedirects; redirects++) {
    const response = await send(url, limits, {
      method: body ? "POST" : "GET",
      headers: {
        ...(body && { "content-type": "application/json" }),
        accept: "application/graphql-response+json, application/json",
        ...(!hasLeftOrigin && secret.header),
      },
      body,
      redirect: "manual",
      signal: limits.signal,
    });
    if (response.target === undefined) {
      const from = ` from a redirect to ${url.origin}, where no token is sent`;
      return answerOf(response, secret, hasLeftOrigin ? from : "");
    }
    const next = httpUrl(response.target, url);
    if (!next) throw new Error("it was redirected to something other than a plain HTTP address");
    if (response.status === 303) body = undefined;
    hasLeftOrigin ||= next.origin !== start.origin;
    url = next;
  }
  throw new Error(`it was redirected more than ${mostRedirects} times`);
}

/** Each request has its own client, because a redirect may lead to a host with another proxy rule. */
async function send(url: URL, limits: RequestLimits, request: RequestInit): Promise<Received> {
  const client = await httpClientFor(url, limits);
  try {
    const response = await client.fetch(url, request);
    const { status, statusText, headers } = response;
    const target = redirectStatuses.includes(status) ? headers.get("location") : null;
    if (target === null) return { status, statusText, headers, text: await textOf(response) };
    await response.body?.cancel();
    return { status, statusText, headers, target, text: "" };
  } catch (error) {
    const route = client.proxy ? `, through the proxy ${client.proxy}` : "";
    throw new Error(causeOf(error as Error) + route);
  } finally {
    await client.close();
  }
}

function answerOf(response: Received, secret: Secret, from: string): ServerResponse {
  const { status, statusText, headers, text } = response;
  const redactedBody = (): unknown =>
    parseJson(text, (_, value) => (typeof value === "string" ? secret.hide(value) : value));
  const body = parseJson(text);
  if (isJsonObject(body) && errorKeys.some((key) => key in body)) {
    const redacted = redactedBody() as Record<string, unknown> | undefined;
    Object.assign(body, Object.fromEntries(errorKeys.map((key) => [key, redacted?.[key]])));
  }
  const content =
    body === undefined ? ` with no JSON (${headers.get("content-type") ?? "no type"})` : "";
  const summary = `HTTP ${status} ${statusText}`.trim() + content + from;
  return { status, summary: secret.hide(summary), body, redactedBody };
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

function parseJson(text: string, reviver?: (key: string, value: unknown) => unknown): unknown {
  try {
    return JSON.parse(text, reviver);
  } catch {
    return undefined;
  }
}

/** `fetch` says only "fetch failed", and keeps the reason a level or two down. */
function causeOf(error: Error): string {
  const inner = error instanceof AggregateError ? error.errors[0] : error.cause;
  return inner instanceof Error ? causeOf(inner) : error.message.trim();
}
