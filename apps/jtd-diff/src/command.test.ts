import { readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { isOnPath, runCommand, runOrThrow, scratchFolder, writeTree } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";

const diff = (cwd, ...args) => runCommand("jtd", ["diff", ...args], { cwd });
const changesOf = async (cwd, ...args) =>
  JSON.parse((await diff(cwd, "--format", "json", ...args)).stdout).changes;
const aged = (type) => `properties:\n  age: { type: ${type} }\n`;
const pair = (before, after) =>
  scratchFolder({ "old.json": JSON.stringify(before), "new.json": JSON.stringify(after) });
const files = ["old.json", "new.json"];

it("exits 1 on a break in the chosen mode, and 0 otherwise", async () => {
  const cwd = pair({ type: "int8" }, { type: "int16" });
  const choices = [[], ["--mode", "forward"], ["--mode", "full"], ["--code"]];
  const results = await Promise.all(choices.map((flags) => diff(cwd, ...flags, ...files)));
  expect(results.map(({ status }) => status)).toEqual([0, 1, 1, 1]);
});

it("prints JSON with both places and the witness", async () => {
  const cwd = scratchFolder({ "old.yaml": aged("int16"), "new.yaml": `# Ages\n${aged("int8")}` });
  const pointer = "/properties/age";
  expect(await changesOf(cwd, "old.yaml", "new.yaml")).toEqual([
    {
      breaking: true,
      code: "type-narrowed",
      message: expect.stringContaining("from int16 to int8"),
      affects: "backward",
      witness: { age: 128 },
      old: { file: "old.yaml", line: 2, column: 3, pointer },
      new: { file: "new.yaml", line: 3, column: 3, pointer },
    },
  ]);
  expect(await changesOf(cwd, "old.yaml", "old.yaml")).toEqual([]);
});

it("keeps a null witness, and every digit of a 64-bit one", async () => {
  const cwd = pair({ type: "uint64", nullable: true }, { type: "int64" });
  const { stdout } = await diff(cwd, "--extension", "int64", "--format", "json", ...files);
  expect(stdout).toMatch(/"witness":null.*"witness":9223372036854775808\b/);
});

it("annotates the new file for GitHub and in SARIF", async () => {
  const cwd = pair({ type: "int16" }, { type: "int8" });
  expect((await diff(cwd, "--format", "github", ...files)).stdout).toMatch(
    /^::error file=new.json,line=1,col=1,title=type-narrowed::.*old.json.*128\n$/,
  );
  const { runs } = JSON.parse((await diff(cwd, "--format", "sarif", ...files)).stdout);
  expect(runs[0].results).toMatchObject([{ ruleId: "type-narrowed", level: "error" }]);
});

it("gives a SARIF log for a schema that is unusable", async () => {
  const { status, stdout } = await diff(pair({}, { type: "x" }), "--format", "sarif", ...files);
  const invocations = [
    { executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }] },
  ];
  expect([status, JSON.parse(stdout).runs]).toMatchObject([2, [{ results: [], invocations }]]);
});

it("says how many annotations GitHub will not show, and gives their places in the log", async () => {
  const cwd = pair({ enum: [..."abcdefghijklm"] }, { enum: ["a"] });
  const lines = (await diff(cwd, "--format", "github", ...files)).stdout.trimEnd().split("\n");
  expect(lines.map((line) => line.includes("::new.json:1:1")).indexOf(true)).toBe(10);
  expect(lines.at(-1)).toMatch(/^::notice::.* 2 more/);
});

it("keeps a schema's text in code spans in Markdown, and off the terminal's controls", async () => {
  const key = '`` @team <img src=x> [a](b) www.example.com \\" *\n# \x1b[31m';
  const holding = (optionalProperties) => ({ definitions: { [key]: { optionalProperties } } });
  const cwd = pair(holding({ [key]: { type: "int8" } }), holding({}));
  const { stdout } = await diff(cwd, "--format", "markdown", ...files);
  expect(stdout).toContain("@team");
  expect(stdout.replace(/(`+)(?!`).*?(?<!`)\1(?!`)/g, "")).not.toMatch(/@|<|\[|www|`|^# /m);
  expect(stdout + (await diff(cwd, ...files)).stdout).not.toContain("\x1b");
});

it("keeps Markdown within the size of a comment", async () => {
  const values = Array.from({ length: 1000 }, (_, at) => `value ${at}`);
  const cwd = pair({ enum: values }, { enum: ["a"] });
  const { stdout } = await diff(cwd, "--format", "markdown", ...files);
  expect(stdout.length).toBeLessThan(65_536);
  expect(stdout).toMatch(/1000 breaking changes, 1 safe change.*and \d+ more\.\n$/s);
});

it("exits 2 with the mistakes of both schemas, or of usage", async () => {
  const cwd = pair({ type: "integer" }, { ref: "absent" });
  const both = expect.stringMatching(/^old.json:.*\nnew.json:/);
  expect(await diff(cwd, ...files)).toMatchObject({ status: 2, stdout: "", stderr: both });
  const usage = expect.stringContaining("Expected two paths");
  expect(await diff(cwd, "old.json")).toMatchObject({ status: 2, stderr: usage });
});

describe.skipIf(!isOnPath("git"))("--base", () => {
  const git = (cwd, ...args) =>
    runOrThrow("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd,
    });
  async function committed(tree, prepare = (_: string) => {}) {
    const root = scratchFolder(tree);
    prepare(root);
    await git(root, "init", "--quiet");
    await git(root, "add", ".");
    await git(root, "commit", "--quiet", "--no-gpg-sign", "--message", "Start");
    return root;
  }

  it("works from any folder, and leaves the repository as it is", async () => {
    const name = "api é/[user] $x.yaml";
    const root = await committed({ [name]: aged("int16"), "other/empty.json": "{}" });
    writeTree(root, { [name]: aged("int8") });
    const state = async () => [
      (await git(root, "status", "--porcelain")).stdout,
      readdirSync(root, { recursive: true }),
    ];
    const before = await state();
    expect(await changesOf(join(root, "other"), "--base", "HEAD", `../${name}`)).toMatchObject([
      { witness: { age: 128 }, old: { file: `HEAD:${name}`, line: 2 } },
    ]);
    expect(await state()).toEqual(before);
  });

  it("passes a file that is new, and follows a link within the revision", async () => {
    const link = (root) => symlinkSync("v1.yaml", join(root, "current.yaml"));
    const root = await committed({ "v1.yaml": aged("int16") }, link);
    writeTree(root, { "v1.yaml": aged("int8"), "more/new.jtd.yaml": aged("int8") });
    expect(await changesOf(root, "--base", "HEAD", "curr*.yaml", "more")).toMatchObject([
      { code: "type-narrowed" },
      { breaking: false, code: "schema-added" },
    ]);
  });

  it("bundles a project as it was, with the projects that it refers to", async () => {
    const root = await committed({
      "jtd-codebuild-workspace.json": "{}",
      "app/jtd-codebuild.json": '{"include":["src"],"references":["<workspaceRoot>/common"]}',
      "app/src/user.yaml": "User:\n  properties:\n    age: { ref: Age }\n",
      "common/jtd-codebuild.json": '{"include":["src"]}',
      "common/src/age.yaml": "Age: { type: int16 }\n",
    });
    writeTree(root, { "common/src/age.yaml": "Age: { type: int8 }\n" });
    const expected = [
      { ref: "Age", witness: 128, old: { file: "HEAD:common/src/age.yaml", pointer: "/Age" } },
    ];
    expect(await changesOf(join(root, "app"), "--base", "HEAD", ".")).toMatchObject(expected);
    expect(await changesOf(root, "--base", "HEAD")).toMatchObject(expected);
    rmSync(join(root, "jtd-codebuild-workspace.json"));
    rmSync(join(root, "app"), { recursive: true });
    const withDeleted = [...expected, { code: "schema-removed" }];
    expect(await changesOf(root, "--base", "HEAD", ".")).toMatchObject(withDeleted);
  });

  it("counts a deleted schema or project as a break, and a moved one as new", async () => {
    const root = await committed({
      "api/gone.jtd.yaml": aged("int8"),
      "api/moved.jtd.yaml": aged("int16"),
      "api/broken.jtd.yaml": aged("integer"),
      "app/jtd-codebuild.json": '{"include":["src"]}',
      "app/src/age.jtd.yaml": "Age: { type: int16 }\n",
    });
    for (const folder of ["api", "app"]) rmSync(join(root, folder), { recursive: true });
    writeTree(root, { "v2/moved.jtd.yaml": aged("int16") });
    const removed = (file) => ({ breaking: true, code: "schema-removed", new: { file } });
    const [all, some, forward] = await Promise.all([
      changesOf(root, "--base", "HEAD", "."),
      changesOf(root, "--base", "HEAD", "api/g*.yaml", "api/moved.jtd.yaml"),
      diff(root, "--base", "HEAD", "--mode", "forward", "api"),
    ]);
    expect(all).toMatchObject([
      removed("app/jtd-codebuild.json"),
      removed("api/gone.jtd.yaml"),
      { code: "schema-added" },
    ]);
    expect(some).toMatchObject([removed("api/gone.jtd.yaml"), removed("api/moved.jtd.yaml")]);
    expect(forward.status).toBe(0);
  });

  it("takes a project's source, even a deleted one, for the project", async () => {
    const root = await committed({
      "app/jtd-codebuild.json": '{"include":["src"]}',
      "app/src/age.jtd.yaml": "Age: { type: int16 }\n",
      "app/src/id.jtd.yaml": "Id: { type: string }\n",
    });
    rmSync(join(root, "app/src/id.jtd.yaml"));
    const paths = [".", "app/src/age.jtd.yaml", "app/src/id.jtd.yaml"];
    const results = await Promise.all(paths.map((path) => changesOf(root, "--base", "HEAD", path)));
    for (const [first] of results)
      expect(first).toMatchObject({ code: "definition-removed", ref: "Id" });
    const stderr = expect.stringMatching(/^never.yaml: error/);
    expect(await diff(root, "--base", "HEAD", "never.yaml")).toMatchObject({ status: 2, stderr });
  });

  const commitAll = (root) =>
    git(root, "commit", "--quiet", "--no-gpg-sign", "--all", "--message", "Edit");
  const narrowed = [{ code: "type-narrowed" }];

  it("compares with the merge base for main..., and warns of a ref that is no ancestor", async () => {
    const root = await committed({ "a.jtd.yaml": aged("int8") });
    await git(root, "checkout", "--quiet", "-b", "ahead");
    writeTree(root, { "a.jtd.yaml": aged("int16") });
    await commitAll(root);
    await git(root, "checkout", "--quiet", "-");
    const hint = expect.stringContaining("--base ahead...");
    expect(await diff(root, "--base", "ahead")).toMatchObject({ status: 1, stderr: hint });
    for (const base of ["ahead...", "ahead...HEAD"]) {
      expect(await diff(root, "--base", base)).toMatchObject({ status: 0, stderr: "" });
    }
  });

  it("reads a submodule at the commit that the revision records", async () => {
    const library = await committed({ "a.jtd.yaml": aged("int16") });
    const root = await committed({ "own.jtd.json": "{}" });
    await git(root, "-c", "protocol.file.allow=always", "submodule", "add", library, "api");
    await commitAll(root);
    writeTree(root, { "api/a.jtd.yaml": aged("int8") });
    for (const folder of [join(root, "api"), root]) await commitAll(folder);
    await git(join(root, "api"), "commit", "--no-gpg-sign", "--allow-empty", "--message", "More");
    for (const path of [".", "api", "api/a.jtd.yaml"]) {
      expect(await changesOf(root, "--base", "HEAD^", path)).toMatchObject(narrowed);
    }
    await git(root, "submodule", "deinit", "--force", "api");
    const stderr = expect.stringContaining("not checked out");
    expect(await diff(root, "--base", "HEAD^")).toMatchObject({ status: 2, stderr });
    expect(await diff(root, "--base", "HEAD")).toMatchObject({ status: 0, stderr });
  });

  it("takes what a sparse checkout leaves out from the index", async () => {
    const root = await committed({
      "in/jtd-codebuild.json": '{"include":["../out/src"]}',
      "out/src/age.yaml": "Age: { type: int16 }",
      "out/b.jtd.json": "{}",
    });
    writeTree(root, { "out/src/age.yaml": "Age: { type: int8 }" });
    await commitAll(root);
    await git(root, "sparse-checkout", "set", "in");
    expect(await changesOf(root, "--base", "HEAD")).toEqual([]);
    expect(await changesOf(root, "--base", "HEAD^")).toMatchObject(narrowed);
  });

  it("follows GIT_DIR and GIT_WORK_TREE, also in a hook that has changed folder", async () => {
    const root = await committed({ "api/a.jtd.yaml": aged("int16") });
    writeTree(root, { "api/a.jtd.yaml": aged("int8") });
    const statusWith = async (env) =>
      (await runCommand("jtd", ["diff", "--base", "HEAD"], { cwd: join(root, "api"), env })).status;
    expect(await statusWith({ GIT_DIR: join(root, ".git") })).toBe(1);
    const elsewhere = join(scratchFolder({}), "git");
    renameSync(join(root, ".git"), elsewhere);
    expect(await statusWith({ GIT_DIR: elsewhere, GIT_WORK_TREE: root })).toBe(1);
  });

  it("reads from git only the files that it needs", async () => {
    const root = await committed({
      "app/jtd-codebuild.json": '{"include":["src"]}',
      "app/src/age.yaml": "Age: { type: int16 }",
      "data/large.json": "[1]",
    });
    const id = (await git(root, "rev-parse", "HEAD:data/large.json")).stdout.trim();
    rmSync(join(root, ".git/objects", id.slice(0, 2), id.slice(2)));
    writeTree(root, { "app/src/age.yaml": "Age: { type: int8 }", "data/large.json": "[2]" });
    expect(await changesOf(root, "--base", "HEAD")).toMatchObject(narrowed);
  });

  it("refuses what is no revision, and names a broken old schema by its revision", async () => {
    const root = await committed({ "a.yaml": aged("integer") });
    writeTree(root, { "a.yaml": aged("int8") });
    for (const ref of ["absent", "--all", "HEAD; echo", "^HEAD", ""]) {
      const stderr = expect.stringContaining("Expected a git revision");
      expect(await diff(root, `--base=${ref}`, "a.yaml")).toMatchObject({ status: 2, stderr });
    }
    expect((await diff(root, "--base", "HEAD", "a.yaml")).stderr).toMatch(/^HEAD:a.yaml:2:/);
  });
});
