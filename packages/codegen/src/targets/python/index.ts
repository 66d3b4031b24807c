import { allFeatures } from "../../features.js";
import { chosenFileName } from "../../file-name.js";
import { patternDialects } from "../../patterns/dialects.js";
import type { Target } from "../../target.js";
import { printDataclasses } from "./backends/dataclass.js";
import { printPydantic } from "./backends/pydantic.js";
import { printTypedDictionaries } from "./backends/typed-dictionary.js";
import { pythonNaming } from "./naming.js";
import { type PythonOptions, pythonOptions } from "./options.js";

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
  // A typed dictionary has no decoder to run a check or to fill in a default.
  features: ({ typingBackend }) =>
    typingBackend === "typed-dictionary" ? ["keepUnknown", "allowMissing", "unions"] : allFeatures,
  printsConstants: true,
  patternDialect: patternDialects.python,
  naming: pythonNaming,
  emit: (model, options) => [
    {
      path: chosenFileName(options, "__init__.py"),
      content: backends[options.typingBackend](model, options),
    },
  ],
};
