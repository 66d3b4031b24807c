import { generate, typescript } from "@jtdkit/codegen";
import { docExample, runOrThrow, scratchFolder, typeErrors } from "@jtdkit/testing";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { itKeepsTheExample, itNamesTypesAsTheOriginal } from "../committed-output.js";
import { describeConformance } from "../suite.js";
import { filesIn } from "../toolchain.js";
import { typescriptToolchain } from "./typescript.js";

describeConformance(typescriptToolchain);
itKeepsTheExample("--typescript-out", "typescript");
itKeepsTheExample("--typescript-out", "typescript-validators", "--typescript-validators");
itNamesTypesAsTheOriginal("typescript", typescript);

it("runs the example of its page", async () => {
  const block = (title) => docExample("docs/reference/languages/typescript.md", title);
  const options = { rootName: "task", validators: true };
  const generated = generate(parse(block("task.jtd.yaml")), typescript, options);
  const files = { ...filesIn("task", generated), "main.ts": block("main.ts") };
  const folder = scratchFolder();
  expect(typeErrors(files, { lib: ["lib.es2020.d.ts", "lib.dom.d.ts"] }, folder)).toEqual([]);
  const [script] = buildSync({
    entryPoints: [`${folder}/main.ts`],
    bundle: true,
    write: false,
  }).outputFiles;
  const { stdout } = await runOrThrow(process.execPath, [], { input: script.text });
  expect(stdout.trimEnd().split("\n")).toEqual(block("main.ts").match(/(?<=\/\/ ).*/g));
});
