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

export const python: Target<PythonOptions> = {
  id: "python",
  label: "Python",
  typeKey: "pythonType",
  namespace: "folder",
  options: pythonOptions,
  naming: pythonNaming,
  emit: (model, options) => [
    { path: "__init__.py", content: backends[options.typingBackend](model, options) },
  ],
};
