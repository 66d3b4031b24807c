import { chosenFileName } from "../../file-name.js";
import type { Target } from "../../target.js";
import { printDataclasses } from "./dataclass.js";
import { pythonNaming } from "./naming.js";
import { type PythonOptions, pythonOptions } from "./options.js";
import { printPydantic } from "./pydantic.js";
import { printTypedDictionaries } from "./typed-dictionary.js";

export type { PythonOptions } from "./options.js";

const backends = {
  dataclass: printDataclasses,
  pydantic: printPydantic,
  "pydantic-dataclass": printPydantic,
  "typed-dictionary": printTypedDictionaries,
};

/** Python dataclasses, pydantic models or typed dictionaries. */
export const python: Target<PythonOptions> = {
  id: "python",
  label: "Python",
  typeKey: "pythonType",
  namespace: "folder",
  options: pythonOptions,
  naming: pythonNaming,
  emit: (model, options) => [
    {
      path: chosenFileName(options, "__init__.py"),
      content: backends[options.typingBackend](model, options),
    },
  ],
};
