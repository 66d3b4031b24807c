import type { PrimitiveType, TypeUse } from "../../model/types.js";
import type { Names } from "./module.js";
import type { PythonOptions } from "./options.js";

/** Writes the annotation of a type that holds no other. Backends differ in nothing else. */
export type PrintPrimitive = (type: PrimitiveType, names: Names) => string;

export function annotation(type: TypeUse, names: Names, primitive: PrintPrimitive): string {
  const code = nonNull(type, names, primitive);
  return type.nullable ? optional(code, names) : code;
}

/** As `annotation`, for an attribute that is None where its key is absent. */
export function annotationOrNone(type: TypeUse, names: Names, primitive: PrintPrimitive): string {
  const code = nonNull(type, names, primitive);
  return type.kind === "any" ? code : optional(code, names);
}

function optional(code: string, names: Names): string {
  return `${names.symbol("typing.Optional")}[${code}]`;
}

function nonNull(type: TypeUse, names: Names, primitive: PrintPrimitive): string {
  switch (type.kind) {
    case "list":
      return `${names.symbol("builtins.list")}[${annotation(type.item, names, primitive)}]`;
    case "map": {
      const item = annotation(type.item, names, primitive);
      return `${names.symbol("builtins.dict")}[${names.symbol("builtins.str")}, ${item}]`;
    }
    case "named":
      return names.type(type.declaration.name);
    case "custom":
      return type.code;
    default:
      return primitive(type, names);
  }
}

export function standardPrimitive({ timestamp }: Pick<PythonOptions, "timestamp">): PrintPrimitive {
  const paths = {
    any: "typing.Any",
    boolean: "builtins.bool",
    string: "builtins.str",
    integer: "builtins.int",
    float: "builtins.float",
    timestamp: timestamp === "str" ? "builtins.str" : "datetime.datetime",
  };
  return ({ kind }, names) => names.symbol(paths[kind]);
}
