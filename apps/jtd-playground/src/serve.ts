import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { failure } from "@jtdkit/core";

/** The number of JTD's RFC. With a fixed port, a copied link still opens after a restart. */
export const usualPort = 8927;

/** Any other name may be a site that has pointed its DNS at loopback. A tunnel may change the port. */
const loopbackHost = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** Serves the page on loopback until the process ends, and returns its address. */
export async function servePage(page: string, port?: number): Promise<string> {
  const server = createServer((request, response) => answer(request, response, page));
  try {
    await once(server.listen(port ?? usualPort, "127.0.0.1"), "listening");
  } catch (error) {
    if (port === undefined) return servePage(page, 0);
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "another program is using it" : message;
    throw failure(
      "port-unavailable",
      `Could not listen on port ${port}: ${reason}. Choose another with --port, or write the page to a file with -o.`,
    );
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

function answer(request: IncomingMessage, response: ServerResponse, page: string): void {
  const send = (status: number, body: string, type = "text/plain"): void => {
    response.writeHead(status, {
      allow: "GET, HEAD",
      "cache-control": "no-cache",
      // The page holds the rest of its policy, but this part works only in a header.
      "content-security-policy": "frame-ancestors 'none'",
      "content-type": `${type}; charset=utf-8`,
      "x-content-type-options": "nosniff",
    });
    response.end(body);
  };
  const { headers, method, url = "" } = request;
  if (!loopbackHost.test(headers.host ?? "")) send(403, "Open this page as 127.0.0.1.\n");
  else if (method !== "GET" && method !== "HEAD") send(405, "Expected GET or HEAD.\n");
  else if (url.split("?")[0] !== "/") send(404, "The playground is at /.\n");
  else send(200, page, "text/html");
}
