import { chosenFileName } from "../../file-name.js";
import { generatedHeader } from "../../header.js";
import { refuseLoneSurrogates } from "../../model/unsupported-text.js";
import { innermostType, typesUsedBy } from "../../model/walk.js";
import { render, spaced } from "../../print/code.js";
import type { Target } from "../../target.js";
import { printClass } from "./classes.js";
import { errorClass, fileStem, type RubyOptions, rubyNaming, rubyOptions } from "./names.js";
import { createOutput } from "./output.js";
import { printSignature } from "./signatures.js";
import { block, inModule } from "./syntax.js";

export type { RubyOptions };

const shared = { typeKey: "rubyType", options: rubyOptions, naming: rubyNaming };

// It has no members, so that every file of a module can declare it.
const errorDeclaration = [
  "# Raised for data that does not fit the schema. The message starts with the place.",
  block(`class ${errorClass} < ::ArgumentError`),
];

/** Ruby classes that read and write parsed JSON. */
export const ruby: Target<RubyOptions> = {
  id: "ruby",
  label: "Ruby",
  namespace: "shared",
  ...shared,
  emit(model, { module, strict, fileName }) {
    refuseLoneSurrogates(model, "Ruby");
    const output = createOutput(model, strict);
    const classes = model.declarations.map((declaration) => printClass(declaration, output));
    const codec = [
      "# Reads and writes JSON for the classes below.",
      block(`class ${output.codec}`, spaced(output.support.parts())),
      `private_constant :${output.codec}`,
    ];
    const code = spaced([
      [`# ${generatedHeader}`, "# frozen_string_literal: true"],
      ['require "date"', 'require "json"'],
      inModule(module, [errorDeclaration, codec, ...classes]),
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
    const hasTimestamp = declarations
      .flatMap(typesUsedBy)
      .some((type) => innermostType(type).kind === "timestamp");
    const code = spaced([
      `# ${generatedHeader}`,
      hasTimestamp && [
        '# Its methods come with the signatures of the "date" library.',
        block("class DateTime"),
      ],
      inModule(module, [errorDeclaration, ...declarations.map(printSignature)]),
    ]);
    return [
      {
        path: chosenFileName({ fileName }, `${fileStem(module)}.rbs`),
        content: render(code, "  "),
      },
    ];
  },
};
