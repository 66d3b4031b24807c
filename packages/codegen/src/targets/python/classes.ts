/** What the backends that declare classes have in common. */
import type {
  AliasDeclaration,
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
import checksSource from "./support/checks.py?raw";
import commonSource from "./support/common.py?raw";
import unionsSource from "./support/unions.py?raw";
import { block, docstring, literal } from "./syntax.js";

export interface Context extends PythonOptions, CommonOptions {
  readonly module: Module;
  /** The root and the definitions, which are always classes, so that they have a decoder. */
  readonly topLevel: ReadonlySet<Declaration>;
}

export function createContext(
  model: Model,
  options: PythonOptions & CommonOptions,
  ...backendSources: string[]
): Context {
  const module = createModule(model, [commonSource, checksSource, unionsSource, ...backendSources]);
  module.symbol("__future__.annotations");
  return { ...options, module, topLevel: new Set([model.root, ...model.definitions.values()]) };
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

/** A class that holds one value. Each of its constants is an instance, made once it exists. */
export function printWrapperClass(
  alias: AliasDeclaration,
  module: Module,
  base: string,
  ...members: Code[]
): Code {
  const { name, constants = [] } = alias;
  const names = module.within(constants.map((constant) => constant.name));
  const declared = constants.map((constant) => [
    `${constant.name}: ${names.symbol("typing.ClassVar")}[${names.type(name)}]`,
    docstring(constant),
  ]);
  const assigned = constants.map(
    (constant) => `${name}.${constant.name} = ${name}(${constant.value})`,
  );
  return spaced([printClass(alias, module, module.base(base), declared, ...members), assigned], 2);
}

/** `openBases` are the support classes that it extends if it keeps unknown values. */
export function printEnum(
  declaration: EnumDeclaration,
  module: Module,
  openBases: readonly string[],
  ...methods: Code[]
): Code {
  const { members, unknown } = declaration;
  const lines = [
    members.map((member) => [`${member.name} = ${literal(member.value)}`, docstring(member)]),
    unknown && [
      `${unknown.name} = None`,
      '"""Equals every value that the schema lacks. Such a value keeps its text in `value`."""',
    ],
  ];
  const bases = unknown
    ? openBases.map(module.base)
    : [module.base("_Json"), module.symbol("enum.Enum")];
  return printClass(declaration, module, bases.join(", "), lines, ...methods);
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
