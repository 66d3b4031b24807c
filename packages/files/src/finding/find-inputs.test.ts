import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { findInputs } from "./find-inputs.js";
import { expandGlob } from "./glob.js";
import { disk } from "./source-tree.js";
import { walkFiles } from "./walk.js";

const filesNamed = (...names) =>
  scratchFolder(Object.fromEntries(names.map((name) => [name, "1"])));
const found = async (root, argument) =>
  (await findInputs([`${root}/${argument}`])).map(({ path }) => relative(root, path));

it.each(["logs (1)", "[id]", "{a,b}", "a+b", "!x", "$x^", "a|b", 'say "hi"', "(a|b)", "a[", "a)"])(
  "takes %s in a glob as a name, where one exists",
  async (name) => {
    const root = filesNamed(`top/${name}/${name} 1.json`, "top/other/z.txt");
    for (const pattern of [`top/${name}/*.json`, `*/${name}/*.json`, `**/${name} ?.json`]) {
      expect(await found(root, pattern), pattern).toEqual([`top/${name}/${name} 1.json`]);
    }
  },
);

it.each([
  ["*.json", ["a 1.json", "a.json", "b.json"]],
  ["[!a].json", ["b.json"]],
  ["{a,x/c}.json", ["a.json", "x/c.json"]],
  ["{x/{c,y/d},b}.json", ["b.json", "x/c.json", "x/y/d.json"]],
  ["@(a|c).json", ["a.json"]],
  ["(a|b).json", ["a.json", "b.json"]],
  ["x/**", ["x/c.json", "x/y/d.json"]],
  ["x/**/d.*", ["x/y/d.json"]],
  ["x/y/../*.json", ["x/c.json"]],
  [".*.json", [".hidden.json"]],
])("expands %s", async (pattern, expected) => {
  const root = filesNamed("a.json", "a 1.json", "b.json", ".hidden.json", "x/c.json", "x/y/d.json");
  expect(await found(root, pattern)).toEqual(expected);
  await expect(found(root, "a (1)*")).rejects.toThrow("No file matches");
});

it("follows links, enters each folder once, and keeps a broken link for its reader", async () => {
  const root = filesNamed("in/z/a.json", "out/b.json", "beside.json");
  const links = {
    "in/a": "z",
    "in/o": "../out",
    "out/back": "../in",
    "in/up": "..",
    "in/self": "self",
  };
  const fileLinks = { "in/c.json": "../beside.json", "in/gone.json": "nowhere" };
  for (const [name, target] of Object.entries({ ...links, ...fileLinks }))
    symlinkSync(target, join(root, name));
  const expected = ["in/c.json", "in/gone.json", "in/o/b.json", "in/z/a.json"];
  expect(await found(root, "in")).toEqual(expected);
  expect(await found(root, "in/**/*.json")).toEqual(expected);
});

it("reports a folder that cannot be read, and goes on", () => {
  const root = filesNamed("locked/a.json", "open/b.json");
  // Permissions do not stop root, so the tree refuses instead.
  const list = (folder) => {
    if (folder.endsWith("locked")) throw Object.assign(new Error(), { code: "EACCES" });
    return disk.list(folder);
  };
  for (const find of [
    (search) => walkFiles(search, root),
    (search) => expandGlob(search, "**/*.json", root),
  ]) {
    const search = { tree: { ...disk, list }, errors: [] };
    expect(find(search)).toEqual([join(root, "open/b.json")]);
    expect(search.errors).toMatchObject([
      { code: "input-unreadable", location: { file: join(root, "locked") } },
    ]);
  }
});

it("names the files of a folder that look like data and are left out", async () => {
  const leftOut = ["a.jsonl.1", "a.jsonl.2.gz", "b.jsonl.xz", "part-0"];
  const others = {
    "a.jsonl": "1",
    "README.md": "# Logs",
    "s.jtd.json": "{}",
    "x.log": "[12:00] up",
  };
  const root = scratchFolder({
    ...others,
    ...Object.fromEntries(leftOut.map((name) => [name, '{"a":1}'])),
  });
  const messages: string[] = [];
  expect(
    await findInputs([root], [], undefined, ({ message }) => messages.push(message)),
  ).toHaveLength(1);
  expect(messages).toEqual([expect.stringContaining(`: "${leftOut.join('", "')}".`)]);
});

it("expands folders and globs in order, and takes an existing name literally", async () => {
  const names = ["b.json", "a/c.jsonl.gz", "[x].json", "notes.txt", "s.jtd.json", "own.json"];
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, "1"])));
  const find = async (name) =>
    (await findInputs([join(folder, name)], [join(folder, "own.json")])).map(({ path }) => path);
  const paths = (...files) => files.map((file) => join(folder, file));
  expect(await find(".")).toEqual(paths("[x].json", "a/c.jsonl.gz", "b.json"));
  expect(await find("*.txt")).toEqual(paths("notes.txt"));
  expect(await find("[x].json")).toEqual(paths("[x].json"));
  await expect(find("*.csv")).rejects.toThrow(/No file matches/);
});
