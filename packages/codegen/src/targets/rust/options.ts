import { type FileNameOptions, fileNameOption } from "../../file-name.js";
import type { OptionSpecs } from "../../options.js";

/** The options of the Rust target. */
export interface RustOptions extends FileNameOptions {
  /** More derives for every struct, enum and newtype, such as `Eq,Hash,schemars::JsonSchema`. */
  readonly derive?: string | readonly string[];
}

export const rustOptions: OptionSpecs<RustOptions> = {
  derive: {
    kind: "text",
    isList: true,
    default: "",
    description: "more derives for the types, such as Eq,Hash,schemars::JsonSchema",
    check: (text) => (derivePaths(text) ? undefined : expectedDerives),
  },
  fileName: fileNameOption,
};

export const expectedDerives = "names or paths of derive macros, such as Eq,schemars::JsonSchema";

/** The paths in a list or between commas, or `undefined` if anything else is there. */
export function derivePaths(value: unknown): string[] | undefined {
  const texts: unknown[] = [value].flat();
  if (!texts.every((text) => typeof text === "string")) return undefined;
  const paths = texts.flatMap((text) => text.split(",")).map((path) => path.trim());
  const isPath = (path: string): boolean => /^(::)?[A-Za-z_]\w*(::[A-Za-z_]\w*)*$/.test(path);
  const given = paths.filter((path) => path !== "");
  return given.every(isPath) ? given : undefined;
}
