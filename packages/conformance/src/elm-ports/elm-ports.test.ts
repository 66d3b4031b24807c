import { generateElmPorts } from "@jtdkit/codegen";
import {
  elmFormatComplaints,
  hasCorpus,
  hasElm,
  makeElm,
  runOrThrow,
  scratchFolder,
  typeErrors,
  withElmCompiler,
  writeTree,
} from "@jtdkit/testing";
import { transpile } from "typescript";
import { describe, expect, it } from "vitest";
import { echoProgram, sessionProgram, socketProgram } from "./test-programs.js";

// A worker needs no element, and the types of the DOM take seconds to load.
const prelude = `
  interface HTMLElement {}
  declare const console: { log(line: string): void };
  const start = (flags: Elm.Main.Flags) => Elm.Main.init({ flags, node: {} }).ports;
  const hear = (value: unknown) => console.log(JSON.stringify(value));
`;

function project({ file, script }) {
  const { typescript, elm } = generateElmPorts(file);
  const modules = elm.map(({ path, content }) => [`src/${path}`, content]);
  const folder = scratchFolder(Object.fromEntries(modules));
  return { folder, typescript: { "elm.ts": typescript, "app.ts": prelude + script } };
}

describe.each([
  { name: "jwt_schema.yaml", make: sessionProgram, canRun: hasCorpus },
  { name: "all_in_one.yaml", make: socketProgram, canRun: hasCorpus },
  { name: "awkward and random ports", make: echoProgram, canRun: true },
])("$name", ({ make, canRun }) => {
  it.skipIf(!canRun)("satisfies elm-format and tsc", async () => {
    const { folder, typescript } = project(make());
    expect(await elmFormatComplaints(folder)).toBe("");
    expect(typeErrors(typescript)).toEqual([]);
  });

  describe.skipIf(!hasElm || !canRun)(withElmCompiler, () => {
    it("carries values from TypeScript through a worker and back", async () => {
      const program = make();
      const { folder, typescript } = project(program);
      writeTree(folder, { "src/Main.elm": program.main });
      const compiled = await makeElm(folder, "--optimize");
      const script = transpile(typescript["app.ts"], { target: "es2022" });
      const input = `const { Elm } = require(${JSON.stringify(compiled)});\n${script}`;
      const { stdout } = await runOrThrow(process.execPath, ["-"], { input });
      const heard = stdout.split("\n").slice(0, -1);
      expect(heard.map((line) => JSON.parse(line))).toEqual(program.heard);
    });
  });
});
