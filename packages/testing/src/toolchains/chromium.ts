import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { isOnPath, runOrThrow } from "../processes.js";
import { scratchFolder } from "../scratch.js";

export const hasChromium: boolean = isOnPath("chromium");

/** Serves a site on loopback, and returns its `index.html` once the scripts there have finished. */
export async function domInChromium(
  site: Readonly<Record<string, string>>,
  headers: Readonly<Record<string, string>> = {},
): Promise<string> {
  const server = createServer(({ url = "" }, response) => {
    const content = site[url.slice(1)];
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(content === undefined ? 404 : 200, { "content-type": type, ...headers });
    response.end(content);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const { stdout } = await runOrThrow("chromium", [
      ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
      ...["--disable-background-networking", "--disable-component-update"],
      // Chromium will not start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      `--user-data-dir=${scratchFolder()}`,
      // Timers run without real waiting, and the clock stands still while a page loads.
      "--virtual-time-budget=60000",
      "--dump-dom",
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`,
    ]);
    return stdout;
  } finally {
    server.close();
  }
}
