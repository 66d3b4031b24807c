import { once } from "node:events";
import { createServer } from "node:net";
import { runCommand, scratchFolder, serveOnLoopback } from "@jtdkit/testing";
import { expect, onTestFinished, test } from "vitest";

const convert = (args, options?) =>
  runCommand("jtd", ["convert", "--from", "graphql", ...args], options);

test("joins the SDL files of a folder, and places a loss in its own", async () => {
  const cwd = scratchFolder({
    "api/a.graphql": "type Query { at: Date! }",
    "api/b.graphqls": "scalar Date\nextend type Query { n(max: Int): Int! }",
    "api/notes.txt": "no SDL",
  });
  const { status, stdout, stderr } = await convert(["api", "--scalar", "Date=timestamp"], { cwd });
  expect([status, JSON.parse(stdout).definitions]).toMatchObject([
    0,
    { Query: { properties: { at: { ref: "Date" }, n: {} } }, Date: { type: "timestamp" } },
  ]);
  expect(stderr).toMatch(/^api.b.graphqls:2:21: warning: .*Query.n.*\n$/);
});

test("knows an introspection result on stdin, and gives its lines", async () => {
  const input = '{"types": [\n{"kind": "SCALAR", "name": "Date"}]}';
  expect(await convert([], { input })).toEqual({
    status: 0,
    stdout: '{"definitions":{"Date":{}}}\n',
    stderr: expect.stringMatching(/^<stdin>:2:1: warning at \/types\/0: /),
  });
});

test("takes the token from the environment, and does not print its echo", async () => {
  const { url } = await serveOnLoopback(({ headers }) => ({
    status: 401,
    body: { errors: [{ message: `${headers.authorization} has expired` }] },
  }));
  const env = { JTD_HTTP_BEARER_TOKEN: "s3cret" };
  expect(await convert(["--http-endpoint", url], { env })).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining('HTTP 401 Unauthorized: "Bearer [token] has expired"'),
  });
});

test("exits at the time-out, although the TLS handshake never ends", async () => {
  const silent = createServer((socket) => socket.resume());
  await once(silent.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => silent.close());
  const args = ["--http-endpoint", `https://127.0.0.1:${silent.address().port}`];
  expect(await convert([...args, "--http-timeout", "1"], { env: { no_proxy: "*" } })).toMatchObject(
    {
      status: 2,
      stderr: expect.stringContaining("[http-timeout]"),
    },
  );
});
