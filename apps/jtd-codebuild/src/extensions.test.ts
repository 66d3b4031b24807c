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
