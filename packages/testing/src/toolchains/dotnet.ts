import { join } from "node:path";
import { runOrThrow } from "../processes.js";
import { writeTree } from "../scratch.js";

const env = {
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_NOLOGO: "1",
  // The compiler runs too briefly to gain from profiling itself.
  DOTNET_TieredPGO: "0",
};

/** Builds the sources in `folder` as one program, and leaves no build server running. */
export async function buildDotnetProgram(
  folder: string,
  project: string,
  ...flags: readonly string[]
): Promise<{ program: string; args: string[] }> {
  writeTree(folder, { "Project.csproj": project });
  const args = ["build", "--disable-build-servers", "--output=out", ...flags];
  await runOrThrow("dotnet", args, { cwd: folder, env });
  return { program: "dotnet", args: [join(folder, "out", "Project.dll")] };
}
