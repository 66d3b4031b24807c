import type { Code } from "../../print/code.js";
import { bracketed } from "./syntax.js";

export interface Imports {
  /** Imports `re` or `typing.Any` as `local`, which it returns. */
  add(path: string, local: string): string;
  /** Imports a module by its whole path, and returns the name that this takes. */
  addModule(path: string): string;
  /** The groups of import statements. */
  print(): Code[];
}

export function createImports(): Imports {
  const modules = new Set<string>();
  const members = new Map<string, Set<string>>();
  return {
    add(path, local) {
      const dot = path.lastIndexOf(".");
      const [module, name] = [path.slice(0, dot), path.slice(dot + 1)];
      const clause = name === local ? name : `${name} as ${local}`;
      if (dot < 0) modules.add(clause);
      else if (module !== "builtins" || name !== local) {
        members.set(module, (members.get(module) ?? new Set<string>()).add(clause));
      }
      return local;
    },
    addModule(path) {
      modules.add(path);
      return path.replace(/\..*/, "");
    },
    print: () =>
      [/^__future__/, /^(?!__future__|pydantic|typing_extensions)/, /^pydantic|^typing_ext/].map(
        (group) => {
          const inGroup = (names: Iterable<string>): string[] =>
            [...names].filter((name) => group.test(name)).sort();
          return [
            inGroup(modules).map((module) => `import ${module}`),
            inGroup(members.keys()).map((module) => printFrom(module, members.get(module) ?? [])),
          ];
        },
      ),
  };
}

function printFrom(module: string, members: Iterable<string>): Code {
  const names = [...members].sort();
  const wrapped = bracketed(`from ${module} import (`, names, ")");
  return typeof wrapped === "string" ? `from ${module} import ${names.join(", ")}` : wrapped;
}
