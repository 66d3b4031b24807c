import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandPath, runCommand, scratchFolder, writeTree } from "@jtdkit/testing";
import { expect, it, onTestFinished, vi } from "vitest";

const config = "jtd-codebuild.json";
const targets = [{ language: "typescript", path: "gen" }];

function setUp(files = {}) {
  const cwd = scratchFolder(files);
  return {
    cwd,
    build: (...args) => runCommand("jtd-codebuild", args, { cwd }),
    read: (path) => readFileSync(join(cwd, path), "utf8"),
  };
}

it("takes init before or after the path, and overwrites nothing", async () => {
  const { build, read, cwd } = setUp({ "a/.gitignore": "mine\n" });
  expect((await build("a", "init", "-p", "project")).stdout).toContain("kept a/.gitignore");
  expect(read("a/.gitignore")).toBe("mine\n");
  expect(readdirSync(join(cwd, "a")).sort()).toEqual([".gitignore", "gen", config, "src"]);
  await build("init", "b/c");
  await build("init", "--preset", "workspace");
  const { status, stdout, stderr } = await build();
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^a: 0 definitions.*^b\/c: 0 definitions/ms);
});

it("exits 2 without a project, and for arguments that make no sense", async () => {
  const { build } = setUp({ [`a/${config}`]: "{}" });
  expect(await build()).toMatchObject({ status: 2, stderr: expect.stringContaining("init") });
  for (const args of ["a b", "a --preset project", "a --check --watch", "init --check"]) {
    expect((await build(...args.split(" "))).status, args).toBe(2);
  }
});

it("writes nothing under --check, and exits 1 until the output is current", async () => {
  const { build, cwd } = setUp({
    [config]: JSON.stringify({ include: ["a.yml"], targets }),
    "a.yml": "A: {}",
  });
  expect(await build("--check")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/gen\/index.ts: error: The file is missing.*\+export type A/s),
  });
  expect(existsSync(join(cwd, "gen"))).toBe(false);
  expect((await build("-v")).stdout).toContain("wrote gen/index.ts");
  expect(await build(config, "--check")).toEqual({ status: 0, stdout: "", stderr: "" });
});

it("builds nothing in a workspace while one project is broken", async () => {
  const { build, cwd } = setUp({
    "jtd-codebuild-workspace.json": "{}",
    [`a/${config}`]: "{}",
    [`b/${config}`]: "{,}",
  });
  expect(await build()).toMatchObject({ status: 2, stderr: expect.stringMatching(/^b\/.*:1:2/) });
  expect(existsSync(join(cwd, "a/gen"))).toBe(false);
});

it("watches new files, configs and included projects, through broken edits", async () => {
  const app = (settings) => JSON.stringify({ include: ["src"], targets, ...settings });
  const { cwd, read } = setUp({ [`app/${config}`]: "{" });
  const child = spawn(process.execPath, [commandPath("jtd-codebuild"), "app", "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const output = () => read("app/gen/index.ts");
  const after = (files, look, text) => {
    writeTree(cwd, files);
    return vi.waitFor(() => expect(look()).toContain(text), { timeout: 30_000 });
  };

  await after({}, () => stderr, "Watching");
  await after({ [`app/${config}`]: app() }, output, "generated");
  await after({ "app/src/new/a.yaml": "First: {}" }, output, "First");
  await after(
    { [`app/${config}`]: app({ references: ["../lib"] }) },
    () => stderr,
    "project-missing",
  );
  await after({ "lib/a.yaml": "Lib: {}", [`lib/${config}`]: '{"include": ["."]}' }, output, "Lib");
  await after({ "lib/a.yaml": "Lib: {ref: Gone}" }, () => stderr, "ref-unknown");
  await after({ "lib/a.yaml": "Mended: {}" }, output, "Mended");
});
