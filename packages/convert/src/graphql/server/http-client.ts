import type { Dispatcher, Pool } from "undici";
import { proxyFor } from "./proxy.js";

type Undici = typeof import("undici");

/** Sends one request. Closing it drops whatever of the response has not been read. */
export interface HttpClient {
  readonly fetch: (url: URL, request: RequestInit) => Promise<Response>;
  readonly close: () => Promise<void>;
  /** The proxy's host and port, for messages. */
  readonly proxy?: string;
}

/** The caller's signal is the only time limit. By default undici gives up after 10 or 300 seconds. */
const noTimeouts = { headersTimeout: 0, bodyTimeout: 0 };

export interface RequestLimits {
  readonly signal: AbortSignal;
  readonly timeoutSeconds: number;
  /** Whether no socket may outlive the signal, as one of `fetch` does while it is connecting. */
  readonly closesSockets?: boolean;
}

/** Node's `fetch` waits this long for an answer, and that cannot be changed. */
const fetchTimeoutSeconds = 300;

/**
 * A client for one URL. That is the global `fetch`, which a program may have wrapped or replaced.
 * Node's ignores the proxy variables and has its own time limits, so undici takes its place where
 * those matter. The `browser` field of package.json keeps undici out of other runtimes' bundles.
 */
export async function httpClientFor(
  url: URL,
  { signal, timeoutSeconds, closesSockets }: RequestLimits,
): Promise<HttpClient> {
  const isNode = Boolean(globalThis.process?.versions?.undici);
  const proxy = isNode ? proxyFor(url, process.env) : undefined;
  const needsUndici = isNode && (proxy || closesSockets || timeoutSeconds > fetchTimeoutSeconds);
  const undici = needsUndici ? await import("undici") : undefined;
  if (!undici?.Agent)
    return { fetch: (url, request) => fetch(url, request), close: async () => {} };
  // A socket that is still connecting outlives its dispatcher, so it needs the signal itself.
  const connect = { timeout: 0, signal };
  const dispatcher = proxy
    ? proxyAgent(undici, proxy, connect)
    : new undici.Agent({ ...noTimeouts, connect });
  // The two packages declare the same interface, in different versions.
  const send = undici.fetch as unknown as (url: URL, request: object) => Promise<Response>;
  return {
    fetch: (url, request) => send(url, { ...request, dispatcher }),
    close: () => dispatcher.destroy(),
    proxy: proxy?.host,
  };
}

function proxyAgent(undici: Undici, proxy: URL, connect: object): Dispatcher {
  const createPool = (origin: string | URL, options: object): Pool =>
    new undici.Pool(origin, { ...options, ...noTimeouts });
  return new undici.ProxyAgent({
    uri: proxy.href,
    // Many proxies allow CONNECT only to port 443, so plain HTTP is sent as a plain request.
    proxyTunnel: false,
    proxyTls: connect,
    requestTls: connect,
    factory: createPool,
    clientFactory: (origin, options) => withoutRetries(createPool(origin, options)),
  });
}

/** When a proxy hangs up on CONNECT, undici retries without end, unless the error has no code. */
function withoutRetries(pool: Pool): Pool {
  const connect = pool.connect.bind(pool);
  return Object.assign(pool, {
    connect: (options: Dispatcher.ConnectOptions) =>
      connect(options).catch((error: Error) => Promise.reject(new Error(error.message))),
  });
}
