import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { findChanges, writeFiles } from "../index.js";

it("creates folders, keeps modes and writes through links", () => {
  const folder = scratchFolder({ real: "old" });
  chmodSync(join(folder, "real"), 0o750);
  symlinkSync("real", join(folder, "link"));
  writeFiles(["a/b/c", "link"].map((name) => ({ path: join(folder, name), content: "new" })));
  expect(readFileSync(join(folder, "a/b/c"), "utf8")).toBe("new");
  expect(readFileSync(join(folder, "real"), "utf8")).toBe("new");
  expect(statSync(join(folder, "real")).mode & 0o777).toBe(0o750);
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
});

it("changes nothing when one file cannot be written", () => {
  const folder = scratchFolder({ first: "old" });
  const files = ["first", "new/second", "first/third"].map((name) => ({
    path: join(folder, name),
    content: "new",
  }));
  expect(() => writeFiles(files)).toThrow(
    /third: error: Could not write it: a part of its path is a file/,
  );
  expect(readdirSync(folder)).toEqual(["first"]);
  expect(readFileSync(join(folder, "first"), "utf8")).toBe("old");
});

it("finds only the files that differ", () => {
  const folder = scratchFolder({ same: "new", stale: "old" });
  const files = ["same", "stale", "missing"].map((name) => ({
    path: join(folder, name),
    content: "new",
  }));
  expect(findChanges(files).map(({ previous }) => previous)).toEqual(["old", undefined]);
});

it("sees no change in the line endings of a CRLF checkout", () => {
  const folder = scratchFolder({ same: "a\r\nb\r\n", stale: "a\r\nc\r\n" });
  const files = ["same", "stale"].map((name) => ({ path: join(folder, name), content: "a\nb\n" }));
  expect(findChanges(files).map(({ previous }) => previous)).toEqual(["a\nc\n"]);
});
