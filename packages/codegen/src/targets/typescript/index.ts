import { generatedHeader } from "../../header.js";
import { render, spaced } from "../../print/code.js";
import type { Target } from "../../target.js";
import { printDeclaration, type TypeStyle } from "./declarations.js";

export interface TypeScriptOptions {
  readonly enums: "enum" | "union";
}

export const typescript: Target<TypeScriptOptions> = {
  id: "typescript",
  label: "TypeScript",
  typeKey: "typescriptType",
  options: {
    enums: {
      kind: "choice",
      choices: ["enum", "union"],
      description:
        "write enums as such, or as unions of literals for runtimes that only strip types",
    },
  },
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
  emit(model, { enums, compat }) {
    const style: TypeStyle = {
      enums,
      anyType: compat ? "any" : "unknown",
      useRecord: !model.globalNames.includes("Record"),
    };
    const declarations = model.declarations.map((declaration) =>
      printDeclaration(declaration, style),
    );
    return [
      {
        path: "index.ts",
        content: render(spaced([`// ${generatedHeader}`, ...declarations]), "  "),
      },
    ];
  },
};
