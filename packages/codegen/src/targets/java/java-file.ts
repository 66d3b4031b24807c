import { generatedHeader } from "../../header.js";
import type { Declaration } from "../../model/types.js";
import { createScope, type Scope } from "../../naming/scope.js";
import { type Code, indent, render, spaced } from "../../print/code.js";
import type { SupportSelection } from "../../print/support.js";
import { utf16Escape } from "../../print/text.js";
import type { GeneratedFile } from "../../target.js";
import { libraryClasses, needsImport } from "./library.js";
import { classBlock } from "./syntax.js";

/** What the files of one output share. */
export interface JavaPackage {
  readonly name: string;
  readonly strict: boolean;
  readonly compat: boolean;
  readonly valueEquality: boolean;
  /** The root and definitions that may be null with no wrapper to say so, as under `compat`. */
  readonly bareNullables: ReadonlySet<Declaration>;
  /** The names of the unsigned classes that are used. */
  readonly unsigned: Set<string>;
  /** The class that holds the model's match rules, if it has any. */
  readonly rulesClass: string;
  /** The schema's types, which hide the library classes of the same names. */
  readonly declared: ReadonlySet<string>;
  /** The names of all files. */
  readonly scope: Scope;
  readonly codecClass: string;
  readonly support: SupportSelection;
}

/** One file being printed, which records what it mentions. */
export interface JavaFile {
  readonly package: JavaPackage;
  /** Imports a library class, or qualifies it where it is hidden. Any other name is left alone. */
  library(name: string): string;
  declared(declaration: Declaration): string;
  /** A static member of the codec class. */
  support(part: string): string;
  /** Adds a constant to the class, and returns its name, which is `wanted` if that is free. */
  constant(wanted: string, type: string, value: string): string;
  /** The same for a private method. */
  method(wanted: string, print: (name: string) => Code): string;
  /** The class with its `members`, then the private methods and constants that those have added. */
  printClass(head: string, members: readonly Code[]): Code;
}

export function javaFile(
  owner: JavaPackage,
  className: string,
  print: (file: JavaFile) => { readonly doc?: Code; readonly code: Code },
): GeneratedFile {
  const imports = new Set<string>();
  const names = createScope(["readJson", "writeJson", "readMembers"]);
  const constants: Code[] = [];
  const methods: Code[] = [];
  let mentionsDeprecated = false;
  const file: JavaFile = {
    package: owner,
    library(name) {
      const fullName = libraryClasses.get(name);
      if (fullName === undefined) return name;
      if (owner.declared.has(name)) return fullName;
      if (needsImport(fullName)) imports.add(fullName);
      return name;
    },
    declared({ name, deprecated }) {
      mentionsDeprecated ||= deprecated !== undefined;
      return name;
    },
    support: (part) => `${owner.codecClass}.${owner.support.use(part)}`,
    constant(wanted, type, value) {
      const name = names.claim(wanted);
      const start = `private static final ${type} ${name} =`;
      const fits = start.length + value.length < 95 || value.includes("\n");
      constants.push(fits ? `${start} ${value};` : [start, indent(`${value};`)]);
      return name;
    },
    method(wanted, printMethod) {
      const name = names.claim(wanted);
      // Its place is taken first, so that it stands before the methods that it calls.
      const index = methods.push(undefined) - 1;
      methods[index] = printMethod(name);
      return name;
    },
    printClass: (head, members) => classBlock(head, [...members, ...methods, constants]),
  };
  const { doc, code } = print(file);
  const suppression = mentionsDeprecated && `@${file.library("SuppressWarnings")}("deprecation")`;
  return sourceFile(owner, className, imports, [doc, suppression, code]);
}

/** The text is ASCII, so that it means the same in whichever encoding javac reads it. */
export function sourceFile(
  owner: JavaPackage,
  className: string,
  imports: Iterable<string>,
  code: Code,
): GeneratedFile {
  const blocks = [
    `// ${generatedHeader}`,
    `package ${owner.name};`,
    [...imports].sort().map((fullName) => `import ${fullName};`),
    code,
  ];
  const content = render(spaced(blocks), "    ").replace(/[\u0080-\uffff]/g, (unit) =>
    utf16Escape(unit.charCodeAt(0)),
  );
  return { path: `${className}.java`, content };
}
