import { supportLibrary } from "../../print/support.js";
import objects from "./support/objects.go?raw";
import values from "./support/values.go?raw";
import writing from "./support/writing.go?raw";

/** The unexported names of one output. They share a prefix, to keep clear of the package's own. */
export interface Helpers {
  /** Records that a part of support/ is used, and returns its name in this output. */
  use(name: string): string;
  /** The function that decodes a declared type. */
  decoderOf(typeName: string): string;
  parts(): string[];
  imports(): string[];
}

const library = supportLibrary(objects, values, writing);

export function createHelpers(prefix: string): Helpers {
  const support = library.select();
  const rename = (code: string): string => code.replace(/\bjtd(?=[A-Z])/g, prefix);
  return {
    use: (name) => rename(support.use(name)),
    decoderOf: (typeName) => `${prefix}Decode${typeName}`,
    parts: () => support.parts().map(rename),
    imports: support.imports,
  };
}
