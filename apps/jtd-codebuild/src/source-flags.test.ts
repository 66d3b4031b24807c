import { runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";

it.each(["build", "check"])(
  "jtd %s names the switch for a project, and takes it",
  async (command) => {
    const cwd = scratchFolder({
      "jtd-codebuild.json":
        '{"include":["src"],"targets":[{"language":"typescript","path":"out"}]}',
      "src/id.yaml": "Id: { type: int64 }",
    });
    const off = await runCommand("jtd", [command], { cwd });
    expect(off.stdout + off.stderr).toContain("--extension int64");
    expect((await runCommand("jtd", [command, "--extension", "int64"], { cwd })).status).toBe(0);
  },
);

it.each(["build", "check", "diff ."])("jtd %s reads a project in a code page", async (command) => {
  const cwd = scratchFolder({
    "jtd-codebuild.json": '{"include":["src"]}',
    "src/drink.yaml": Buffer.from("Drink: { enum: [café] }", "latin1"),
  });
  const args = [...command.split(" "), ".", "--encoding", "windows-1252"];
  expect(await runCommand("jtd", args, { cwd })).toMatchObject({ status: 0 });
});
