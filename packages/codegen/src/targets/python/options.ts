import { type FileNameOptions, fileNameOption } from "../../file-name.js";
import type { OptionSpecs } from "../../options.js";

/** The options of the Python target. */
export interface PythonOptions extends FileNameOptions {
  readonly typingBackend: "dataclass" | "pydantic" | "pydantic-dataclass" | "typed-dictionary";
  readonly subscriptable: boolean;
  readonly propertyFormat: "snake" | "camel" | "pascal";
  readonly timestamp: "datetime" | "str";
}

export const pythonOptions: OptionSpecs<PythonOptions> = {
  typingBackend: {
    kind: "choice",
    choices: ["dataclass", "pydantic", "pydantic-dataclass", "typed-dictionary"],
    description: "what objects are declared as",
  },
  subscriptable: {
    kind: "switch",
    description: "let objects be used like dicts of their attributes",
  },
  propertyFormat: {
    kind: "choice",
    choices: ["snake", "camel", "pascal"],
    description: "the case of attributes; JSON and typed dictionaries keep the schema's keys",
  },
  timestamp: {
    kind: "choice",
    choices: ["datetime", "str"],
    description: "convert timestamps, or only check them and keep the string",
  },
  fileName: fileNameOption,
};
