import { allFeatures } from "../../features.js";
import { chosenFileName } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import { refuseLoneSurrogates } from "../../model/unsupported-text.js";
import { innermostType, typesUsedBy } from "../../model/walk.js";
import { patternDialects } from "../../patterns/dialects.js";
import { type Code, render, spaced } from "../../print/code.js";
import type { Target } from "../../target.js";
import { printClass } from "./classes.js";
import { errorClass, fileStem, type RubyOptions, rubyNaming, rubyOptions } from "./names.js";
import { codecName, createOutput } from "./output.js";
import { printCodecSignature, printSignature } from "./signatures.js";
import { block, inModule } from "./syntax.js";
import { printMatchRules } from "./untagged.js";

export type { RubyOptions };

const shared = {
  typeKey: "rubyType",
  options: rubyOptions,
  naming: rubyNaming,
  features: () => allFeatures,
  printsConstants: true,
};

/** Its methods come from a mixin, so that every file of a module can declare it. */
function printErrorClass(codec: string): Code {
  return [
    "# Raised for data that does not fit the schema. `path` and `pointer` give the place.",
    block(`class ${errorClass} < ::ArgumentError`, `include ${codec}::ErrorPath`),
  ];
}

/** Ruby classes that read and write parsed JSON. */
export const ruby: Target<RubyOptions> = {
  id: "ruby",
  label: "Ruby",
  namespace: "shared",
  patternDialect: patternDialects.ruby,
  ...shared,
  emit(model, { module, strict, fileName }) {
    refuseLoneSurrogates(model, "Ruby");
    const output = createOutput(model, strict);
    const classes = model.declarations.map((declaration) => printClass(declaration, output));
    const rules = printMatchRules(model.matchRules, output);
    const codec = [
      "# Reads and writes JSON for the classes below.",
      block(`module ${output.codec}`, spaced([...output.support.parts(), rules])),
      `private_constant :${output.codec}`,
    ];
    const code = spaced([
      [`# ${generatedHeader}`, "# frozen_string_literal: true"],
      ['require "date"', 'require "json"', 'require "pp"'],
      inModule(module, [codec, printErrorClass(output.codec), ...classes]),
    ]);
    return [
      { path: chosenFileName({ fileName }, `${fileStem(module)}.rb`), content: render(code, "  ") },
    ];
  },
};

/** RBS signatures for the classes of the `ruby` target. */
export const rubySig: Target<RubyOptions> = {
  id: "ruby-sig",
  label: "Ruby Signatures",
  ...shared,
  emit(model, { module, fileName }) {
    refuseLoneSurrogates(model, "Ruby");
    const { declarations } = model;
    const codec = codecName(model);
    const hasTimestamp = declarations
      .flatMap(typesUsedBy)
      .some((type) => innermostType(type).kind === "timestamp");
    const code = spaced([
      `# ${generatedHeader}`,
      hasTimestamp && [
        '# Its methods come with the signatures of the "date" library.',
        block("class DateTime"),
      ],
      inModule(module, [
        printCodecSignature(codec, declarations),
        printErrorClass(codec),
        ...declarations.map((declaration) => printSignature(declaration, codec)),
      ]),
    ]);
    return [
      {
        path: chosenFileName({ fileName }, `${fileStem(module)}.rbs`),
        content: render(code, "  "),
      },
    ];
  },
};
