import { supportLibrary } from "../../print/support.js";
import checking from "./support/checking.go?raw";
import defaults from "./support/defaults.go?raw";
import embedding from "./support/embedding.go?raw";
import errors from "./support/errors.go?raw";
import libraries from "./support/libraries.go?raw";
import matching from "./support/matching.go?raw";
import objects from "./support/objects.go?raw";
import tokens from "./support/tokens.go?raw";
import values from "./support/values.go?raw";
import writing from "./support/writing.go?raw";

/** The unexported names of one output. They share a prefix, to keep clear of the package's own. */
export interface Helpers {
  /** What sets these names apart from those of other outputs in the package. It may be empty. */
  readonly owner: string;
  /** Records that a part of support/ is used, and returns its name in this output. */
  use(name: string): string;
  /** The name of something that the output declares for itself. */
  named(name: string): string;
  /** Records that the output's own code names a standard package. */
  import(path: string): void;
  parts(): string[];
  imports(): string[];
}

const library = supportLibrary(
  objects,
  values,
  matching,
  errors,
  tokens,
  writing,
  embedding,
  defaults,
  checking,
  libraries,
);

export function createHelpers(owner: string): Helpers {
  const support = library.select();
  const imports = new Set<string>();
  const rename = (code: string): string => code.replace(/\bjtd(?=[A-Z])/g, `jtd${owner}`);
  return {
    owner,
    use: (name) => rename(support.use(name)),
    named: (name) => `jtd${owner}${name}`,
    import: (path) => imports.add(path),
    parts: () => support.parts().map(rename),
    imports: () => [...support.imports(), ...imports],
  };
}
