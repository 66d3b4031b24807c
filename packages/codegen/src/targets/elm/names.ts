import { fitAlphabet } from "../../naming/alphabet.js";
import { type NameStyle, type NamingRules, wordSet } from "../../naming/rules.js";

export const keywords: ReadonlySet<string> = wordSet(`
  as case else exposing if import in let module of port then type where
`);

/** What every JavaScript object seems to have, even to Elm. */
export const inheritedKeys: ReadonlySet<string> = wordSet(`
  __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ __proto__ constructor
  hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
`);

// A type may hide any other of Elm's own, which then goes by its full name. This one has none.
const typeStyle: NameStyle = {
  case: "pascal",
  alphabet: "ascii",
  isReserved: (name) => name === "List",
};

/** A record alias is a constructor too, so types and constructors share one scope. */
export const elmNaming: NamingRules = {
  type: typeStyle,
  field: { case: "camel", alphabet: "ascii", isReserved: (name) => keywords.has(name) },
  enumMember: typeStyle,
  branch: { case: "pascal", alphabet: "ascii" },
  globalConstants: true,
};

const importedModules = wordSet(`
  Basics Char Cmd Debug Dict Json.Decode Json.Encode List Maybe Platform Platform.Cmd Platform.Sub
  Result String Sub Tuple
`);

export function isModuleName(text: string): boolean {
  return text.length <= 250 && /^\p{Lu}[\p{L}\d_]*(\.\p{Lu}[\p{L}\d_]*)*$/u.test(text);
}

/** What was expected, where generated code cannot live in a module of that name. */
export function checkModuleName(text: string): string | undefined {
  if (!isModuleName(text)) return "a module name such as Api.Order";
  return importedModules.has(text) ? "a module that the code does not import" : undefined;
}

export function modulePath(name: string): string {
  return `${name.replaceAll(".", "/")}.elm`;
}

/** `URLList` gives `urlList`. */
export function inLowerCamel(typeName: string): string {
  return typeName.replace(/^(?:\p{Lu}+(?!\p{Ll})|\p{Lu})/u, (start) =>
    fitAlphabet(start.toLowerCase(), "letters"),
  );
}
