import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type OutgoingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished, vi } from "vitest";

export interface ServedRequest {
  readonly method?: string;
  readonly path?: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

export interface Reply {
  readonly status?: number;
  readonly reason?: string;
  readonly headers?: OutgoingHttpHeaders;
  /** Anything but a string is sent as JSON. */
  readonly body?: unknown;
}

/**
 * An HTTP server on a free port, until the test ends. With no reply, it hangs up. It also clears
 * the proxy variables, so that the test's requests stay on this machine.
 */
export async function serveOnLoopback(
  answer: (request: ServedRequest) => Reply | undefined | Promise<Reply>,
): Promise<{ url: string; requests: ServedRequest[] }> {
  for (const name of Object.keys(process.env)) {
    if (/^(https?|no)_proxy$/i.test(name)) vi.stubEnv(name, undefined);
  }
  const requests: ServedRequest[] = [];
  const server = createServer(async (incoming, response) => {
    const { method, url: path } = incoming;
    const request = { method, path, headers: incoming.headers, body: await text(incoming) };
    requests.push(request);
    const reply = await answer(request);
    if (!reply) return response.destroy();
    const { status = 200, reason, headers, body = "" } = reply;
    response.writeHead(status, reason, headers);
    return response.end(typeof body === "string" ? body : JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, requests };
}
