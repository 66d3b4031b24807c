import { chmodSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, it, vi } from "vitest";
import { generateElmPortFiles } from "../index.js";

it("ends a running formatter when it is aborted, and leaves nothing behind", async () => {
  const folder = scratchFolder({
    "ports.yaml": "modules: {Main: {flags: {type: string}}}",
    slow: `#!${process.execPath}
      require("fs").writeFileSync(__dirname + "/started", "");
      setTimeout(() => {}, 600_000);`,
  });
  chmodSync(join(folder, "slow"), 0o755);
  const handlers = process.listeners("SIGINT");
  const controller = new AbortController();
  const generating = generateElmPortFiles(join(folder, "ports.yaml"), {
    typescriptDest: join(folder, "elm.ts"),
    elmDest: join(folder, "src"),
    tsFormatter: join(folder, "slow"),
    signal: controller.signal,
  });
  await vi.waitUntil(() => existsSync(join(folder, "started")), { timeout: 30_000 });
  controller.abort("enough");
  await expect(generating).rejects.toBe("enough");
  expect(readdirSync(folder)).toEqual(["ports.yaml", "slow", "started"]);
  expect(process.listeners("SIGINT")).toEqual(handlers);
});
