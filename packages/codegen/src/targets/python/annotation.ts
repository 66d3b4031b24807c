import type { PrimitiveType, TypeUse } from "../../model/types.js";
import type { Names } from "./module.js";
import type { PythonOptions } from "./options.js";
import { asExpression, bracketed } from "./syntax.js";

/** What the annotations of one backend have of their own. */
export interface TypeStyle {
  /** The annotation of a type that holds no other. */
  primitive(type: PrimitiveType, names: Names): string;
  /** What to put in an `Annotated` around the type. */
  metadata?(type: TypeUse, names: Names): string[];
}

export function annotation(type: TypeUse, names: Names, style: TypeStyle): string {
  const code = nonNull(type, names, style);
  return type.nullable ? optional(code, names) : code;
}

/** As `annotation`, for an attribute that is None where its key is absent. */
export function annotationOrNone(type: TypeUse, names: Names, style: TypeStyle): string {
  const code = nonNull(type, names, style);
  return type.kind === "any" ? code : optional(code, names);
}

function optional(code: string, names: Names): string {
  return `${names.symbol("typing.Optional")}[${code}]`;
}

/** Any of the types, without repeats. */
export function unionAnnotation(types: readonly string[], names: Names): string {
  const distinct = [...new Set(types)];
  if (distinct.length === 1) return distinct.join("");
  return asExpression(bracketed(`${names.symbol("typing.Union")}[`, distinct, "]"));
}

export function annotated(code: string, metadata: readonly string[], names: Names): string {
  if (metadata.length === 0) return code;
  return `${names.symbol("typing.Annotated")}[${[code, ...metadata].join(", ")}]`;
}

function nonNull(type: TypeUse, names: Names, style: TypeStyle): string {
  return annotated(bare(type, names, style), style.metadata?.(type, names) ?? [], names);
}

function bare(type: TypeUse, names: Names, style: TypeStyle): string {
  switch (type.kind) {
    case "list":
      return `${names.symbol("builtins.list")}[${annotation(type.item, names, style)}]`;
    case "map": {
      const item = annotation(type.item, names, style);
      return `${names.symbol("builtins.dict")}[${names.symbol("builtins.str")}, ${item}]`;
    }
    case "named":
      return names.type(type.declaration.name);
    case "custom":
      return type.code;
    default:
      return style.primitive(type, names);
  }
}

export function standardTypes({ timestamp }: Pick<PythonOptions, "timestamp">): TypeStyle {
  const paths = {
    any: "typing.Any",
    boolean: "builtins.bool",
    string: "builtins.str",
    integer: "builtins.int",
    float: "builtins.float",
    timestamp: timestamp === "str" ? "builtins.str" : "datetime.datetime",
  };
  return { primitive: ({ kind }, names) => names.symbol(paths[kind]) };
}
