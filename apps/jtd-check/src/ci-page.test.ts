import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  commandPath,
  docExample,
  isOnPath,
  projectPath,
  run,
  runOrThrow,
  scratchFolder,
  writeTree,
} from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";

const fileOnPage = (title) => docExample("docs/guides/ci.md", title);

/** A repository that has jtdkit installed. */
async function repository(files) {
  const cwd = scratchFolder({ ".gitignore": "node_modules", ...files });
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(commandPath("jtd"), join(cwd, "node_modules/.bin/jtd"));
  const git = (...args) => runOrThrow("git", args, { cwd });
  await git("init");
  await git("config", "user.name", "Example");
  await git("config", "user.email", "author@example.com");
  await git("config", "commit.gpgSign", "false");
  return { cwd, git };
}

describe.skipIf(!isOnPath("git") || !isOnPath("sh"))("docs/guides/ci.md", () => {
  it("has a hook that judges what is staged", async () => {
    const hook = ".githooks/pre-commit";
    const { cwd, git } = await repository({
      [hook]: fileOnPage(hook),
      "a b.jtd.yaml": "type: text",
    });
    chmodSync(join(cwd, hook), 0o755);
    await git("config", "core.hooksPath", ".githooks");
    await git("add", ".");
    writeTree(cwd, { "a b.jtd.yaml": "type: string" });
    await expect(git("commit", "-m", "Wrong")).rejects.toThrow(/^a b.jtd.yaml:1:1: error/m);
    await git("commit", "-am", "Right");
  });

  it("has a scanning job that reaches the upload with its findings", async () => {
    const { cwd } = await repository({ "schemas/a.jtd.yaml": "type: text" });
    const { steps } = parse(fileOnPage(".github/workflows/schema-scanning.yml")).jobs.scan;
    const [scan, upload] = steps.slice(-2);
    for (const step of [scan, upload]) expect(step.if).toContain("!cancelled()");
    expect(await run("sh", ["-c", scan.run], { cwd })).toMatchObject({ status: 1 });
    const log = JSON.parse(readFileSync(join(cwd, upload.with.sarif_file), "utf8"));
    expect(log.runs[0].results).toMatchObject([{ ruleId: "type-unknown" }]);

    const piped = await run(commandPath("jtd"), ["check", "-", "--format=sarif"], {
      cwd,
      input: "type: text",
    });
    const physicalLocation = { artifactLocation: { uri: "stdin" } };
    expect(JSON.parse(piped.stdout).runs[0].results).toMatchObject([
      { locations: [{ physicalLocation }] },
    ]);
  });

  it("has a job whose every step passes a safe change and annotates a wrong one", async () => {
    const { cwd, git } = await repository({});
    cpSync(projectPath("fixtures", "signup"), join(cwd, "schemas"), { recursive: true });
    const workflow = docExample("docs/getting-started.md", ".github/workflows/schemas.yml");
    const { steps } = parse(workflow).jobs.schemas;
    const scripts = steps.map((step) => step.run).filter((script) => script?.includes("jtd"));
    const runJob = async () => {
      await git("add", ".");
      await git("commit", "--allow-empty", "-m", "Change");
      return Promise.all(scripts.map((script) => run("sh", ["-c", script], { cwd })));
    };
    await git("add", ".");
    await git("commit", "-m", "Start");
    expect(await runJob()).toMatchObject(Array(3).fill({ status: 0 }));

    const source = "schemas/src/signup.jtd.yaml";
    const text = readFileSync(join(cwd, source), "utf8");
    writeTree(cwd, { [source]: text.replace("[free, ", "[") });
    const stdout = expect.stringMatching(/^::(error|warning) file=schemas\//m);
    expect(await runJob()).toMatchObject(Array(3).fill({ status: 1, stdout }));
  });
});
