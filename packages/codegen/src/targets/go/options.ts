import { goInitialisms } from "@jtdkit/convert";
import { type FileNameOptions, fileNameOption } from "../../file-name.js";
import { type NameStyle, type NamingRules, wordSet } from "../../naming/rules.js";
import type { CommonOptions, OptionSpecs } from "../../options.js";
import { goMetadata } from "./metadata.js";
import { isTagName, keywords } from "./syntax.js";

/** As text, it has commas between its items. */
type List = string | readonly string[];

/** The options of the Go target. */
export interface GoOptions extends FileNameOptions {
  readonly package: string;
  /** The struct tags to write. */
  readonly tags: List;
  /** More words to write in capitals. */
  readonly initialisms: List;
  readonly optional: "pointer" | "value";
  /** Writes `Validate` even where nothing shows that the types are a configuration. */
  readonly validate: boolean;
  readonly modelsOnly: boolean;
  /** Writes functions that read and write a struct in which generated ones are embedded. */
  readonly embeddable?: boolean;
}

export function listed(list: List): string[] {
  return [
    ...new Set(
      String(list)
        .split(/[\s,]+/)
        .filter((item) => item !== ""),
    ),
  ];
}

export const goOptions: OptionSpecs<GoOptions> = {
  package: {
    kind: "text",
    description: "the name of the Go package",
    check: (name) =>
      /^[A-Za-z]\w*$/.test(name) && !keywords.has(name)
        ? undefined
        : "a Go package name (a letter, then letters, digits or underscores, and no keyword)",
  },
  tags: {
    kind: "text",
    isList: true,
    default: "json",
    description: "the struct tags to write, such as json,yaml,mapstructure",
    check: (text) =>
      listed(text).length > 0 && listed(text).every(isTagName)
        ? undefined
        : "names of struct tags, with commas between them",
  },
  initialisms: {
    kind: "text",
    isList: true,
    default: "",
    description: "more words to write in capitals, as ID and URL are, such as OTLP,GRPC",
    check: (text) =>
      listed(text).every((word) => /^\p{L}[\p{L}\p{Nd}]*$/u.test(word))
        ? undefined
        : "words of letters and digits, with commas between them",
  },
  optional: {
    kind: "choice",
    choices: ["pointer", "value"],
    description: "how to hold an optional field",
  },
  validate: { kind: "switch", description: "write Validate methods even if the only tag is json" },
  modelsOnly: { kind: "switch", description: "write plain declarations, with no methods" },
  embeddable: { kind: "switch", description: "write functions for structs that embed these types" },
  fileName: fileNameOption,
};

export function goNaming({ initialisms, compat }: GoOptions & CommonOptions): NamingRules {
  const exported: NameStyle = {
    case: "pascal",
    alphabet: "letters",
    initialisms: new Set([
      ...goInitialisms,
      ...listed(initialisms).map((word) => word.toLowerCase()),
    ]),
    needsCapital: true,
  };
  // Under `compat` a field keeps the name Validate, and its struct goes without the method.
  const methods = wordSet(
    `MarshalJSON UnmarshalJSON MarshalYAML UnmarshalYAML ${compat ? "" : "Validate"}`,
  );
  return {
    type: exported,
    field: { ...exported, isReserved: (name) => methods.has(name) },
    chosenFieldName: (node) => goMetadata(node, "goName"),
    enumMember: exported,
    globalConstants: true,
  };
}
