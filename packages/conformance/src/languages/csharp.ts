import { join } from "node:path";
import { csharp } from "@jtdkit/codegen";
import { isOnPath, runOrThrow, writeTree } from "@jtdkit/testing";
import { type Driver, filesIn, type Toolchain } from "../toolchain.js";
import driver from "./csharp/Driver.cs?raw";
import project from "./csharp/Project.csproj?raw";

const env = { DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_NOLOGO: "1", DOTNET_TieredPGO: "0" };

/** Builds the sources in `folder` as one program. */
export async function buildProgram(
  folder: string,
  implicitUsings: "enable" | "disable",
): Promise<Driver> {
  writeTree(folder, { "Project.csproj": project });
  const flags = ["--disable-build-servers", "--output=out", `-p:ImplicitUsings=${implicitUsings}`];
  await runOrThrow("dotnet", ["build", ...flags], { cwd: folder, env });
  return { program: "dotnet", args: [join(folder, "out", "Project.dll")], env };
}

export const csharpToolchain: Toolchain = {
  name: "C#",
  target: csharp,
  available: isOnPath("dotnet"),
  options: (namespace) => ({ namespace }),
  build(folder, units) {
    writeTree(folder, { "Driver.cs": driver });
    for (const { id, generated } of units) writeTree(folder, filesIn(id, generated));
    return buildProgram(folder, "enable");
  },
};
