import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { projectPath, runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { startPlayground } from "./test-server.js";

const playground = (args, cwd) => runCommand("jtd", ["playground", ...args], { cwd });

async function answerTo(url, options = {}) {
  const [response] = await once(request(url, { agent: false, ...options }).end(), "response");
  return { status: response.statusCode, body: await text(response) };
}

it("serves on loopback the page that -o writes, and nothing else", async () => {
  const url = await startPlayground();
  const { port } = new URL(url);
  expect(url).toBe(`http://127.0.0.1:${port}/`);
  const { stdout: page } = await playground(["-o", "-"]);
  expect(page).toContain("<title>jtdkit playground</title>");
  expect(await answerTo(url)).toEqual({ status: 200, body: page });

  const statusAs = async (host) => (await answerTo(url, { headers: { host } })).status;
  expect(await statusAs(`localhost:${port}`)).toBe(200);
  expect(await statusAs(`example.com:${port}`)).toBe(403);
  expect(await statusAs(`localhost.example.com:${port}`)).toBe(403);
  expect((await answerTo(`${url}jtd.cjs`)).status).toBe(404);
  expect((await answerTo(url, { method: "POST" })).status).toBe(405);

  expect(await playground(["--port", port])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/another program is using it.*\[port-unavailable\]/s),
  });
});

it("lets -o replace only an earlier page that is writable, unless forced", async () => {
  const cwd = scratchFolder({ "index.html": "<!doctype html>\n<h1>Mine</h1>" });
  expect(await playground(["-o", "index.html"], cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("[output-not-generated]"),
  });
  expect(readFileSync(join(cwd, "index.html"), "utf8")).toContain("Mine");
  expect((await playground(["-o", "index.html", "--force"], cwd)).status).toBe(0);
  expect((await playground(["-o", "index.html"], cwd)).status).toBe(0);
  chmodSync(join(cwd, "index.html"), 0o444);
  expect((await playground(["-o", "index.html"], cwd)).stderr).toContain("[output-read-only]");
});

it.each(["--port 65536", "--port 80 -o page.html"])("refuses %s", async (args) => {
  expect((await playground(args.split(" "), scratchFolder())).status).toBe(2);
});

it("keeps the editor out of every file that a command loads, and passes its licence on", () => {
  const bin = projectPath("dist/bin");
  const contentOf = (name) => readFileSync(join(bin, name), "utf8");
  const withEditor = readdirSync(bin).filter((name) => contentOf(name).includes("cm-editor"));
  expect(withEditor).toEqual(["playground.html"]);
  expect(contentOf("playground.html")).toMatch(/@codemirror\/view[^:]*:\n\nMIT License/);
});
