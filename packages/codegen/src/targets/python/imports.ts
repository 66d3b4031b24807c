import type { Code } from "../../print/code.js";
import { block, bracketed } from "./syntax.js";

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
  const add = (path: string, local: string): string => {
    const dot = path.lastIndexOf(".");
    const [module, name] = [path.slice(0, dot), path.slice(dot + 1)];
    const clause = name === local ? name : `${name} as ${local}`;
    if (dot < 0) modules.add(clause);
    else if (module !== "builtins" || name !== local) {
      members.set(module, (members.get(module) ?? new Set<string>()).add(clause));
    }
    return local;
  };
  return {
    add,
    addModule(path) {
      modules.add(path);
      return path.replace(/\..*/, "");
    },
    print() {
      const printGroup = (group: RegExp): Code => [
        [...modules]
          .filter((module) => group.test(module))
          .sort()
          .map((module) => `import ${module}`),
        [...members.keys()]
          .filter((module) => group.test(module))
          .sort()
          .map((module) => printFrom(module, members.get(module) ?? [])),
      ];
      const backports = members.get("typing_extensions");
      if (backports) {
        add("typing.TYPE_CHECKING", "TYPE_CHECKING");
        add("importlib.util.find_spec", "find_spec");
      }
      return [
        printGroup(/^__future__/),
        printGroup(/^(?!__future__|pydantic|typing_extensions)/),
        printGroup(/^pydantic/),
        // The backport comes first because pydantic insists on it before Python 3.12.
        backports && [
          block(
            'if TYPE_CHECKING or find_spec("typing_extensions"):',
            printFrom("typing_extensions", backports),
          ),
          block("else:", printFrom("typing", backports)),
        ],
      ];
    },
  };
}

function printFrom(module: string, members: Iterable<string>): Code {
  const names = [...members].sort();
  const wrapped = bracketed(`from ${module} import (`, names, ")");
  return typeof wrapped === "string" ? `from ${module} import ${names.join(", ")}` : wrapped;
}
