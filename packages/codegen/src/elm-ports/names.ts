import { metadataText } from "../model/metadata.js";
import type { Declaration } from "../model/types.js";
import { fitAlphabet } from "../naming/alphabet.js";
import { assignNames, type NameRequest, scopeFor, tellApart } from "../naming/assign.js";
import { identifier } from "../naming/identifier.js";
import type { NameStyle, Naming } from "../naming/rules.js";
import { createScope } from "../naming/scope.js";
import { wordsOf } from "../naming/words.js";
import { elmNaming, inheritedKeys, keywords } from "../targets/elm/names.js";
import type { ElmPort } from "../targets/elm/output.js";
import type { Expanded, Site } from "./expand.js";
import { duetCase } from "./spelling.js";

const naming: Naming = { ...elmNaming, compat: false };

/** A text as one word in elm-duet's case, or as our own words where that leaves nothing. */
function duetWords(text: string, style: "pascal" | "camel" = "pascal"): string[] {
  const word = duetCase(text, style);
  return word === "" ? wordsOf(text) : [word];
}

/** Letters beyond ASCII stay, unless Elm could not tell the name's case from its first one. */
function spelled(words: readonly string[], style: NameStyle): Pick<NameRequest, "words" | "style"> {
  const isCased = style.case === "camel" ? /^[\p{Ll}\d]/u : /^[\p{Lu}\da-z]/u;
  if (isCased.test(words[0] ?? "")) return { words, style: { ...style, alphabet: "letters" } };
  return { words: words.map((word) => word.toLowerCase()), style };
}

/** Names all in a module, and returns what the name of each decoder starts with. */
export function nameModule({ payloads, sites }: Expanded): Map<Declaration, string> {
  const declarations = [...sites.keys()];
  const types = scopeFor(naming, naming.type, []);
  const first = new Set(payloads);
  for (const group of [[...first], declarations.filter((each) => !first.has(each))]) {
    const requests = group.map((each) => typeRequest(each, sites.get(each) as Site));
    assignNames(types, requests, naming);
  }
  const taken = declarations.filter(isConstructorToo).map(({ name }) => name);
  assignNames(
    scopeFor(naming, naming.type, taken),
    declarations.flatMap(constructorRequests),
    naming,
  );
  declarations.forEach(nameFields);
  return new Map(
    [...sites].flatMap(([declaration, { text }]) => {
      const stem = fitAlphabet(duetCase(text, "camel"), "letters");
      const fits = /^[a-z]/.test(stem) && stem.toLowerCase() === declaration.name.toLowerCase();
      return fits ? [[declaration, stem]] : [];
    }),
  );
}

function isConstructorToo(declaration: Declaration): boolean {
  if (declaration.kind === "alias") return declaration.expandsForever;
  if (declaration.kind === "union") return declaration.variants.length === 0;
  return declaration.kind === "object";
}

function typeRequest(declaration: Declaration, { text, parent }: Site): NameRequest {
  const own = spelled(duetWords(text), naming.type);
  // Without its last word, a variant's record would want the name of its constructor.
  const role = declaration.kind === "object" && declaration.variantOf ? ["variant"] : [];
  return {
    ...own,
    text: "",
    lead: "type",
    alternatives: () =>
      parent === undefined
        ? [[...own.words, "value"]]
        : [[identifier(parent, naming.type), ...own.words, ...role]],
    accept(name) {
      declaration.name = name;
    },
  };
}

function constructorRequests(owner: Declaration): NameRequest[] {
  const prefix = duetCase(metadataText(owner.source, "constructorPrefix") ?? "", "pascal");
  const start = spelled([prefix, owner.name].filter(Boolean), naming.type);
  const request = (text: string, accept: NameRequest["accept"]): NameRequest => ({
    text,
    accept,
    style: start.style,
    words: [...start.words, ...duetWords(text)],
    lead: "value",
    alternatives: (rival) =>
      (rival ? tellApart(text) : [[...duetWords(text), "value"]]).map((words) => [
        ...start.words,
        ...words,
      ]),
  });
  if (owner.kind === "enum") {
    return owner.members.map((each) =>
      request(each.value, (name) => Object.assign(each, { name })),
    );
  }
  if (owner.kind !== "union") return [];
  return owner.variants.map((each) =>
    request(each.value, (constantName) => Object.assign(each, { constantName })),
  );
}

function nameFields(object: Declaration): void {
  if (object.kind !== "object") return;
  const requests = object.fields.map(
    (field): NameRequest => ({
      ...spelled(duetWords(field.key, "camel"), naming.field),
      text: field.key,
      lead: "field",
      alternatives: () =>
        tellApart(field.key).map((words) => [identifier(words.join(" "), naming.field)]),
      accept: (name) => Object.assign(field, { name }),
    }),
  );
  assignNames(scopeFor(naming, naming.field, []), requests, naming);
}

// Elm keeps its ports in a plain object, and runs whatever is called `main`.
const portStyle: NameStyle = {
  ...naming.field,
  isReserved: (name) => keywords.has(name) || inheritedKeys.has(name) || name === "main",
};

/** Each port's name in Elm and so in JavaScript. It is the one in the file wherever Elm allows. */
export function namePorts(texts: readonly string[]): string[] {
  const isLegal = (text: string): boolean =>
    /^\p{Ll}[\p{L}\d_]*$/u.test(text) &&
    fitAlphabet(text, "letters") === text &&
    !portStyle.isReserved?.(text);
  const scope = createScope(texts.filter(isLegal));
  return texts.map((text) => (isLegal(text) ? text : scope.claim(identifier(text, portStyle))));
}

export function wrapperName(port: string, direction: ElmPort["direction"]): string {
  const verb = direction === "ElmToJs" ? "send" : "subscribeTo";
  return verb + fitAlphabet(duetCase(port, "pascal"), "letters");
}
