import type { Diagnostic } from "@jtdkit/core";
import type { Declaration, Model } from "../../model/types.js";
import type { CommonOptions } from "../../options.js";
import { type Code, spaced } from "../../print/code.js";
import { supportLibrary } from "../../print/support.js";
import { planDerives } from "./derives.js";
import { findNewtypes } from "./newtypes.js";
import type { RustOptions } from "./options.js";
import checksSource from "./support/checks.rs?raw";
import inputSource from "./support/input.rs?raw";
import typesSource from "./support/types.rs?raw";
import unionsSource from "./support/unions.rs?raw";
import { block, literal, useLines } from "./syntax.js";

const preludeModules = {
  Box: "std::boxed",
  Err: "std::result::Result",
  From: "std::convert",
  None: "std::option::Option",
  Ok: "std::result::Result",
  Option: "std::option",
  Result: "std::result",
  Some: "std::option::Option",
  String: "std::string",
  Vec: "std::vec",
};

const importedModules = {
  DateTime: "chrono",
  Deref: "std::ops",
  DerefMut: "std::ops",
  FixedOffset: "chrono",
  HashMap: "std::collections",
  Map: "serde_json",
  Serialize: "serde",
  Value: "serde_json",
};

const modules = { ...preludeModules, ...importedModules };

const support = supportLibrary(inputSource, typesSource, unionsSource, checksSource);

/** What the printers of one file share. It records the names and helpers that they use. */
export interface Context extends Pick<CommonOptions, "strict" | "compat"> {
  readonly newtypes: ReadonlySet<Declaration>;
  readonly extraDerives: ReadonlyMap<Declaration, readonly string[]>;
  /** Whether the schema declares a type of this name. */
  declares(name: string): boolean;
  /** The name for a top-level item of ours, which gives way to the schema's. */
  staticName(wanted: string): string;
  /** An expression for the `json::Pattern` of this source. */
  pattern(source: string): string;
  /** A library's name, with its whole path where the schema declares the same name. */
  library(name: keyof typeof preludeModules | keyof typeof importedModules): string;
  helper(name: string): string;
  /** The user's own type, which may count on the imports that the original writes. */
  custom(code: string): string;
  hasDecoders(): boolean;
  imports(): Code;
  patterns(): Code;
  helperModule(): Code;
}

export function createContext(
  model: Model,
  options: RustOptions & CommonOptions,
  warn: (warning: Diagnostic) => void,
): Context {
  const { strict, compat } = options;
  const declared = new Set(model.globalNames);
  const imports = new Set<string>();
  const helpers = support.select();
  const library: Context["library"] = (name) => {
    const path = `${modules[name]}::${name}`;
    if (declared.has(name)) return path;
    if (name in importedModules) imports.add(path);
    return name;
  };
  const staticName = (wanted: string): string =>
    declared.has(wanted) ? staticName(`${wanted}_`) : wanted;
  const patterns = new Map<string, string>();
  const hasDecoders = (): boolean => helpers.parts().length > 0;
  return {
    strict,
    compat,
    newtypes: findNewtypes(model, compat),
    extraDerives: planDerives(model, options, warn),
    declares: (name) => declared.has(name),
    staticName,
    pattern(source) {
      helpers.use("Pattern");
      const name = patterns.get(source) ?? staticName(`PATTERN_${patterns.size + 1}`);
      patterns.set(source, name);
      return name;
    },
    library,
    custom(code) {
      for (const name of ["DateTime", "FixedOffset", "HashMap", "Value"] as const) {
        if (new RegExp(`(?<!::)\\b${name}\\b`).test(code)) library(name);
      }
      return code;
    },
    helper: (name) => `json::${helpers.use(name)}`,
    hasDecoders,
    imports() {
      const errorName = staticName("DecodeError");
      const error = errorName === "DecodeError" ? errorName : `DecodeError as ${errorName}`;
      const exports = `pub use self::json::{from_deserializer, from_json, ${error}};`;
      return spaced([useLines(imports), hasDecoders() && ["#[allow(unused_imports)]", exports]]);
    },
    patterns: () =>
      [...patterns].map(
        ([source, name]) =>
          `static ${name}: json::Pattern = json::Pattern::new(${literal(source)});`,
      ),
    helperModule: () =>
      hasDecoders() &&
      block("mod json", [spaced([useLines(helpers.imports()), ...helpers.parts()])]),
  };
}
