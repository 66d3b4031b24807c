import { spawnSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { run, runOrThrow, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import {
  clearTemporaryFiles,
  distinctFiles,
  findCaseClashes,
  findChanges,
  writeFiles,
} from "../index.js";

const filesIn = (folder, ...names) =>
  names.map((name) => ({ path: join(folder, name), content: "new" }));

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

it("takes a path that ends in a slash for a folder", () => {
  expect(() => writeFiles(filesIn(scratchFolder(), "new/"))).toThrow("output-unwritable");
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

it("keeps hard links and the owner, and creates the target of a dangling link", () => {
  const folder = scratchFolder({ first: "a longer text", owned: "old" });
  linkSync(join(folder, "first"), join(folder, "second"));
  symlinkSync("later/target", join(folder, "dangling"));
  // Only root can give a file away. Any user can show that their own stays theirs.
  if (process.getuid() === 0) chownSync(join(folder, "owned"), 65534, 65534);
  const { uid, gid } = statSync(join(folder, "owned"));
  writeFiles(filesIn(folder, "first", "owned", "dangling"));
  expect(readFileSync(join(folder, "second"), "utf8")).toBe("new");
  expect(statSync(join(folder, "owned"))).toMatchObject({ uid, gid, size: 3 });
  expect(readFileSync(join(folder, "later/target"), "utf8")).toBe("new");
  expect(readdirSync(folder)).toEqual(["dangling", "first", "later", "owned", "second"]);
});

it("writes through a named pipe, also behind a link", async () => {
  const folder = scratchFolder();
  await runOrThrow("mkfifo", [join(folder, "pipe")]);
  symlinkSync("pipe", join(folder, "link"));
  const reader = run("cat", [join(folder, "pipe")]);
  writeFiles(findChanges(filesIn(folder, "link")));
  expect((await reader).stdout).toBe("new");
  expect(statSync(join(folder, "link")).isFIFO()).toBe(true);
});

it("names a loop of links, and sees one file behind two paths", () => {
  const folder = scratchFolder({ "real/file": "" });
  symlinkSync("loop", join(folder, "loop"));
  symlinkSync("real", join(folder, "alias"));
  expect(() => writeFiles(filesIn(folder, "loop"))).toThrow(/loop: error: Could not write/);
  const other = { path: join(folder, "alias/new"), content: "other" };
  expect(() => distinctFiles([...filesIn(folder, "real/new"), other])).toThrow("output-conflict");
});

it("clears the temporary files of ended runs only", () => {
  const ended = spawnSync("true").pid;
  const kept = [`.jtdkit-${process.ppid}-0.tmp`, ".jtdkit-notes.tmp"];
  const old = `.jtdkit-${process.ppid}-1.tmp`;
  const names = [...kept, old, `.jtdkit-${ended}-0.tmp`, `.jtdkit-${ended}-a.tmp/0/elm.ts`];
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, "x"])));
  utimesSync(join(folder, old), 1, 1);
  clearTemporaryFiles([join(folder, "index.ts")]);
  expect(readdirSync(folder)).toEqual(kept);
});

it("warns of paths that differ only in case, among the outputs or on disk", () => {
  const folder = scratchFolder({ "api/Url.java": "", "Old.java": "" });
  const names = ["user/a.ts", "User/a.ts", "API/URL.java", "API/Other.java", "OLD.java"];
  const clashes = findCaseClashes(filesIn(folder, ...names), [join(folder, "Old.java")]);
  expect(clashes.map(({ location }) => location.file)).toEqual(
    ["User/a.ts", "API/URL.java"].map((name) => join(folder, name)),
  );
});
