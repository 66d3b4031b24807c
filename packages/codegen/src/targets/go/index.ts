import { generatedHeader } from "../../header.js";
import { refuseLoneSurrogates } from "../../model/lone-surrogates.js";
import type { Declaration, Model, TypeUse } from "../../model/types.js";
import { innermostType, typesUsedBy } from "../../model/walk.js";
import { identifier } from "../../naming/identifier.js";
import { goInitialisms, type NameStyle, wordSet } from "../../naming/rules.js";
import { type Code, indent, render, spaced } from "../../print/code.js";
import type { Target } from "../../target.js";
import { printDeclaration } from "./declarations.js";
import { printDecoding } from "./decode.js";
import { printEncoding } from "./encode.js";
import { createHelpers } from "./helpers.js";
import { plan } from "./plan.js";
import { literal } from "./syntax.js";

export interface GoOptions {
  readonly package: string;
}

const keywords = wordSet(`
  break case chan const continue default defer else fallthrough for func go goto if import
  interface map package range return select struct switch type var
`);

const methodNames = wordSet("MarshalJSON UnmarshalJSON");

const exported: NameStyle = {
  case: "pascal",
  alphabet: "letters",
  initialisms: goInitialisms,
  needsCapital: true,
};

/** The standard packages that a `goType` may name. */
const standardPackages = [
  "database/sql",
  "encoding/json",
  "math/big",
  "net",
  "net/netip",
  "net/url",
  "time",
];

export const go: Target<GoOptions> = {
  id: "go",
  label: "Go",
  typeKey: "goType",
  options: {
    package: {
      kind: "text",
      description: "the name of the Go package",
      check: (name) =>
        /^[A-Za-z]\w*$/.test(name) && !keywords.has(name)
          ? undefined
          : "a Go package name (a letter, then letters, digits or underscores, and no keyword)",
    },
  },
  naming: () => ({
    type: exported,
    field: { ...exported, isReserved: (name) => methodNames.has(name) },
    enumMember: exported,
    globalConstants: true,
  }),
  emit(model, options) {
    refuseLoneSurrogates(model, "Go");
    // The original's outputs have no helpers, so users move several of them into one package.
    const helpers = createHelpers(options.compat ? `jtd${model.root.name}` : "jtd");
    const declarations = plan(model);
    const methods = declarations.flatMap((declaration) => [
      printEncoding(declaration, helpers),
      printDecoding(declaration, options.strict, helpers),
    ]);
    const code = spaced([
      `// ${generatedHeader}`,
      `package ${options.package}`,
      printImports([...helpers.imports(), ...customImports(model)]),
      ...declarations.map(printDeclaration),
      ...methods,
      ...helpers.parts(),
    ]);
    const path = `${identifier(options.package, { case: "snake" })}.go`;
    return [{ path, content: render(code, "\t") }];
  },
};

function customImports({ declarations }: Model): string[] {
  const types = declarations.flatMap<TypeUse | Declaration>((declaration) =>
    declaration.kind === "union"
      ? declaration.variants.map(({ body }) => body)
      : typesUsedBy(declaration).map(innermostType),
  );
  const qualifiers = new Set(
    types.flatMap((type) => (type.kind === "custom" && type.code.match(/\w+(?=\.)/g)) || []),
  );
  return standardPackages.filter((path) => qualifiers.has(path.replace(/.*\//, "")));
}

function printImports(paths: readonly string[]): Code {
  return paths.length > 0 && ["import (", indent([...new Set(paths)].sort().map(literal)), ")"];
}
