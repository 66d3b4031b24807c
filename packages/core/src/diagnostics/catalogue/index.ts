/**
 * Every diagnostic code of jtdkit, with its meaning. To add one, put it in the file of its area and
 * run `npm run docs:codes`, which writes docs/reference/diagnostics.md.
 *
 * No product code imports the catalogue, so it adds nothing to a bundle or to start-up. It works
 * through the compiler: the declaration at the end narrows `DiagnosticCode` in this workspace.
 */

import { codegenCodes } from "./codegen.js";
import { commandCodes } from "./commands.js";
import { convertCodes } from "./convert.js";
import { diffCodes } from "./diff.js";
import { elmPortCodes } from "./elm-ports.js";
import { fuzzCodes } from "./fuzz.js";
import { inferCodes } from "./infer.js";
import { inputCodes } from "./input.js";
import { lintCodes } from "./lint.js";
import { outputCodes } from "./output.js";
import { projectCodes } from "./project.js";
import { schemaCodes } from "./schema.js";
import { validationCodes } from "./validation.js";

/** The areas, in the order of the reference page. */
export const catalogue: readonly [
  typeof commandCodes,
  typeof inputCodes,
  typeof outputCodes,
  typeof schemaCodes,
  typeof validationCodes,
  typeof inferCodes,
  typeof fuzzCodes,
  typeof codegenCodes,
  typeof elmPortCodes,
  typeof projectCodes,
  typeof lintCodes,
  typeof diffCodes,
  typeof convertCodes,
] = [
  commandCodes,
  inputCodes,
  outputCodes,
  schemaCodes,
  validationCodes,
  inferCodes,
  fuzzCodes,
  codegenCodes,
  elmPortCodes,
  projectCodes,
  lintCodes,
  diffCodes,
  convertCodes,
];

type CodesOf<Area> = Area extends { codes: infer Codes } ? keyof Codes : never;

declare module "../diagnostic.js" {
  interface CodeRegistry {
    code: CodesOf<(typeof catalogue)[number]>;
  }
}
