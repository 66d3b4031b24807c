import type { ParsedSchema } from "@jtdkit/core";
import type { Defaults } from "../../model/defaults.js";
import type { Scope } from "../../naming/scope.js";
import type { CommonOptions } from "../../options.js";
import type { Report } from "./metadata.js";
import type { GoOptions } from "./options.js";

/** What is known of an output before its types are planned. */
export interface Setting {
  readonly schema: ParsedSchema;
  readonly options: GoOptions & CommonOptions;
  readonly tags: readonly string[];
  readonly defaults: Defaults;
  /** The package's names. */
  readonly scope: Scope;
  /** The type that `metadata.secret` gives a string, if the output has one. */
  readonly secretName: string | undefined;
  readonly report: Report;
}

export function hasLibraryTags({ tags }: Pick<Setting, "tags">): boolean {
  return tags.includes("yaml") || tags.includes("mapstructure");
}
