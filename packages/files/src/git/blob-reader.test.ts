import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { isOnPath, scratchFolder } from "@jtdkit/testing";
import { expect, test } from "vitest";
import { createBlobReader } from "./blob-reader.js";

const testWithGit = test.skipIf(!isOnPath("git"));

testWithGit(
  "reads many files as a checkout would write them, and goes on after a failure",
  async () => {
    const root = scratchFolder({ ".gitattributes": "*.twice filter=twice\n*.bad filter=bad\n" });
    const git = (args, input) => execFileSync("git", args, { cwd: root, input }).toString().trim();
    git(["init", "--quiet"]);
    git(["config", "filter.twice.smudge", "sed p"]);
    git(["config", "filter.bad.smudge", "false"]);
    git(["config", "filter.bad.required", "true"]);
    const blobs = createBlobReader();
    const readId = (id, name) => blobs.read({ root, gitDir: join(root, ".git") }, id, name);
    const read = async (content, name) =>
      `${await readId(git(["hash-object", "-w", "--stdin"], content), name)}`;

    const long = "é missing\n".repeat(50_000);
    const contents = [read("", "a"), read(long, "b\nc"), read("one\n", "with space.twice")];
    expect(await Promise.all(contents)).toEqual(["", long, "one\none\n"]);
    await expect(read("one", "a.bad")).rejects.toThrow(/a.bad.*git-failed/);
    await expect(readId("1".repeat(40), "gone")).rejects.toThrow(/gone.*is missing/);
    expect(await read("last", "z")).toBe("last");
    await blobs.close();
  },
);
