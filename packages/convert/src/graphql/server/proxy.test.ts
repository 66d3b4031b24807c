import { once } from "node:events";
import { createServer } from "node:http";
import { projectPath, serveOnLoopback } from "@jtdkit/testing";
import { build } from "esbuild";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fromGraphqlEndpoint } from "../../index.js";
import { proxyFor } from "./proxy.js";

describe("choosing a proxy", () => {
  const chosen = (url, environment) => proxyFor(new URL(url), environment)?.href;

  test("goes by the scheme, and prefers lower case", () => {
    const environment = { HTTP_PROXY: "a.test:1", HTTPS_PROXY: "b.test", https_proxy: "c.test" };
    expect(chosen("http://api.test", environment)).toBe("http://a.test:1/");
    expect(chosen("https://api.test", environment)).toBe("http://c.test/");
    expect(chosen("https://api.test", { HTTP_PROXY: "a.test" })).toBeUndefined();
  });

  test.each([
    ["*", "api.test", true],
    ["other.test, API.test", "api.test", true],
    ["api.test", "eu.api.test", true],
    [".api.test", "api.test", true],
    ["*.api.test", "eu.api.test", true],
    ["api.test", "myapi.test", false],
    ["api.test:80", "api.test", true],
    ["api.test:80", "api.test:81", false],
    ["::1", "[::1]:81", true],
    ["[::1]:80", "[::1]:81", false],
    ["127.0.0.0/24", "127.0.0.9", true],
    ["127.0.0.0/24", "127.0.1.9", false],
    ["0.0.0.0/0", "api.test", false],
    [",", "api.test", false],
  ])("NO_PROXY=%s exempts %s: %s", (NO_PROXY, host, isExempt) => {
    expect(chosen(`http://${host}`, { NO_PROXY, HTTP_PROXY: "a.test" }) === undefined).toBe(
      isExempt,
    );
  });

  test("refuses another kind of proxy, without quoting its password", () => {
    expect(() => chosen("http://api.test", { HTTP_PROXY: "socks5://me:secret@a.test" })).toThrow(
      /^(?!.*secret).*HTTP_PROXY/,
    );
  });
});

const answer = () => ({ body: { data: { __schema: { types: [] } } } });

test("plain HTTP goes to the proxy with its credentials, unless NO_PROXY lists the host", async () => {
  const [server, proxy] = [await serveOnLoopback(answer), await serveOnLoopback(answer)];
  vi.stubEnv("HTTP_PROXY", proxy.url.replace("//", "//me:p%40ss@"));
  await fromGraphqlEndpoint(`${server.url}graphql`);
  expect(server.requests).toEqual([]);
  expect(proxy.requests).toMatchObject([
    {
      path: `${server.url}graphql`,
      headers: { "proxy-authorization": `Basic ${btoa("me:p@ss")}` },
    },
  ]);
  vi.stubEnv("NO_PROXY", "127.0.0.1");
  await fromGraphqlEndpoint(server.url);
  expect([server.requests.length, proxy.requests.length]).toEqual([1, 1]);
});

test("a redirect chooses its proxy anew", async () => {
  const [server, proxy] = [await serveOnLoopback(answer), await serveOnLoopback(answer)];
  const first = await serveOnLoopback(() => ({ status: 307, headers: { location: server.url } }));
  vi.stubEnv("HTTP_PROXY", proxy.url);
  vi.stubEnv("NO_PROXY", new URL(first.url).host);
  await fromGraphqlEndpoint(first.url);
  expect(proxy.requests).toMatchObject([{ path: server.url }]);
});

test.each([
  ["refuses", "HTTP/1.1 407 Who\r\n\r\n", /407.*through the proxy 127/],
  ["hangs up", "", /closed, through the proxy 127/],
])("HTTPS asks for one tunnel, and names a proxy that %s", async (_, reply, expected) => {
  const target = new URL((await serveOnLoopback(answer)).url).host;
  const tunnels = [];
  const proxy = createServer().on("connect", ({ url, headers }, socket) => {
    tunnels.push([url, headers.authorization]);
    socket.end(reply);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close());
  vi.stubEnv("HTTPS_PROXY", `127.0.0.1:${proxy.address().port}`);
  const options = { bearerToken: "secret", timeoutSeconds: 10 };
  await expect(fromGraphqlEndpoint(`https://${target}`, options)).rejects.toThrow(expected);
  expect(tunnels).toEqual([[target, undefined]]);
});

test("a bundle for browsers leaves Node's HTTP client out", async () => {
  const { metafile } = await build({
    entryPoints: [projectPath("dist/convert.js")],
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  expect(Object.keys(metafile.inputs).filter((file) => file.includes("undici/lib"))).toEqual([]);
});
