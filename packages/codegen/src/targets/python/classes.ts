/** What the backends that declare classes have in common. */
import type {
  Declaration,
  EnumDeclaration,
  Model,
  ObjectDeclaration,
  UnionDeclaration,
} from "../../model/types.js";
import type { CommonOptions } from "../../options.js";
import { type Code, spaced } from "../../print/code.js";
import type { SupportLibrary } from "../../print/support.js";
import { createModule, type Module, type Names } from "./module.js";
import type { PythonOptions } from "./options.js";
import { block, docstring, literal } from "./syntax.js";

export interface Context extends PythonOptions, CommonOptions {
  readonly module: Module;
}

export function createContext(
  model: Model,
  options: PythonOptions & CommonOptions,
  library: SupportLibrary,
): Context {
  const module = createModule(model, library);
  module.symbol("__future__.annotations");
  return { ...options, module };
}

export function printClass(declaration: Declaration, bases: string, ...members: Code[]): Code {
  const body = spaced([docstring(declaration), ...members]);
  const isEmpty = Array.isArray(body) && body.length === 0;
  return block(`class ${declaration.name}(${bases}):`, isEmpty ? "pass" : body);
}

export function printEnum(declaration: EnumDeclaration, module: Module, ...methods: Code[]): Code {
  const members = declaration.members.map((member) => [
    `${member.name} = ${literal(member.value)}`,
    docstring(member),
  ]);
  const bases = `${module.base("_Json")}, ${module.symbol("enum.Enum")}`;
  return printClass(declaration, bases, members, ...methods);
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

/** The keys that an object declares, a variant's tag among them. */
export function keysOf({ variantOf, fields }: ObjectDeclaration): string[] {
  return [variantOf?.union.tag, ...fields].flatMap((member) => member?.key ?? []);
}

export function namesWithin(object: ObjectDeclaration, module: Module): Names {
  const members = [object.variantOf?.union.tag, ...object.fields, object.additional];
  return module.within(members.flatMap((member) => member?.name ?? []));
}
