import type {
  AliasDeclaration,
  Declaration,
  Field,
  Model,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
} from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import type { CommonOptions } from "../../options.js";
import type { Code } from "../../print/code.js";
import { annotation, annotationOrNone, standardPrimitive } from "./annotation.js";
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
import dataclassSource from "./support/dataclass.py?raw";
import { block, bracketed, docstring, literal } from "./syntax.js";

/** Standard dataclasses, each with its own decoder and encoder. */
export function printDataclasses(model: Model, options: PythonOptions & CommonOptions): string {
  const context = createContext(model, options, dataclassSource);
  return context.module.print(
    model.declarations.map((declaration) => printDeclaration(declaration, context)),
  );
}

function printDeclaration(declaration: Declaration, context: Context): Code {
  const { module } = context;
  if (declaration.kind === "enum") {
    return printEnum(
      declaration,
      module,
      fromJsonData(declaration, module, `return ${module.helper("_member")}(cls, data)`),
      toJsonData("str", "return self.value"),
    );
  }
  const decorator = `@${module.symbol("dataclasses.dataclass")}`;
  if (declaration.kind === "alias") return [decorator, printWrapper(declaration, context)];
  if (declaration.kind === "union") return [decorator, printUnion(declaration, context)];
  return [decorator, printObject(declaration, context)];
}

function fromJsonData({ name }: Declaration, names: Names, ...body: Code[]): Code {
  const data = `data: ${names.symbol("builtins.object")}`;
  return [
    `@${names.symbol("builtins.classmethod")}`,
    block(`def from_json_data(cls, ${data}) -> ${names.type(name)}:`, body),
  ];
}

function toJsonData(result: string, ...body: Code[]): Code {
  return block(`def to_json_data(self) -> ${result}:`, body);
}

function jsonObject(names: Names): string {
  const [dict, text, any] = ["builtins.dict", "builtins.str", "typing.Any"].map(names.symbol);
  return `${dict}[${text}, ${any}]`;
}

function printWrapper(alias: AliasDeclaration, context: Context): Code {
  const { module } = context;
  return printClass(
    alias,
    module,
    module.base("_Json"),
    `value: ${annotation(alias.type, module, standardPrimitive(context))}`,
    fromJsonData(alias, module, `return cls(${decoder(alias.type, context)}(data))`),
    toJsonData(module.symbol("typing.Any"), `return ${encoded("value", alias.type, context)}`),
  );
}

function printUnion(union: UnionDeclaration, context: Context): Code {
  const { module } = context;
  const names = module.within([union.tag.name]);
  const variants = union.variants.map(({ value, body }) => {
    const decode = body.kind === "object" ? `${body.name}.from_json_data` : decoder(body, context);
    return `${literal(value)}: ${decode}`;
  });
  const call = `return ${module.helper("_variant")}(data, ${literal(union.tag.key)}, {`;
  return printClass(
    union,
    module,
    basesOf(union, "_Json", context),
    `${union.tag.name}: ${names.symbol("builtins.str")}`,
    fromJsonData(union, names, bracketed(call, variants, "})")),
  );
}

function printObject(object: ObjectDeclaration, context: Context): Code {
  const names = namesWithin(object, context.module);
  const primitive = standardPrimitive(context);
  const attributes = [
    object.fields.map((field) => [
      field.optional
        ? `${field.name}: ${annotationOrNone(field.type, names, primitive)} = None`
        : `${field.name}: ${annotation(field.type, names, primitive)}`,
      docstring(field),
    ]),
    object.additional &&
      `${object.additional.name}: ${jsonObject(names)} = ` +
        `${names.symbol("dataclasses.field")}(default_factory=${jsonObject(names)})`,
    object.fields.some(({ threeState }) => threeState) && [
      `${explicitNulls}: ${names.symbol("typing.AbstractSet")}[${names.symbol("builtins.str")}]` +
        ` = ${names.symbol("builtins.frozenset")}()`,
      '"""The optional attributes whose None is written as null."""',
    ],
  ];
  return printClass(
    object,
    context.module,
    basesOf(object, "_Json", context),
    attributes,
    fromJsonData(object, names, decodeObject(object, context)),
    toJsonData(jsonObject(names), encodeObject(object, context)),
  );
}

function decodeObject(
  { fields, additional, variantOf }: ObjectDeclaration,
  context: Context,
): Code {
  const { helper } = context.module;
  const read = ({ key, optional }: Pick<Field, "key" | "optional">, decode: string): string =>
    `fields.${optional ? "optional" : "required"}(${literal(key)}, ${decode})`;
  const nulls = fields
    .filter(({ threeState }) => threeState)
    .map(({ name, key }) => `${literal(name)}: ${literal(key)}`);
  const values = [
    variantOf &&
      read(
        { key: variantOf.union.tag.key, optional: false },
        `${helper("_one_of")}(${literal(variantOf.value)})`,
      ),
    ...fields.map((field) => read(field, fieldDecoder(field, context))),
    additional && "fields.unread",
    nulls.length > 0 && `fields.nulls({${nulls.join(", ")}})`,
  ].filter((value) => typeof value === "string");

  const reader = `${helper("_Fields")}(data)`;
  if (context.strict && !additional) {
    const construction = bracketed("value = cls(", values, ")");
    return [`fields = ${reader}`, construction, "fields.refuse_unread()", "return value"];
  }
  return [values.length > 0 ? `fields = ${reader}` : reader, bracketed("return cls(", values, ")")];
}

function encodeObject(
  { fields, additional, variantOf }: ObjectDeclaration,
  context: Context,
): Code {
  const value = ({ name, type }: Field): string => encoded(name, type, context);
  const entries = [
    additional && `**self.${additional.name}`,
    variantOf && `${literal(variantOf.union.tag.key)}: ${literal(variantOf.value)}`,
    ...fields.map((field) => !field.optional && `${literal(field.key)}: ${value(field)}`),
  ].filter((entry) => typeof entry === "string");
  const optionals = fields.filter(({ optional }) => optional);
  if (optionals.length === 0) return bracketed("return {", entries, "}");
  return [
    bracketed(`data: ${jsonObject(context.module)} = {`, entries, "}"),
    optionals.map((field) => {
      const orNull = field.threeState ? ` or "${field.name}" in self.${explicitNulls}` : "";
      return block(
        `if self.${field.name} is not None${orNull}:`,
        `data[${literal(field.key)}] = ${value(field)}`,
      );
    }),
    "return data",
  ];
}

function fieldDecoder({ type, threeState }: Field, context: Context): string {
  // An optional null is None, even where a wrapper could hold it.
  return decoder(threeState && type.kind === "named" ? { ...type, nullable: true } : type, context);
}

/** A Python function from JSON data to a value of the type. */
function decoder(type: TypeUse, context: Context): string {
  const decode = nonNullDecoder(type, context);
  return type.nullable ? `${context.module.helper("_nullable")}(${decode})` : decode;
}

function nonNullDecoder(type: TypeUse, context: Context): string {
  const { helper } = context.module;
  switch (type.kind) {
    case "any":
      return helper("_anything");
    case "boolean":
    case "string":
      return helper(`_${type.kind}`);
    case "float":
      return helper("_number");
    case "integer": {
      const decode = helper(`_${type.type}`);
      return type.quoted ? `${helper("_quoted")}(${decode})` : decode;
    }
    case "timestamp":
      return helper(context.timestamp === "str" ? "_timestamp_text" : "_timestamp");
    case "list":
      return `${helper("_list_of")}(${decoder(type.item, context)})`;
    case "map":
      return `${helper("_dict_of")}(${decoder(type.item, context)})`;
    case "named":
      return `${type.declaration.name}.from_json_data`;
    case "custom":
      return `${helper("_custom")}(${type.code})`;
  }
}

function encoded(attribute: string, type: TypeUse, { module }: Context): string {
  const innermost = innermostType(type);
  const quoted = innermost.kind === "integer" && innermost.quoted;
  const isJson = !quoted && ["any", "boolean", "string", "integer", "float"].includes(type.kind);
  if (isJson) return `self.${attribute}`;
  return `${module.helper("_encode")}(self.${attribute}${quoted ? ", quoted=True" : ""})`;
}
