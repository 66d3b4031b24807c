import type { Target } from "../../target.js";
import { printModule } from "./module.js";
import { checkModuleName, elmNaming } from "./names.js";

export interface ElmOptions {
  readonly module: string;
}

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
  naming: () => elmNaming,
  emit: ({ declarations }, { module, strict }) => [
    printModule({ name: module, declarations, reads: strict ? "strict-json" : "json" }),
  ],
};
