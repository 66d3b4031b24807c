import { allFeatures } from "../../features.js";
import { identifier } from "../../naming/identifier.js";
import type { Target } from "../../target.js";
import { printModule } from "./module.js";
import { checkModuleName, elmNaming } from "./names.js";

/** The options of the Elm target. */
export interface ElmOptions {
  readonly module: string;
}

const moduleStyle = { case: "pascal", alphabet: "ascii" } as const;

/** An Elm module with types, decoders and encoders. */
export const elm: Target<ElmOptions> = {
  id: "elm",
  label: "Elm",
  hasOnlyDoubles: true,
  options: {
    module: {
      kind: "text",
      description: "the module, whose name is also its path in the folder",
      check: checkModuleName,
    },
  },
  submodule: ({ module }, stem) => ({ module: `${module}.${identifier(stem, moduleStyle)}` }),
  features: () => allFeatures,
  missingKeys: "optional",
  naming: () => elmNaming,
  emit: ({ declarations, matchRules }, { module, strict }) => [
    printModule({ name: module, declarations, matchRules, reads: strict ? "strict-json" : "json" }),
  ],
};
