import { generatedHeader } from "../../header.js";
import type { Declaration } from "../../model/types.js";
import type { Scope } from "../../naming/scope.js";
import { type Code, render, spaced } from "../../print/code.js";
import type { SupportSelection } from "../../print/support.js";
import { utf16Escape } from "../../print/text.js";
import type { GeneratedFile } from "../../target.js";
import { libraryClasses, needsImport } from "./library.js";

/** What the files of one output share. */
export interface JavaPackage {
  readonly name: string;
  readonly strict: boolean;
  readonly compat: boolean;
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
}

export function javaFile(
  owner: JavaPackage,
  className: string,
  print: (file: JavaFile) => { readonly doc?: Code; readonly code: Code },
): GeneratedFile {
  const imports = new Set<string>();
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
