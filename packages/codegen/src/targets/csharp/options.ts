import type { OptionSpecs } from "../../options.js";
import { checkNamespace } from "./names.js";

/** The options of the C# target. */
export interface CSharpOptions {
  readonly namespace: string;
  /** Classes compare and hash by their contents. */
  readonly valueEquality?: boolean;
  /** Classes get no base class, and so no string form. A partial class can then declare its own. */
  readonly noBaseClass?: boolean;
  /** The properties of required keys are `required`, so the compiler asks for each. */
  readonly requiredMembers?: boolean;
  /** Adds a file that describes the types to ASP.NET Core 10's OpenAPI and binds enum parameters. */
  readonly aspNet?: boolean;
}

export const csharpOptions: OptionSpecs<CSharpOptions> = {
  namespace: { kind: "text", description: "the namespace of the types", check: checkNamespace },
  valueEquality: { kind: "switch", description: "compare and hash classes by their contents" },
  noBaseClass: {
    kind: "switch",
    description: "leave out the base class and its ToString, so a partial class can name its own",
  },
  requiredMembers: {
    kind: "switch",
    description: "mark the properties of required keys as required",
  },
  aspNet: {
    kind: "switch",
    description: "add OpenAPI schemas and enum parameters for ASP.NET Core",
  },
};
