import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { lintFiles } from "./lint-files.js";

it("checks linked schemas and folders once, and reports a broken link", async () => {
  const root = scratchFolder({
    "api/ok.jtd.json": "{}",
    "x.json": '{"enum":[]}',
    "more/y.jtd.json": '{"type":"x"}',
  });
  const links = {
    "x.jtd.json": "../x.json",
    "x2.jtd.json": "../x.json",
    more: "../more",
    loop: ".",
    "z.jtd.json": "no",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, "api", name));
  const result = await lintFiles(join(root, "api"));
  expect(result).toMatchObject({
    passed: false,
    unreadable: [{ location: { file: join(root, "api/z.jtd.json") } }],
  });
  expect(result.errors).toHaveLength(2);
  expect(result.files).toHaveLength(3);
});

it("counts a Git LFS pointer and a URL as not checked, and names the cause", async () => {
  const pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:abc\nsize 12\n";
  const root = scratchFolder({ "a.jtd.json": pointer });
  const { errors, unreadable } = await lintFiles([root, "https://example.invalid/a.json"]);
  expect(errors).toEqual([]);
  expect(unreadable.map(({ message }) => message).sort()).toEqual([
    expect.stringContaining("found a URL"),
    expect.stringContaining("found a Git LFS pointer"),
  ]);
});

it("fails on a warning only when asked to", async () => {
  const root = scratchFolder({ "a.jtd.json": '{"type":"string","definitions":{"spare":{}}}' });
  expect(await lintFiles(root)).toMatchObject({
    passed: true,
    warnings: [{ code: "unused-definition" }],
  });
  expect(await lintFiles(root, { denyWarnings: true })).toMatchObject({ passed: false });
});
