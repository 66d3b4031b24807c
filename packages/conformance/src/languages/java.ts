import { java } from "@jtdkit/codegen";
import {
  type FileTree,
  hasJackson,
  jacksonClassPath,
  runOrThrow,
  writeTree,
} from "@jtdkit/testing";
import { type Driver, filesIn, type Toolchain } from "../toolchain.js";
import driver from "./java/Driver.java?raw";

// Short runs gain nothing from the optimising compiler or a parallel collector.
const quickStart = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** Compiles in the plainest locale and encoding, and returns how to run the class `main`. */
export async function buildJava(folder: string, sources: FileTree, main: string): Promise<Driver> {
  writeTree(folder, { ...sources, "sources.txt": Object.keys(sources).join("\n") });
  const options = { cwd: folder, env: { LC_ALL: "C" } };
  const flags = ["--release", "11", "-encoding", "ascii", "-Xlint:all", "-Werror"];
  await runOrThrow(
    "javac",
    [
      ...quickStart.map((flag) => `-J${flag}`),
      ...flags,
      ...jacksonClassPath,
      "-d",
      ".",
      "@sources.txt",
    ],
    options,
  );
  return { program: "java", args: [...quickStart, ...jacksonClassPath, main], ...options };
}

export const javaToolchain: Toolchain = {
  name: "Java",
  target: java,
  available: hasJackson(),
  reportsPaths: true,
  options: (unitId) => ({ package: unitId }),
  build(folder, units) {
    const sources = units.map(({ id, generated }) => filesIn(id, generated));
    return buildJava(folder, Object.assign({ "Driver.java": driver }, ...sources), "Driver");
  },
};
