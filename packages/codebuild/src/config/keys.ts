import type { OptionSpec } from "@jtdkit/codegen";
import { type Extension, extensionNames } from "@jtdkit/core";

/** The keys of a config, declared once for its reader and for its JSON Schema. */
export type KeySpecs = Readonly<Record<string, KeySpec>>;

export type KeySpec =
  OptionSpec | { readonly kind: "paths" | "targets" | "extensions"; readonly description: string };

export const optionalText = (description: string): KeySpec => ({
  kind: "text",
  default: "",
  description,
});
export const flag = (description: string): KeySpec => ({ kind: "switch", description });
const paths = (description: string): KeySpec => ({ kind: "paths", description });
export const choice = (description: string, ...choices: [string, ...string[]]): KeySpec => ({
  kind: "choice",
  choices,
  description,
});

/** A config with none of these keys is read as one for version 0.7 of the Python tool. */
export const camelCaseKeys: KeySpecs = {
  include: paths("folders, files and globs of definitions"),
  references: paths("the folders of other projects, whose definitions join the bundle"),
  rootSchemaPath: optionalText("the schema that becomes the root of the bundle"),
  jtdBundlePath: optionalText("where the bundle is written"),
  duplicate: choice("whether a definition may replace another project's", "error", "allow"),
  targetProcessingStrategy: choice("has no effect", "parallel", "serial"),
};

export const extensionKey: KeySpec = choice(
  "an extension",
  ...(extensionNames as [Extension, ...Extension[]]),
);

export const projectKeys: KeySpecs = {
  $schema: optionalText("the JSON Schema of this file, for editors"),
  ...camelCaseKeys,
  targets: { kind: "targets", description: "what to generate" },
  extensions: { kind: "extensions", description: "the rules beyond RFC 8927 to turn on" },
  "definitions-path": paths('the 0.7 name of "include"'),
  "definitions-paths": paths('the 0.7 name of "include"'),
  includes: paths('the 0.7 name of "references"'),
  "root-schema-path": optionalText('the 0.7 name of "rootSchemaPath"'),
  "output-schema-path": optionalText('the 0.7 name of "jtdBundlePath"'),
  "allow-duplicate-defs": flag('the 0.7 form of "duplicate": "allow"'),
};

export const propertyFormats = ["snake", "camel", "pascal"] as const;

export type PropertyFormat = (typeof propertyFormats)[number];

export function isRequired(spec: KeySpec): boolean {
  return spec.kind === "text" && spec.default === undefined;
}
