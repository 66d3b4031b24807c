import type { Declaration } from "../../model/types.js";
import { refuseLoneSurrogates } from "../../model/unsupported-text.js";
import type { Target } from "../../target.js";
import { printEnum, printUnion } from "./choices.js";
import { type Printed, withConverter } from "./declaration.js";
import { checkNamespace, naming } from "./names.js";
import { printObject } from "./objects.js";
import { createOutput, type SourceFile } from "./output.js";
import { printWrapper } from "./wrappers.js";

/** The options of the C# target. */
export interface CSharpOptions {
  readonly namespace: string;
}

/** C# classes for System.Text.Json, in a file for each type. */
export const csharp: Target<CSharpOptions> = {
  id: "csharp-system-text",
  label: "C# + System.Text.Json",
  typeKey: "csharpSystemTextType",
  namespace: "shared",
  options: {
    namespace: { kind: "text", description: "the namespace of the types", check: checkNamespace },
  },
  naming,
  emit(model, { namespace, strict }) {
    refuseLoneSurrogates(model, "System.Text.Json");
    const output = createOutput(model, namespace, strict);
    const typeFiles = model.declarations.map((declaration) =>
      output.typeFile(declaration.name, (file) =>
        withConverter(file, declaration, print(file, declaration)),
      ),
    );
    return [...typeFiles, output.supportFile()];
  },
};

function print(file: SourceFile, declaration: Declaration): Printed {
  switch (declaration.kind) {
    case "alias":
      return printWrapper(file, declaration);
    case "enum":
      return printEnum(file, declaration);
    case "object":
      return printObject(file, declaration);
    case "union":
      return printUnion(file, declaration);
  }
}
