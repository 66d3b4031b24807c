import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  deadLinks,
  isOnPath,
  projectPath,
  run,
  runOrThrow,
  scratchFolder,
  typeErrors,
} from "@jtdkit/testing";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import manifest from "../../../package.json";

const libraries = Object.entries(manifest.exports)
  .filter(([, entry]) => entry.require)
  .map(([path]) => path.replace(".", "jtdkit"));

// A user's shell has none of what `npm test` and Vitest add to the environment.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^(npm_|NODE_ENV|NODE_PATH)/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
  npm_config_prefer_offline: "true",
  // npm 12 refuses Git dependencies without this, and older versions ignore it.
  npm_config_allow_git: "root",
};

const npm = (cwd, ...args) => runOrThrow("npm", args, { cwd, env });

/** A repository of the files as they are now, with nothing installed or built. */
async function freshClone() {
  const cwd = scratchFolder();
  const listing = await runOrThrow(
    "git",
    ["ls-files", "-z", "--cached", "--others", "--exclude-standard"],
    { cwd: projectPath() },
  );
  for (const file of listing.stdout.split("\0")) {
    if (file && existsSync(projectPath(file))) cpSync(projectPath(file), join(cwd, file));
  }
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]]) {
    await runOrThrow("git", args, { cwd });
  }
  return cwd;
}

async function expectMainJob(bin) {
  const cwd = scratchFolder();
  const command = (name, ...args) => run(join(bin, name), args, { cwd, env });
  const data = (name) => projectPath("fixtures", "events", name);
  expect(await command("jtd-infer", data("events.jsonl"), "-o", "event.jtd.json")).toMatchObject({
    status: 0,
  });
  expect(await command("jtd-validate", "event.jtd.json", data("events.jsonl"))).toMatchObject({
    status: 0,
  });
  expect(await command("jtd", "validate", "event.jtd.json", data("broken.jsonl"))).toMatchObject({
    status: 1,
  });
  await command("jtd-codegen", "event.jtd.json", "--typescript-out", "event");
  expect(readFileSync(join(cwd, "event", "index.ts"), "utf8")).toContain(
    "export interface Event {",
  );
  expect((await command("jtd", "playground", "-o", "-")).stdout).toContain("cm-editor");
  for (const name of Object.keys(manifest.bin)) {
    expect((await command(name, "-V")).stdout).toBe(`${name} ${manifest.version}\n`);
  }
}

async function expectLibraries(cwd) {
  const use = `
    const errors = core.validate({ type: "string" }, 1);
    let sameClass = false;
    try { codegen.generate(1, codegen.typescript); } catch (error) { sameClass = error instanceof core.DiagnosticError; }
    console.log(errors.length, sameClass);`;
  const imports = libraries
    .map((name) => `import * as ${name.split("/")[1] ?? "core"} from "${name}";`)
    .join("\n");
  const requires = imports.replace(/import \* as (\w+) from (".*");/g, "const $1 = require($2);");
  const options = {
    module: ts.ModuleKind.Node16,
    moduleResolution: ts.ModuleResolutionKind.Node16,
    noUnusedLocals: false,
  };
  const sources = {
    "a.mts": imports + use,
    "b.cts": imports + use,
    // What browsers and Node both declare.
    "host.d.ts":
      "declare const console: { log(...values: unknown[]): void }; interface AbortSignal {}",
  };
  expect(typeErrors(sources, { ...options, skipLibCheck: false }, cwd)).toEqual([]);
  // This older resolution ignores `exports`, and finds the subpaths through `typesVersions`.
  const node10 = {
    module: ts.ModuleKind.CommonJS,
    moduleResolution: ts.ModuleResolutionKind.Node10,
    noUnusedLocals: false,
  };
  expect(
    typeErrors({ "c.ts": imports + use, "host.d.ts": sources["host.d.ts"] }, node10, cwd),
  ).toEqual([]);
  for (const args of [
    ["--input-type=module", "-e", imports + use],
    ["-e", requires + use],
  ]) {
    expect((await runOrThrow("node", args, { cwd, env })).stdout).toBe("1 true\n");
  }
}

it("maps the types of every subpath for `moduleResolution: node10`", () => {
  const subpaths = Object.entries(manifest.exports)
    .filter(([path, entry]) => path !== "." && entry.require)
    .map(([path, entry]) => [path.slice("./".length), [entry.require.types]]);
  expect(manifest.typesVersions).toEqual({ "*": Object.fromEntries(subpaths) });
});

const canInstall =
  isOnPath("git") && existsSync(projectPath(".git")) && process.platform !== "win32";

describe.skipIf(!canInstall)("outside the checkout", { timeout: 600_000 }, () => {
  it("runs the demo in a fresh clone, and installs from its tarball", async () => {
    const clone = await freshClone();
    expect((await npm(clone, "run", "demo")).stdout).toContain("export type Event =");
    await npm(clone, "pack");
    const project = scratchFolder({ "package.json": "{}" });
    await npm(project, "install", join(clone, `jtdkit-${manifest.version}.tgz`));
    await expectMainJob(join(project, "node_modules", ".bin"));
    await expectLibraries(project);
    const installed = join(project, "node_modules", "jtdkit");
    expect(deadLinks(installed)).toEqual([]);
    expect(existsSync(join(installed, "fixtures", "events", "events.jsonl"))).toBe(true);
  });

  it("installs from git into a project", async () => {
    const project = scratchFolder({ "package.json": "{}" });
    await npm(project, "install", `git+${pathToFileURL(await freshClone())}`);
    await expectMainJob(join(project, "node_modules", ".bin"));
  });

  it("installs from git globally", async () => {
    const prefix = scratchFolder();
    await npm(
      prefix,
      "install",
      "-g",
      "--prefix",
      prefix,
      "--install-links",
      `git+${pathToFileURL(await freshClone())}`,
    );
    await expectMainJob(join(prefix, "bin"));
  });
});
