import { fileURLToPath } from "node:url";
import { type RubyOptions, ruby, rubySig, type Target } from "@jtdkit/codegen";
import { isOnPath, runOrThrow, writeTree } from "@jtdkit/testing";
import type { Toolchain } from "../toolchain.js";

// Debian puts Ruby's version after the name.
const rbs = ["rbs", "rbs3.1", "rbs3.2", "rbs3.3", "rbs3.4"].find(isOnPath);

/** Both targets at once, so that each class is checked against its signature. */
export const rubyWithSignatures: Target<RubyOptions> = {
  ...ruby,
  emit: (...args) => [ruby, rubySig].flatMap((target) => target.emit(...args)),
};

/** The path of a program that stands in `ruby/`, beside this file. */
export function rubyProgram(name: string): string {
  return fileURLToPath(new URL(`ruby/${name}`, import.meta.url));
}

export async function validateSignatures(folder: string): Promise<void> {
  const { stderr } = await runOrThrow(rbs ?? "rbs", ["-I", folder, "validate", "--silent"]);
  if (stderr !== "") throw new Error(stderr);
}

export const rubyToolchain: Toolchain = {
  name: "Ruby",
  target: rubyWithSignatures,
  available: isOnPath("ruby") && rbs !== undefined,
  reportsPaths: true,
  options: (unitId) => ({ module: `Units::${unitId.toUpperCase()}` }),
  async build(folder, units) {
    const files = units.flatMap(({ generated }) => generated.files);
    writeTree(folder, Object.fromEntries(files.map(({ path, content }) => [path, content])));
    await validateSignatures(folder);
    return { program: "ruby", args: ["-w", "-Eutf-8", rubyProgram("driver.rb"), folder] };
  },
};
