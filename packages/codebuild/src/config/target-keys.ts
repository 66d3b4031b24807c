/** The keys of a target in a config. Apart from keys.ts, so that bundling loads no generator. */
import { commonOptions, type Target, targets } from "@jtdkit/codegen";
import {
  choice,
  flag,
  type KeySpec,
  type KeySpecs,
  optionalText,
  propertyFormats,
} from "./keys.js";

const shortNames: Readonly<Record<string, string>> = {
  "csharp-system-text": "csharp",
  "java-jackson": "java",
};

/** The values of "language" that choose a target. */
export function languagesOf({ id }: Target): [string, ...string[]] {
  const short = shortNames[id];
  return short ? [short, id] : [id];
}

export const languageKey: KeySpec = {
  kind: "choice",
  choices: targets.flatMap(languagesOf) as [string, ...string[]],
  description: "the language to generate",
};

/** What only a config can say, by the id of the target. */
const configOnlyKeys: Readonly<Record<string, KeySpecs>> = {
  typescript: {
    propertyFormat: choice("rename the JSON keys, for this target alone", ...propertyFormats),
    tsconfigPath: optionalText("also emit JavaScript and declarations, with this tsconfig"),
    "tsconfig-path": optionalText('the 0.7 name of "tsconfigPath"'),
  },
  python: {
    "use-pydantic": flag('the 0.7 form of "typingBackend": "pydantic-dataclass"'),
    "use-typeddict": flag('the 0.7 form of "typingBackend": "typed-dictionary"'),
    "property-case": choice('the case of keys under "use-typeddict"', "snake", "camel"),
  },
  "csharp-system-text": { typingBackend: choice("the JSON library", "System.Text.Json") },
  "java-jackson": { typingBackend: choice("the JSON library", "jackson") },
};

export function targetKeys(target: Target): KeySpecs {
  return {
    language: languageKey,
    path: { kind: "text", description: "the output folder" },
    ...commonOptions,
    removeRootSchema: flag('the 1.x name of "omitRoot"'),
    propertyFormat: choice("has no effect on this language", ...propertyFormats),
    ...configOnlyKeys[target.id],
    ...target.options,
  };
}
