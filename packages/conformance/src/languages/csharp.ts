import { csharp } from "@jtdkit/codegen";
import { buildDotnetProgram, isOnPath, writeTree } from "@jtdkit/testing";
import { type Driver, filesIn, type Toolchain } from "../toolchain.js";
import driver from "./csharp/Driver.cs?raw";
import project from "./csharp/Project.csproj?raw";

/** Builds the sources in `folder` as one program for .NET 8. */
export function buildProgram(
  folder: string,
  implicitUsings: "enable" | "disable",
): Promise<Driver> {
  return buildDotnetProgram(folder, project, `-p:ImplicitUsings=${implicitUsings}`);
}

export const csharpToolchain: Toolchain = {
  name: "C#",
  target: csharp,
  available: isOnPath("dotnet"),
  reportsPaths: true,
  options: (namespace) => ({ namespace }),
  build(folder, units) {
    writeTree(folder, { "Driver.cs": driver });
    for (const { id, generated } of units) writeTree(folder, filesIn(id, generated));
    return buildProgram(folder, "enable");
  },
};
