import { failure } from "@jtdkit/core";
import { allFeatures } from "../../features.js";
import type { Declaration } from "../../model/types.js";
import { refuseLoneSurrogates } from "../../model/unsupported-text.js";
import { patternDialects } from "../../patterns/dialects.js";
import type { Code } from "../../print/code.js";
import type { Target } from "../../target.js";
import { aspNetFile } from "./asp-net.js";
import { printEnum } from "./declarations/enums.js";
import { printObject } from "./declarations/objects.js";
import { printUnion, unknownVariantFiles } from "./declarations/unions.js";
import { printUntagged } from "./declarations/untagged.js";
import { printWrapper } from "./declarations/wrappers.js";
import { printMatchRules } from "./match-rules.js";
import { naming } from "./names.js";
import { type CSharpOptions, csharpOptions } from "./options.js";
import { createOutput, type SourceFile } from "./output.js";

export type { CSharpOptions };

/** C# classes for System.Text.Json, in a file for each type. */
export const csharp: Target<CSharpOptions> = {
  id: "csharp-system-text",
  label: "C# + System.Text.Json",
  typeKey: "csharpSystemTextType",
  namespace: "shared",
  features: () => allFeatures,
  printsConstants: true,
  patternDialect: patternDialects.dotnet,
  compatNullableForms: ["properties", "discriminator"],
  options: csharpOptions,
  naming,
  emit(model, options) {
    if (options.noBaseClass && options.valueEquality) {
      throw failure(
        "option-conflict",
        "Expected --csharp-system-text-no-base-class or --csharp-system-text-value-equality, which needs the base class, found both.",
      );
    }
    refuseLoneSurrogates(model, "System.Text.Json");
    const output = createOutput(model, options);
    const files = model.declarations.flatMap((declaration) => [
      output.typeFile(declaration.name, (file) => print(file, declaration)),
      ...unknownVariantFiles(output, declaration),
    ]);
    files.push(output.supportFile(printMatchRules(output, model.matchRules)));
    return options.aspNet ? [...files, aspNetFile(output, model)] : files;
  },
};

function print(file: SourceFile, declaration: Declaration): Code {
  switch (declaration.kind) {
    case "alias":
      return declaration.untagged
        ? printUntagged(file, declaration, declaration.untagged)
        : printWrapper(file, declaration);
    case "enum":
      return printEnum(file, declaration);
    case "object":
      return printObject(file, declaration);
    case "union":
      return printUnion(file, declaration);
  }
}
