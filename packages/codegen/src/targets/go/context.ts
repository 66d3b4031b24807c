import type { Diagnostic, DiagnosticCode, ParsedSchema, SchemaNode } from "@jtdkit/core";
import type { Defaults } from "../../model/defaults.js";
import type { Scope } from "../../naming/scope.js";
import type { CommonOptions } from "../../options.js";
import type { Helpers } from "./helpers.js";
import type { GoOptions } from "./options.js";
import type { GoDeclaration } from "./plan.js";

export type Report = (
  severity: Diagnostic["severity"],
  code: DiagnosticCode,
  pointer: string,
  message: string,
) => void;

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

/** What the printers of one output share. */
export interface Context extends Setting {
  readonly helpers: Helpers;
  /** Every declaration, by its name. */
  readonly declared: ReadonlyMap<string, GoDeclaration>;
  /** The names of the `NewDefault…` functions, by the name of their type. */
  readonly constructors: ReadonlyMap<string, string>;
  /** Whether decoders give an absent key its default. */
  readonly fillsDefaults: boolean;
  /** Whether the types get `Validate`. */
  readonly validates: boolean;
}

export function hasLibraryTags({ tags }: Pick<Setting, "tags">): boolean {
  return tags.includes("yaml") || tags.includes("mapstructure");
}

export function metadataPointer(node: SchemaNode, key: string): string {
  return `${node.pointer}/metadata/${key}`;
}
