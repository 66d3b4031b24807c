import type { Branch, Declaration, Documented, MatchRule } from "../../model/types.js";
import { untaggedOf } from "../../model/walk.js";
import { createScope } from "../../naming/scope.js";
import { type SupportSelection, supportLibrary } from "../../print/support.js";
import { findWrapped } from "./declarations/wrapped.js";
import { inLowerCamel } from "./names.js";
import checksSource from "./support/Checks.elm?raw";
import supportSource from "./support/Support.elm?raw";
import untaggedSource from "./support/Untagged.elm?raw";

export interface ElmModule {
  readonly name: string;
  readonly declarations: readonly Declaration[];
  /**
   * `javascript` reads the values of flags and ports: `{}` is no value, ranges and timestamps are
   * not checked, and an optional property may be `null` or `undefined`.
   */
  readonly reads: "json" | "strict-json" | "javascript";
  readonly matchRules?: readonly MatchRule[];
  readonly ports?: readonly ElmPort[];
  /** What stands before `Decoder`, where that does not follow from the type's name. */
  readonly decoderStems?: ReadonlyMap<Declaration, string>;
}

export interface ElmPort extends Documented {
  readonly name: string;
  /** The wanted name of its typed function. */
  readonly wrapper: string;
  readonly direction: "ElmToJs" | "JsToElm";
  readonly payload: Declaration;
}

export interface DerivedNames {
  readonly decoder: string;
  readonly encoder: string;
  /** The alias of a record's fields. It is the type's own name unless that is wrapped. */
  readonly record: string;
  /** Whether it has a constructor, because an alias would not do. */
  readonly isWrapped: boolean;
}

/** What the printers of one module share. */
export interface ElmOutput {
  readonly reads: ElmModule["reads"];
  readonly support: SupportSelection;
  readonly imports: Set<string>;
  namesOf(declaration: Declaration): DerivedNames;
  wrapperOf(port: ElmPort): string;
  constructorOf(branch: Branch): string;
  /** How to write a word of Elm's or of ours, which a name from the schema may have taken. */
  spell(word: string): string;
  /** Records that a function of the support code is used, and spells it. */
  helper(name: string): string;
}

const support = supportLibrary(supportSource, checksSource, untaggedSource);

const homeModules: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Basics: "Bool False Float Int Never True always identity isInfinite isNaN modBy never not",
    Cmd: "Cmd",
    Dict: "Dict",
    Maybe: "Just Maybe Nothing",
    Result: "Err Ok Result",
    String: "String",
    Sub: "Sub",
  }).flatMap(([home, words]) => words.split(" ").map((word) => [word, home] as const)),
);

export function createOutput(module: ElmModule): ElmOutput {
  const { declarations, reads, ports = [], decoderStems } = module;
  const scope = createScope([
    ...declarations.flatMap(declaredNames),
    ...ports.map(({ name }) => name),
  ]);
  const wrapped = findWrapped(declarations);
  const derive = (declaration: Declaration): DerivedNames => {
    const { name, kind } = declaration;
    const stem = decoderStems?.get(declaration) ?? inLowerCamel(name);
    const isWrapped = wrapped.has(declaration);
    return {
      decoder: scope.claim(`${stem}Decoder`),
      encoder: scope.claim(`encode${name}`),
      record: isWrapped && kind === "object" ? scope.claim(`${name}Fields`) : name,
      isWrapped,
    };
  };
  const derived = new Map(declarations.map((declaration) => [declaration, derive(declaration)]));
  const wrappers = new Map(ports.map((port) => [port, scope.claim(port.wrapper)]));
  // `As` keeps the constructor apart from the type that a branch declares, such as `ShapeObject`.
  const constructors = new Map(
    declarations.flatMap((union) =>
      (untaggedOf(union)?.branches ?? []).map(
        (branch) => [branch, scope.claim(`${union.name}As${branch.name}`)] as const,
      ),
    ),
  );
  const selection = support.select();
  const spell = (word: string): string => {
    if (!scope.has(word)) return word;
    return homeModules.has(word) ? `${homeModules.get(word)}.${word}` : spell(`${word}_`);
  };
  return {
    reads,
    support: selection,
    imports: new Set(),
    namesOf: (declaration) => derived.get(declaration) as DerivedNames,
    wrapperOf: (port) => wrappers.get(port) as string,
    constructorOf: (branch) => constructors.get(branch) as string,
    spell,
    helper: (name) => spell(selection.use(name)),
  };
}

function declaredNames(declaration: Declaration): string[] {
  const { name, kind } = declaration;
  if (kind === "enum")
    return [declaration, ...declaration.members, declaration.unknown].flatMap(
      (each) => each?.name ?? [],
    );
  if (kind !== "union") return [name];
  const constructors = [
    ...declaration.variants.map(({ constantName }) => constantName),
    declaration.unknown?.typeName,
  ];
  return [name, ...constructors.filter((each) => each !== undefined)];
}
