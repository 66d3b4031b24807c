import { runCommand } from "@jtdkit/testing";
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
    expect(help.stdout).toMatch(/--encoding <name>.*--version.*Examples:/s);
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
