import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { commandPath, runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { subcommands } from "./subcommands.js";

it.each(subcommands.map(({ name }) => name))(
  "mounts %s, with a help of 80 columns and exit code 2 for a wrong flag",
  async (name) => {
    const help = await runCommand("jtd", ["help", name]);
    expect(help).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: jtd ${name} `),
    });
    expect(help.stdout).toMatch(/--version.*Examples:/s);
    // Only these two read no file.
    expect(help.stdout.includes("--encoding <name>")).toBe(
      name !== "init" && name !== "playground",
    );
    expect(help.stdout).not.toMatch(/.{81}|by default|\) \(/);
    expect(await runCommand("jtd", [name, "--no-such-flag"])).toMatchObject({
      status: 2,
      stdout: "",
    });
  },
);

it("lists its commands when given none, and suggests the near miss", async () => {
  expect(await runCommand("jtd", [])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("codegen"),
  });
  expect(await runCommand("jtd", ["codgen"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Did you mean codegen?"),
  });
});

it.each([
  ["infer a.json --auto-hints -o out.json", 0],
  ["convert --from json-schema a.json -o out.json", 0],
  ["convert --to jddf a.json --encoding klingon -o out.json", 2],
])("with stderr closed, jtd %s still exits %i", async (args, status) => {
  const cwd = scratchFolder({ "a.json": '{"properties":{}}' });
  const child = spawn(process.execPath, [commandPath("jtd"), ...args.split(" ")], { cwd });
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([status, null]);
  expect(existsSync(join(cwd, "out.json"))).toBe(status === 0);
});
