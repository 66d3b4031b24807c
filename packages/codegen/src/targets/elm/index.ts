import { identifier } from "../../naming/identifier.js";
import type { Target } from "../../target.js";
import { printModule } from "./module.js";
import { checkModuleName, elmNaming } from "./names.js";

export interface ElmOptions {
  readonly module: string;
}

const moduleStyle = { case: "pascal", alphabet: "ascii" } as const;

export const elm: Target<ElmOptions> = {
  id: "elm",
  label: "Elm",
  options: {
    module: {
      kind: "text",
      description: "the module, whose name is also its path in the folder",
      check: checkModuleName,
    },
  },
  submodule: ({ module }, stem) => ({ module: `${module}.${identifier(stem, moduleStyle)}` }),
  naming: () => elmNaming,
  emit: ({ declarations }, { module, strict }) => [
    printModule({ name: module, declarations, reads: strict ? "strict-json" : "json" }),
  ],
};
