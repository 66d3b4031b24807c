import { compareCodePoints } from "@jtdkit/core";
import { generatedHeader } from "../../header.js";
import type { Declaration } from "../../model/types.js";
import { refuseLoneSurrogates, refuseTexts } from "../../model/unsupported-text.js";
import { indent, render, spaced } from "../../print/code.js";
import type { GeneratedFile } from "../../target.js";
import { docComment } from "./comments.js";
import { aliasParts } from "./declarations/aliases.js";
import { enumParts, unionParts } from "./declarations/choices.js";
import { recordParts } from "./declarations/records.js";
import { printMatchRules, untaggedParts } from "./declarations/untagged.js";
import { modulePath } from "./names.js";
import { createOutput, type ElmModule, type ElmOutput } from "./output.js";
import type { Parts, Section } from "./parts.js";
import { portSection } from "./ports.js";
import { bracketed } from "./syntax.js";

/** The file of one module, laid out as elm-format would. */
export function printModule(module: ElmModule): GeneratedFile {
  const { name, declarations, ports = [] } = module;
  refuseLoneSurrogates(module, "Elm");
  refuseTexts(
    declarations,
    /\uffff/,
    () => "Expected text that Elm can hold, found U+FFFF, which its compiler alters.",
  );
  const output = createOutput(module);
  const sections = [
    ...declarations.map((declaration) => declarationSection(declaration, output)),
    ...ports.map((port) => portSection(port, output)),
  ];
  const exposed = sections.flatMap((section) => section.exposed).sort(typesFirst);
  const rules = printMatchRules(module.matchRules ?? [], output);
  const imports = [...output.imports, ...output.support.imports()];
  const head = [
    `${ports.length > 0 ? "port " : ""}module ${name} exposing`,
    indent(bracketed("(", exposed, ")")),
    "",
    imports.includes("Dict") && "import Dict exposing (Dict)",
    "import Json.Decode",
    "import Json.Encode",
    imports.includes("Regex") && "import Regex",
  ];
  const blocks = [
    `-- ${generatedHeader}`,
    head,
    ...sections.flatMap((section) => section.blocks),
    rules,
    ...output.support.parts().map((part) => respell(part, output)),
  ];
  return { path: modulePath(name), content: render(spaced(blocks, 2), "    ") };
}

function typesFirst(left: string, right: string): number {
  const rank = (name: string): number => (/^\p{Lu}/u.test(name) ? 0 : 1);
  return rank(left) - rank(right) || compareCodePoints(left, right);
}

function partsOf(declaration: Declaration, output: ElmOutput): Parts {
  switch (declaration.kind) {
    case "alias":
      return declaration.untagged
        ? untaggedParts(declaration, declaration.untagged, output)
        : aliasParts(declaration, output);
    case "enum":
      return enumParts(declaration, output);
    case "object":
      return recordParts(declaration, output);
    case "union":
      return unionParts(declaration, output);
  }
}

function declarationSection(declaration: Declaration, output: ElmOutput): Section {
  const { name } = declaration;
  const { decoder, encoder } = output.namesOf(declaration);
  const parts = partsOf(declaration, output);
  const [type, ...otherTypes] = parts.types;
  return {
    exposed: [...parts.exposed, decoder, encoder],
    blocks: [
      [docComment(declaration), type],
      ...otherTypes,
      [`${decoder} : Json.Decode.Decoder ${name}`, `${decoder} =`, indent(parts.decoder)],
      [
        `${encoder} : ${name} -> Json.Encode.Value`,
        `${encoder} ${parts.parameter} =`,
        indent(parts.encoder),
      ],
    ],
  };
}

/** Elm allows no shadowing, so the support code gives way to the module's own names. */
function respell(code: string, { spell }: ElmOutput): string {
  return code.replace(/\{-\|.*?-\}|"[^"\n]*"|[A-Za-z][\w.]*/gs, spell);
}
