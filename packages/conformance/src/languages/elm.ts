import { fileURLToPath } from "node:url";
import { elm } from "@jtdkit/codegen";
import { hasElm, hasElmRegex, makeElm, withElmCompiler, writeTree } from "@jtdkit/testing";
import { filesIn, type Toolchain, type Unit } from "../toolchain.js";
import driverModule from "./elm/Driver.elm?raw";

function moduleOf(unitId: string): string {
  return unitId.toUpperCase();
}

function tripsOf({ id, generated, typeNames }: Unit): string[] {
  const source = generated.files[0]?.content ?? "";
  const functionWith = (signature: string): string =>
    `${moduleOf(id)}.${new RegExp(`^(\\w+) : ${signature}$`, "m").exec(source)?.[1]}`;
  return typeNames.map((name) => {
    const decoder = functionWith(`Json.Decode.Decoder ${name}`);
    const encoder = functionWith(`${name} -> Json.Encode.Value`);
    return `Driver.through "${id}.${name}" ${decoder} ${encoder}`;
  });
}

export const elmToolchain: Toolchain = {
  name: withElmCompiler,
  target: elm,
  available: hasElm,
  unavailableGroups: hasElmRegex ? [] : ["edges", "checks", "combined", "workflows", "large-api"],
  reportsPaths: true,
  options: (unitId) => ({ module: moduleOf(unitId) }),
  async build(folder, units) {
    for (const { generated } of units) writeTree(folder, filesIn("src", generated));
    const main = [
      "module Main exposing (main)",
      "import Driver",
      ...units.map(({ id }) => `import ${moduleOf(id)}`),
      `main = Driver.run [ ${units.flatMap(tripsOf).join("\n  , ")} ]`,
    ];
    writeTree(folder, { "src/Driver.elm": driverModule, "src/Main.elm": main.join("\n") });
    const driver = fileURLToPath(new URL("elm/driver.cjs", import.meta.url));
    return { program: process.execPath, args: [driver, await makeElm(folder)] };
  },
};
