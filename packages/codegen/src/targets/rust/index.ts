import { chosenFileName } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import type { Declaration, Model } from "../../model/types.js";
import { refuseLoneSurrogates } from "../../model/unsupported-text.js";
import { patternDialects } from "../../patterns/dialects.js";
import { type Code, render, spaced } from "../../print/code.js";
import type { Target } from "../../target.js";
import { printAlias, printAliasDecoders } from "./aliases.js";
import { type Context, createContext } from "./context.js";
import { printEnum, printUnion } from "./enums.js";
import { type RustOptions, rustOptions } from "./options.js";
import { printStruct } from "./structs.js";
import { documentation, namingRules } from "./syntax.js";
import { printMatchRules, printUntagged } from "./untagged.js";

/** A Rust module of types for serde. */
export const rust: Target<RustOptions> = {
  id: "rust",
  label: "Rust",
  typeKey: "rustType",
  namespace: "folder",
  options: rustOptions,
  features: () => ["keepUnknown", "allowMissing", "defaults", "checks", "unions"],
  patternDialect: patternDialects.rust,
  missingKeys: "optional",
  printsConstants: true,
  naming: ({ compat }) => namingRules(compat),
  emit(model, options, warn) {
    refuseLoneSurrogates(model, "Rust");
    const context = createContext(model, options, warn);
    const declarations = model.declarations.map((declaration) => [
      documentation(declaration),
      printDeclaration(context, declaration),
    ]);
    const aliasDecoders = printAliasDecoders(context, model);
    const matchRules = printMatchRules(context, model.matchRules);
    const file = spaced([
      `// ${generatedHeader}`,
      `#![allow(${allowedLints(model, options.compat).join(", ")})]`,
      context.imports(),
      ...declarations,
      aliasDecoders,
      matchRules,
      context.patterns(),
      context.helperModule(),
    ]);
    return [{ path: chosenFileName(options, "mod.rs"), content: render(file, "    ") }];
  },
};

function printDeclaration(context: Context, declaration: Declaration): Code {
  switch (declaration.kind) {
    case "alias":
      return declaration.untagged
        ? printUntagged(context, declaration, declaration.untagged)
        : printAlias(context, declaration);
    case "enum":
      return printEnum(context, declaration);
    case "object":
      return printStruct(context, declaration);
    case "union":
      return printUnion(context, declaration);
  }
}

/** The warnings that the schema brings about, and that the user could not mend in this file. */
function allowedLints({ declarations }: Model, compat: boolean): string[] {
  const named = declarations.flatMap((declaration) => [declaration, ...membersOf(declaration)]);
  const lints = {
    dead_code: true,
    deprecated: named.some((item) => item.deprecated !== undefined),
    non_camel_case_types: named.some(({ name }) => /^Self_./.test(name)),
    non_snake_case: compat,
    "clippy::all": true,
  };
  return Object.entries(lints).flatMap(([lint, allowed]) => (allowed ? [lint] : []));
}

function membersOf(declaration: Declaration): readonly { name: string; deprecated?: string }[] {
  if (declaration.kind === "object") return declaration.fields;
  if (declaration.kind === "enum") return declaration.members;
  return declaration.kind === "union"
    ? declaration.variants
    : (declaration.untagged?.branches ?? []);
}
