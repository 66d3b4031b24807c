/** What the backends that declare classes have in common. */
import type {
  Declaration,
  EnumDeclaration,
  Model,
  ObjectDeclaration,
  UnionDeclaration,
} from "../../model/types.js";
import type { CommonOptions } from "../../options.js";
import { type Code, hasLines, spaced } from "../../print/code.js";
import { createModule, type Module, type Names } from "./module.js";
import type { PythonOptions } from "./options.js";
import commonSource from "./support/common.py?raw";
import { block, docstring, literal } from "./syntax.js";

export interface Context extends PythonOptions, CommonOptions {
  readonly module: Module;
}

export function createContext(
  model: Model,
  options: PythonOptions & CommonOptions,
  backendSource: string,
): Context {
  const module = createModule(model, [commonSource, backendSource]);
  module.symbol("__future__.annotations");
  return { ...options, module };
}

export function printClass(
  declaration: Declaration,
  module: Module,
  bases: string,
  ...members: Code[]
): Code {
  const { name, deprecated } = declaration;
  const body = spaced([docstring(declaration), ...members]);
  return [
    deprecated !== undefined && `@${module.base("_deprecated")}(${literal(deprecated)})`,
    block(`class ${name}(${bases}):`, hasLines(body) ? body : "pass"),
  ];
}

export function printEnum(declaration: EnumDeclaration, module: Module, ...methods: Code[]): Code {
  const members = declaration.members.map((member) => [
    `${member.name} = ${literal(member.value)}`,
    docstring(member),
  ]);
  const bases = `${module.base("_Json")}, ${module.symbol("enum.Enum")}`;
  return printClass(declaration, module, bases, members, ...methods);
}

/** A variant extends its union. Any other object, and a union, extends the backend's `base`. */
export function basesOf(
  declaration: ObjectDeclaration | UnionDeclaration,
  base: string,
  { module, subscriptable }: Context,
): string {
  if (declaration.kind === "object" && declaration.variantOf) {
    return declaration.variantOf.union.name;
  }
  return (subscriptable ? ["Subscriptable", base] : [base]).map(module.base).join(", ");
}

export function namesWithin(object: ObjectDeclaration, module: Module): Names {
  const members = [object.variantOf?.union.tag, ...object.fields, object.additional];
  return module.within(members.flatMap((member) => member?.name ?? []));
}
