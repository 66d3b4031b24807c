import { dependenciesFirst } from "../../model/cycles.js";
import type {
  AliasDeclaration,
  Declaration,
  Field,
  Model,
  ObjectDeclaration,
  UnionDeclaration,
} from "../../model/types.js";
import { refuseLoneSurrogates } from "../../model/unsupported-text.js";
import { declaredKeys, variantObjects, variantTypeName } from "../../model/walk.js";
import { createScope } from "../../naming/scope.js";
import type { CommonOptions } from "../../options.js";
import type { Code } from "../../print/code.js";
import {
  annotation,
  annotationOrNone,
  type PrintPrimitive,
  standardPrimitive,
} from "./annotation.js";
import {
  basesOf,
  type Context,
  createContext,
  namesWithin,
  printClass,
  printEnum,
} from "./classes.js";
import type { Names } from "./module.js";
import { explicitNulls } from "./naming.js";
import type { PythonOptions } from "./options.js";
import pydanticSource from "./support/pydantic.py?raw";
import { block, bracketed, docstring, literal } from "./syntax.js";

/** Models or dataclasses that pydantic validates and dumps by their annotations. */
export function printPydantic(model: Model, options: PythonOptions & CommonOptions): string {
  refuseLoneSurrogates(model, "pydantic");
  const context = createContext(model, options, pydanticSource);
  // Pydantic cannot tell a field's alias until the field's type exists. Variants follow their base.
  const declarations = dependenciesFirst(model.declarations)
    .flat()
    .flatMap((next): Declaration[] => {
      if (next.kind === "union") return [next, ...variantObjects(next)];
      return next.kind === "object" && next.variantOf ? [] : [next];
    });
  return context.module.print(
    declarations.map((declaration) => printDeclaration(declaration, context)),
  );
}

function printDeclaration(declaration: Declaration, context: Context): Code {
  switch (declaration.kind) {
    case "alias":
      return printWrapper(declaration, context);
    case "enum":
      return printEnum(declaration, context.module);
    case "union":
      return printUnion(declaration, context);
    case "object":
      return printObject(declaration, context);
  }
}

function checkedPrimitive(context: Context): PrintPrimitive {
  return (type, names) => {
    switch (type.kind) {
      case "any":
        return standardPrimitive(context)(type, names);
      case "boolean":
        return names.symbol("pydantic.StrictBool");
      case "string":
        return names.symbol("pydantic.StrictStr");
      case "float":
        return names.symbol("pydantic.StrictFloat");
      case "timestamp":
        return names.base(context.timestamp === "str" ? "_TimestampText" : "_Timestamp");
      case "integer": {
        const name = names.base(`_${type.type.replace(/./, (first) => first.toUpperCase())}`);
        return type.quoted ? `${names.base("_Quoted")}[${name}]` : name;
      }
    }
  };
}

function printWrapper(alias: AliasDeclaration, context: Context): Code {
  const { module } = context;
  const type = annotation(alias.type, module, checkedPrimitive(context));
  return printClass(alias, module, module.base("_Wrapper"), `root: ${type}`, [
    "@property",
    block(`def value(self) -> ${type}:`, "return self.root"),
  ]);
}

function printRecord(
  declaration: ObjectDeclaration | UnionDeclaration,
  context: Context,
  ...members: Code[]
): Code {
  const { module, strict, typingBackend } = context;
  const isOpen = declaration.kind === "object" && declaration.additional !== undefined;
  const forbids = strict && declaration.kind === "object" && !isOpen;
  if (typingBackend === "pydantic") {
    const extra = isOpen ? "allow" : forbids && "forbid";
    const bases = [
      basesOf(declaration, "_Model", context),
      ...(extra ? [module.base("_SeesEveryKey"), `extra="${extra}"`] : []),
    ];
    return printClass(declaration, module, bases.join(", "), ...members);
  }
  const config = module.base(forbids ? "_forbidding" : "_ignoring");
  return [
    `@${module.symbol("pydantic.dataclasses.dataclass")}(config=${config})`,
    printClass(declaration, module, basesOf(declaration, "_Dataclass", context), ...members),
  ];
}

function printUnion(union: UnionDeclaration, context: Context): Code {
  const { name, tag } = union;
  const names = context.module.within([tag.name]);
  const any = names.symbol("typing.Any");
  const variants = union.variants.map(
    (variant) => `${literal(variant.value)}: ${variantTypeName(variant)}`,
  );
  const tagNames = `${literal(tag.key)}, ${literal(tag.name)}`;
  // The tag is untyped here because a variant could not narrow `str` to its own literal.
  return printRecord(union, context, `${tag.name}: ${any}`, [
    `@${names.symbol("builtins.classmethod")}`,
    block(
      `def __get_pydantic_core_schema__(cls, source: ${any}, handler: ${any}) -> ${any}:`,
      block(`if cls is not ${name}:`, "return handler(source)"),
      bracketed(`return ${names.helper("_tagged_union")}(handler, ${tagNames}, {`, variants, "})"),
    ),
  ]);
}

function printObject(object: ObjectDeclaration, context: Context): Code {
  const names = namesWithin(object, context.module);
  const { variantOf } = object;
  return printRecord(object, context, [
    variantOf &&
      attribute(
        variantOf.union.tag,
        `${names.symbol("typing.Literal")}[${literal(variantOf.value)}]`,
        names,
      ),
    object.fields.map((field) => [printField(field, names, context), docstring(field)]),
    context.typingBackend === "pydantic-dataclass" && printBookkeeping(object, names),
  ]);
}

function printField(field: Field, names: Names, context: Context): string {
  const primitive = checkedPrimitive(context);
  // A dataclass reads each attribute to print or compare itself, and so would warn of its own use.
  const settings =
    field.deprecated !== undefined && context.typingBackend === "pydantic"
      ? [`deprecated=${field.deprecated ? literal(field.deprecated) : "True"}`]
      : [];
  const line = (type: string): string => attribute(field, type, names, settings);
  if (field.threeState) return `${line(annotationOrNone(field.type, names, primitive))} = None`;
  const type = annotation(field.type, names, primitive);
  return field.optional ? `${line(`${names.base("_Omittable")}[${type}]`)} = None` : line(type);
}

/** Inside `Annotated`, an alias leaves type checkers to name the parameter after the attribute. */
function attribute(
  { name, key }: Pick<Field, "name" | "key">,
  type: string,
  names: Names,
  others: readonly string[] = [],
): string {
  const settings = key === name ? others : [`alias=${literal(key)}`, ...others];
  if (settings.length === 0) return `${name}: ${type}`;
  const field = `${names.symbol("pydantic.Field")}(${settings.join(", ")})`;
  return `${name}: ${names.symbol("typing.Annotated")}[${type}, ${field}]`;
}

/** The attributes in which a dataclass keeps what a model keeps by itself. */
function printBookkeeping(object: ObjectDeclaration, names: Names): Code {
  const { fields, additional } = object;
  const keys = createScope(declaredKeys(object));
  const line = (name: string, type: string, initial: string): string =>
    `${attribute({ name, key: keys.claim(name) }, names.base(type), names)} = ${initial}`;
  return [
    additional &&
      line(
        additional.name,
        "_Undeclared",
        `${names.symbol("dataclasses.field")}(default_factory=lambda: {})`,
      ),
    fields.some(({ threeState }) => threeState) &&
      line(explicitNulls, "_Nulls", `${names.symbol("builtins.frozenset")}()`),
  ];
}
