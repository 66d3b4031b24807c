/** The option that names the file of a target that writes only one. */
import type { OptionSpec } from "./options.js";

/** The options of every target that writes one file. */
export interface FileNameOptions {
  /** The file's name, with or without its extension. */
  readonly fileName?: string;
}

export const fileNameOption: OptionSpec = {
  kind: "text",
  default: "",
  description: "the name of the file, so that several schemas can share a folder",
  check: (name) =>
    /^([\p{L}\p{N}_][\p{L}\p{N}_.-]*)?$/u.test(name)
      ? undefined
      : "a file name of letters, digits, dots, dashes and underscores, with no folder",
};

/** The chosen name with the extension of the `usual` one, or that one if none is chosen. */
export function chosenFileName({ fileName }: FileNameOptions, usual: string): string {
  if (!fileName) return usual;
  const extension = usual.slice(usual.lastIndexOf("."));
  return fileName.endsWith(extension) ? fileName : fileName + extension;
}
