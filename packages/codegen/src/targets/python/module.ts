import { generatedHeader } from "../../header.js";
import type { Declaration, Model, TypeUse } from "../../model/types.js";
import { innermostType, typesUsedBy } from "../../model/walk.js";
import { createScope } from "../../naming/scope.js";
import { type Code, render, spaced } from "../../print/code.js";
import { supportLibrary } from "../../print/support.js";
import { createImports, type Imports } from "./imports.js";
import backportsSource from "./support/backports.py?raw";

/** How to write names in one place: the module's top level, or the body of a class. */
export interface Names {
  /** Imports something such as `typing.Any`. */
  symbol(path: string): string;
  /** One of the generated types. */
  type(name: string): string;
  /** Support code that declarations are made of, and that so stands above them. */
  base(name: string): string;
  /** Support code that only runs in methods, and that so stands below. */
  helper(name: string): string;
}

export interface Module extends Names {
  /** The names in the body of a class, where these members hide what is outside. */
  within(members: readonly string[]): Names;
  /** A name for code of our own that no type or helper has. The same key gives the same name. */
  privateName(key: string): string;
  /** `ending` stands last, where it can use every declaration and helper as the module loads. */
  print(declarations: readonly Code[], ending?: Code): string;
}

/** Gathers what one file uses. Whatever a schema's name hides is reached under another name. */
export function createModule(model: Model, supportSources: readonly string[] = []): Module {
  const library = supportLibrary(backportsSource, ...supportSources);
  const imports = createImports();
  const globals = new Set([...model.globalNames, ...importForCustomTypes(model, imports)]);
  const [bases, helpers] = [library.select(), library.select()];
  // A part of the support code may declare more names than its own.
  const spareScope = createScope([
    ...library.names,
    ...(supportSources.join("").match(/\b_\w+/g) ?? []),
  ]);
  const spareNames = new Map<string, string>();
  const typeAliases = new Set<string>();

  const spareName = (path: string): string => {
    const name = spareNames.get(path) ?? spareScope.claim(`_${lastPart(path)}`);
    spareNames.set(path, name);
    return name;
  };
  const supportName = (name: string): string =>
    globals.has(name) ? spareName(`support.${name}`) : name;
  const within = (members: readonly string[]): Names => {
    const hidden = new Set(members);
    return {
      symbol(path) {
        const name = lastPart(path);
        return imports.add(path, globals.has(name) || hidden.has(name) ? spareName(path) : name);
      },
      type(name) {
        if (!hidden.has(name)) return name;
        typeAliases.add(name);
        return spareName(name);
      },
      base: (name) => supportName(bases.use(name)),
      helper: (name) => supportName(helpers.use(name)),
    };
  };
  const topLevel = within([]);

  const print = (declarations: readonly Code[], ending?: Code): string => {
    const renamed = new Map(library.names.map((name) => [name, supportName(name)]));
    for (const path of [...bases.imports(), ...helpers.imports()]) {
      renamed.set(lastPart(path), topLevel.symbol(path));
    }
    const rename = (part: string): string =>
      part.replace(/(?<![.\w])\w+/g, (word) => renamed.get(word) ?? word);
    const above = bases.parts();
    const below = helpers.parts().filter((part) => !above.includes(part));
    const header = [`# ${generatedHeader}`, "# flake8: noqa", "# pylint: skip-file", "# fmt: off"];
    const sections = [
      spaced([header, ...imports.print()]),
      ...packed(above.map(rename)),
      ...declarations,
      [...typeAliases].map((name) => `${spareName(name)} = ${name}`),
      ...packed(below.map(rename)),
      ending,
    ];
    return render(spaced(sections, 2), "    ");
  };
  return { ...topLevel, within, privateName: (key) => spareName(`private.${key}`), print };
}

function lastPart(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}

/** Keeps runs of one-line parts together. */
function packed(parts: readonly string[]): string[][] {
  const runs: string[][] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run && [part, ...run].every((text) => !text.includes("\n"))) run.push(part);
    else runs.push([part]);
  }
  return runs;
}

/** Imports what `pythonType` code mentions, and returns the names that this takes. */
function importForCustomTypes(model: Model, imports: Imports): string[] {
  const types = model.declarations.flatMap((declaration): (TypeUse | Declaration)[] =>
    declaration.kind === "union"
      ? declaration.variants.map(({ body }) => body)
      : typesUsedBy(declaration).map(innermostType),
  );
  const mentions = types.flatMap((type) =>
    type.kind === "custom" ? (type.code.replace(/(["']).*?\1/g, "").match(/[\w.]+/g) ?? []) : [],
  );
  const generated = new Set(model.globalNames);
  return mentions.flatMap((mention) => {
    if (generated.has(mention)) return [];
    if (/^(Annotated|Any|Dict|List|Literal|Optional|Union)$/.test(mention)) {
      imports.add(`typing.${mention}`, mention);
    } else if (mention === "datetime") {
      imports.add("datetime.datetime", mention);
    }
    const module = /^[a-z_]\w*(\.[a-z_]\w*)*(?=\.\w)/.exec(mention)?.[0];
    return module ? [imports.addModule(module)] : [];
  });
}
