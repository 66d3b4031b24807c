import type { Declaration, Model } from "../../model/types.js";
import type { CommonOptions } from "../../options.js";
import { type Code, spaced } from "../../print/code.js";
import { supportLibrary } from "../../print/support.js";
import supportSource from "./json.rs?raw";
import { findNewtypes } from "./newtypes.js";
import { block, useLines } from "./syntax.js";

const preludeModules = {
  Box: "std::boxed",
  From: "std::convert",
  None: "std::option::Option",
  Ok: "std::result::Result",
  Option: "std::option",
  String: "std::string",
  TryFrom: "std::convert",
  Vec: "std::vec",
};

const importedModules = {
  DateTime: "chrono",
  Deref: "std::ops",
  DerefMut: "std::ops",
  Deserialize: "serde",
  FixedOffset: "chrono",
  HashMap: "std::collections",
  Map: "serde_json",
  Serialize: "serde",
  Value: "serde_json",
};

const modules = { ...preludeModules, ...importedModules };

const support = supportLibrary(supportSource);

/** What the printers of one file share. It records the names and helpers that they use. */
export interface Context extends Pick<CommonOptions, "strict" | "compat"> {
  readonly newtypes: ReadonlySet<Declaration>;
  /** A library's name, with its whole path where the schema declares the same name. */
  library(name: keyof typeof preludeModules | keyof typeof importedModules): string;
  helper(name: string): string;
  /** The user's own type, which may count on the imports that the original writes. */
  custom(code: string): string;
  imports(): Code;
  helperModule(): Code;
}

export function createContext(model: Model, { strict, compat }: CommonOptions): Context {
  const declared = new Set(model.globalNames);
  const imports = new Set<string>();
  const helpers = support.select();
  const library: Context["library"] = (name) => {
    const path = `${modules[name]}::${name}`;
    if (declared.has(name)) return path;
    // The original's users may be on edition 2018, whose prelude has no `TryFrom`.
    if (name in importedModules || (compat && name === "TryFrom")) imports.add(path);
    return name;
  };
  return {
    strict,
    compat,
    newtypes: findNewtypes(model, compat),
    library,
    custom(code) {
      for (const name of ["DateTime", "FixedOffset", "HashMap", "Value"] as const) {
        if (new RegExp(`(?<!::)\\b${name}\\b`).test(code)) library(name);
      }
      return code;
    },
    helper: (name) => `json::${helpers.use(name)}`,
    imports: () => useLines(imports),
    helperModule() {
      const parts = helpers.parts();
      return (
        parts.length > 0 && block("mod json", [spaced([useLines(helpers.imports()), ...parts])])
      );
    },
  };
}
