import { fileURLToPath } from "node:url";
import { typescript } from "@jtdkit/codegen";
import { typeErrors, writeTree } from "@jtdkit/testing";
import ts from "typescript";
import { filesIn, type Toolchain } from "../toolchain.js";

const strictest: ts.CompilerOptions = {
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noFallthroughCasesInSwitch: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  allowUnreachableCode: false,
  target: ts.ScriptTarget.ES2020,
  lib: ["lib.es2020.d.ts"],
};

export const typescriptToolchain: Toolchain = {
  name: "TypeScript",
  target: typescript,
  available: true,
  alwaysStrict: true,
  reportsPaths: true,
  options: (unitId) => ({ validators: true, enums: /[02468]$/.test(unitId) ? "enum" : "union" }),
  async build(folder, units) {
    const sources = Object.assign({}, ...units.map(({ id, generated }) => filesIn(id, generated)));
    const errors = typeErrors(sources, strictest, folder);
    if (errors.length > 0) throw new Error(errors.slice(0, 20).join("\n"));
    for (const { id, schema } of units) {
      writeTree(folder, {
        [`${id}/index.mjs`]: ts.transpile(sources[`${id}/index.ts`], strictest),
        [`${id}/schema.json`]: JSON.stringify([schema.json, { extensions: schema.extensions }]),
      });
    }
    const driver = fileURLToPath(new URL("typescript/driver.mjs", import.meta.url));
    return { program: process.execPath, args: [driver, folder] };
  },
};
