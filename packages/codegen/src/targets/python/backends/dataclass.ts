import type {
  AliasDeclaration,
  Declaration,
  EnumDeclaration,
  Field,
  Model,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
} from "../../../model/types.js";
import { innermostType } from "../../../model/walk.js";
import type { CommonOptions } from "../../../options.js";
import { type Code, spaced } from "../../../print/code.js";
import { annotation, annotationOrNone, standardTypes } from "../annotation.js";
import {
  basesOf,
  type Context,
  createContext,
  namesWithin,
  printClass,
  printEnum,
  printWrapperClass,
} from "../classes.js";
import type { Names } from "../module.js";
import { builtinTypes, explicitNulls } from "../naming.js";
import type { PythonOptions } from "../options.js";
import dataclassSource from "../support/dataclass.py?raw";
import { block, bracketed, docstring, literal } from "../syntax.js";
import { bareUnionsLast, isBareUnion, printRules, untaggedAnnotation } from "../untagged.js";
import {
  fixedTagOf,
  type Parameter,
  printAsVariant,
  printTagOverloads,
  unknownVariant,
} from "../variants.js";
import {
  decodeObject,
  decoder,
  printUntaggedDecoder,
  untaggedDecoderName,
} from "./dataclass-decoder.js";

/** Standard dataclasses, each with its own decoder and encoder. */
export function printDataclasses(model: Model, options: PythonOptions & CommonOptions): string {
  const context = createContext(model, options, dataclassSource);
  // Above its class, mypy would take a name such as `Warning` for the built-in one.
  const hidesBuiltin = (each: Declaration): number =>
    Number(builtinTypes.has(each.name) && !(each.kind === "object" && each.variantOf));
  const ordered = model.declarations.toSorted(
    (left, right) => hidesBuiltin(right) - hidesBuiltin(left),
  );
  const declarations = bareUnionsLast(ordered, context).flatMap((next) => {
    const unknown = next.kind === "union" && unknownVariant(next, context);
    return unknown ? [next, unknown] : [next];
  });
  return context.module.print(
    declarations.map((declaration) => printDeclaration(declaration, context)),
    printRules(model.matchRules, context, (type) => decoder(type, context)),
  );
}

function printDeclaration(declaration: Declaration, context: Context): Code {
  if (declaration.kind === "enum") return printEnumWithMethods(declaration, context);
  if (isBareUnion(declaration, context)) {
    const { name, untagged } = declaration;
    const alias = [`${name} = ${untaggedAnnotation(untagged, context)}`, docstring(declaration)];
    return spaced([alias, printUntaggedDecoder(name, name, untagged, context)], 2);
  }
  const decorator = `@${context.module.symbol("dataclasses.dataclass")}`;
  if (declaration.kind === "alias") return [decorator, printWrapper(declaration, context)];
  if (declaration.kind === "union") return [decorator, printUnion(declaration, context)];
  const [union, tag] = [declaration.variantOf?.union, fixedTagOf(declaration)];
  return [
    union &&
      tag !== undefined &&
      `@${context.module.base("_tagged")}(${literal(union.tag.name)}, ${literal(tag)})`,
    decorator,
    printObject(declaration, context),
  ];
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

function printEnumWithMethods(declaration: EnumDeclaration, { module }: Context): Code {
  const { helper } = module;
  const [read, write] = declaration.unknown
    ? [`cls(${helper("_string")}(data))`, `${helper("_enum_text")}(self)`]
    : [`${helper("_member")}(cls, data)`, "self._value_"];
  return printEnum(
    declaration,
    module,
    ["_Json", "_OpenEnum"],
    fromJsonData(declaration, module, `return ${read}`),
    toJsonData("str", `return ${write}`),
  );
}

function printWrapper(alias: AliasDeclaration, context: Context): Code {
  const { module } = context;
  const { name, type, untagged } = alias;
  const [held, decode, encode] = untagged
    ? [
        untaggedAnnotation(untagged, context),
        untaggedDecoderName(name, context),
        `${module.helper("_encode")}(self.value)`,
      ]
    : [
        annotation(type, module, standardTypes(context)),
        decoder(type, context),
        encoded("value", type, context),
      ];
  const wrapper = printWrapperClass(
    alias,
    module,
    "_Json",
    `value: ${held}`,
    fromJsonData(alias, module, `return cls(${decode}(data))`),
    toJsonData(module.symbol("typing.Any"), `return ${encode}`),
  );
  return spaced([wrapper, untagged && printUntaggedDecoder(name, held, untagged, context)], 2);
}

function printUnion(union: UnionDeclaration, context: Context): Code {
  const { module } = context;
  const names = module.within([union.tag.name]);
  const variants = union.variants.map(({ value, body }) => {
    const decode = body.kind === "object" ? `${body.name}.from_json_data` : decoder(body, context);
    return `${literal(value)}: ${decode}`;
  });
  const call = `variant: ${union.name} = ${module.helper("_variant")}(data, ${literal(union.tag.key)}, {`;
  const unknown = union.unknown ? `, ${union.unknown.typeName}.from_json_data` : "";
  return printClass(
    union,
    module,
    basesOf(union, "_Json", context),
    `${union.tag.name}: ${names.symbol("builtins.str")}`,
    fromJsonData(union, names, bracketed(call, variants, `}${unknown})`), "return variant"),
    printAsVariant(union, names),
  );
}

function printObject(object: ObjectDeclaration, context: Context): Code {
  const names = namesWithin(object, context.module);
  const style = standardTypes(context);
  const parameters: Parameter[] = [];
  const attribute = (name: string, type: string, initial?: string): string => {
    parameters.push({ name, type, hasDefault: initial !== undefined });
    return `${name}: ${type}${initial ? ` = ${initial}` : ""}`;
  };
  const attributes = [
    object.fields.map((field) => [
      field.optional
        ? attribute(field.name, annotationOrNone(field.type, names, style), "None")
        : attribute(field.name, annotation(field.type, names, style)),
      docstring(field),
    ]),
    object.additional &&
      attribute(
        object.additional.name,
        jsonObject(names),
        `${names.symbol("dataclasses.field")}(default_factory=${jsonObject(names)})`,
      ),
    object.fields.some(({ threeState }) => threeState) && [
      attribute(
        explicitNulls,
        `${names.symbol("typing.AbstractSet")}[${names.symbol("builtins.str")}]`,
        `${names.symbol("builtins.frozenset")}()`,
      ),
      '"""The optional attributes whose None is written as null."""',
    ],
  ];
  const tag = fixedTagOf(object) !== undefined && object.variantOf?.union.tag;
  return printClass(
    object,
    context.module,
    basesOf(object, "_Json", context),
    attributes,
    tag && printTagOverloads(tag.name, parameters, names),
    fromJsonData(object, names, decodeObject(object, context)),
    toJsonData(jsonObject(names), encodeObject(object, context)),
  );
}

function encodeObject(object: ObjectDeclaration, context: Context): Code {
  const { fields, additional, variantOf } = object;
  const tag = fixedTagOf(object);
  const value = ({ name, type }: Field): string => encoded(name, type, context);
  const mayBeLeftOut = ({ optional, mayBeMissing, type }: Field): boolean =>
    optional || (mayBeMissing === true && !type.nullable && type.kind !== "any");
  const entries = [
    additional && `**self.${additional.name}`,
    variantOf &&
      `${literal(variantOf.union.tag.key)}: ${tag === undefined ? `self.${variantOf.union.tag.name}` : literal(tag)}`,
    ...fields.map((field) => !mayBeLeftOut(field) && `${literal(field.key)}: ${value(field)}`),
  ].filter((entry) => typeof entry === "string");
  const optionals = fields.filter(mayBeLeftOut);
  if (optionals.length === 0) return bracketed("return {", entries, "}");
  return [
    bracketed(`data: ${jsonObject(context.module)} = {`, entries, "}"),
    optionals.map((field) => {
      const orNull = field.threeState ? ` or "${field.name}" in self.${explicitNulls}` : "";
      const isSet = field.optional
        ? `self.${field.name} is not None${orNull}`
        : `${context.module.helper("_is_set")}(self.${field.name})`;
      return block(`if ${isSet}:`, `data[${literal(field.key)}] = ${value(field)}`);
    }),
    "return data",
  ];
}

function encoded(attribute: string, type: TypeUse, { module }: Context): string {
  const innermost = innermostType(type);
  const quoted = innermost.kind === "integer" && innermost.quoted;
  const isJson = !quoted && ["any", "boolean", "string", "integer", "float"].includes(type.kind);
  if (isJson) return `self.${attribute}`;
  return `${module.helper("_encode")}(self.${attribute}${quoted ? ", quoted=True" : ""})`;
}
