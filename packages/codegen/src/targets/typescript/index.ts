import { allFeatures } from "../../features.js";
import { chosenFileName, type FileNameOptions, fileNameOption } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import { render, spaced } from "../../print/code.js";
import type { Target } from "../../target.js";
import { printDeclaration, type TypeStyle } from "./declarations.js";
import { printValidators } from "./validators.js";

/** The options of the TypeScript target. */
export interface TypeScriptOptions extends FileNameOptions {
  /** `union` writes unions of literals, for runtimes that only strip types. */
  readonly enums: "enum" | "union";
  /** Adds `isX` and `assertX` for each type. */
  readonly validators: boolean;
  /** Whether the interface of an open object takes any other key. */
  readonly indexSignatures?: "on" | "off";
}

/** TypeScript types of the JSON itself, and optionally their validators. */
export const typescript: Target<TypeScriptOptions> = {
  id: "typescript",
  label: "TypeScript",
  typeKey: "typescriptType",
  hasOnlyDoubles: true,
  printsConstants: true,
  options: {
    enums: {
      kind: "choice",
      choices: ["enum", "union"],
      description:
        "write TypeScript enums, or unions of string literals for runtimes that only strip types",
    },
    validators: {
      kind: "switch",
      description: "add isX and assertX for each type X, which check values as the library does",
    },
    indexSignatures: {
      kind: "choice",
      choices: ["on", "off"],
      description: "whether an open object takes any key, or a misspelt one is a type error",
    },
    fileName: fileNameOption,
  },
  features: () => allFeatures,
  missingKeys: "optional",
  naming: ({ enums }) => ({
    type: {
      case: "pascal",
      // An enum is also a value, and the compiler's own CommonJS output calls on `Object`.
      isReserved: (name, kind) => name === "Object" && kind === "enum" && enums === "enum",
    },
    field: { case: "camel" },
    enumMember: { case: "pascal" },
    asWritten: enums === "union" ? ["property", "variant", "value"] : ["property", "variant"],
  }),
  emit(
    model,
    { enums, validators, indexSignatures, defaults = false, keepUnknown, compat, fileName },
  ) {
    const style: TypeStyle = {
      enums,
      anyType: compat ? "any" : "unknown",
      widensIntegerEnums: keepUnknown,
      omitsIndexSignatures: indexSignatures === "off",
      useRecord: !model.globalNames.includes("Record"),
    };
    const types = model.declarations.map((declaration) => printDeclaration(declaration, style));
    const functions = validators || defaults ? printValidators(model, { decoders: defaults }) : [];
    return [
      {
        path: chosenFileName({ fileName }, "index.ts"),
        content: render(spaced([`// ${generatedHeader}`, ...types, ...functions]), "  "),
      },
    ];
  },
};
