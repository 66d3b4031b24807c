import type {
  Declaration,
  Described,
  Documented,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
} from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import { hidesToH, presenceMethods, unknownKeysAttribute } from "./names.js";
import { block, comment, listed, mixinOf, superclassOf } from "./syntax.js";

// Qualified, since a schema may declare a String of its own.
const primitives = {
  any: "untyped",
  boolean: "bool",
  string: "::String",
  integer: "::Integer",
  float: "::Float",
  timestamp: "::DateTime",
};

/** A keyword of `new`, and the attribute that it sets. */
interface Attribute {
  readonly name: string;
  readonly type: string;
  readonly documented?: Documented;
}

const otherKeysType = "::Hash[::String, untyped]";
const attributesType = "::Hash[::Symbol, untyped]";
const toH = `def to_h: () -> ${attributesType}`;

/** The mixins of the private helper module, as far as they add public methods. */
export function printCodecSignature(codec: string, declarations: readonly Declaration[]): Code {
  const mixins = declarations.map(mixinOf);
  return block(
    `module ${codec}`,
    spaced([
      block(
        "module ErrorPath",
        "def path: () -> ::Array[::String | ::Integer]",
        "def pointer: () -> ::String",
      ),
      mixins.length > 0 &&
        block(
          "module Value",
          "def to_json: (*untyped options) -> ::String",
          `def deconstruct_keys: (::Array[::Symbol]? keys) -> ${attributesType}`,
        ),
      mixins.includes("Wrapper") &&
        block(
          "module Wrapper",
          "include Value",
          "",
          `def to_h: () -> ${attributesType}`,
          "def deconstruct: () -> [untyped]",
        ),
    ]),
  );
}

export function printSignature(declaration: Declaration, codec: string): Code {
  const mixin = mixinOf(declaration);
  return spaced([
    printClassSignature(
      [documentation(declaration), `class ${declaration.name}${superclassOf(declaration)}`],
      spaced([mixin && `include ${codec}::${mixin}`, attributesOf(declaration)]),
      decodedType(declaration),
      methodsOf(declaration),
    ),
    declaration.kind === "union" && printUnknownVariant(declaration),
  ]);
}

function printClassSignature(
  opening: Code,
  attributes: Code,
  decoded: string,
  methods: Code,
): Code {
  const reader = `def self.from_json_data: (untyped data) -> ${decoded}`;
  return block(opening, spaced([attributes, [reader, methods, "def to_json_data: () -> untyped"]]));
}

function printUnknownVariant(union: UnionDeclaration): Code {
  const { name, tag, unknown } = union;
  const others = { name: unknownKeysAttribute(union), type: otherKeysType };
  return (
    unknown &&
    printClassSignature(
      `class ${unknown.typeName} < ${name}`,
      accessor(others.name, others.type),
      unknown.typeName,
      [printInitializer([{ name: tag.name, type: primitives.string }, others]), toH],
    )
  );
}

function documentation(item: Documented | undefined): Code {
  return item && [comment(item), item.deprecated !== undefined && "%a{deprecated}"];
}

function attributesOf(declaration: Declaration): Code {
  switch (declaration.kind) {
    case "alias": {
      const { name, type, constants = [] } = declaration;
      if (!declaration.untagged)
        return spaced([printConstants(name, constants), accessor("value", printType(type))]);
      const types = new Set(declaration.untagged.branches.map(({ type }) => printNonNull(type)));
      return [
        "attr_reader branch: ::Symbol",
        `attr_reader value: ${[...types].join(" | ") || "bot"}`,
      ];
    }
    case "enum":
      return spaced([
        printConstants(declaration.name, declaration.members),
        declaration.unknown && block(`class UnknownValue < ${declaration.name}`),
        "attr_reader value: ::String",
      ]);
    case "object":
      return attributes(declaration).map(({ name, type, documented }) => [
        documentation(documented),
        accessor(name, type),
      ]);
    case "union":
      return accessor(declaration.tag.name, primitives.string);
  }
}

function printConstants(type: string, constants: readonly (Described & { name: string })[]): Code {
  return constants.map((constant) => [comment(constant), `${constant.name}: ${type}`]);
}

function attributes({ fields, additional }: ObjectDeclaration): Attribute[] {
  const all = fields.map((field) => ({
    name: field.name,
    type: printType(field.type, field.optional || field.mayBeMissing),
    documented: field,
  }));
  return additional ? [...all, { name: additional.name, type: otherKeysType }] : all;
}

function methodsOf(declaration: Declaration): Code {
  if (declaration.kind === "object") return objectMethods(declaration);
  if (declaration.kind !== "alias") return undefined;
  const branches = declaration.untagged?.branches;
  if (!branches) return `def initialize: (?${printType(declaration.type)} value) -> void`;
  return [
    printInitializer(branches.map(({ name, type }) => ({ name, type: printNonNull(type) }))),
    branches.map((branch) => [
      documentation(branch),
      `def ${methodName(branch.name)}: () -> ${printType(branch.type, true)}`,
    ]),
    toH,
  ];
}

function objectMethods(object: ObjectDeclaration): Code {
  const tag = object.variantOf?.union.tag;
  const tagKeyword = tag ? [{ name: tag.name, type: primitives.string }] : [];
  return [
    printInitializer([...tagKeyword, ...attributes(object)]),
    object.fields
      .filter(({ threeState }) => threeState)
      .map(({ name }) => presenceMethods(name))
      .map(({ has, clear }) => [
        `def ${methodName(has)}: () -> bool`,
        `def ${methodName(clear)}: () -> void`,
      ]),
    hidesToH(object) ? "def pretty_print: (untyped printer) -> void" : toH,
  ];
}

function printInitializer(all: readonly Attribute[]): Code {
  const keywords = all.flatMap(({ name, type }) => (isPlain(name) ? `?${name}: ${type}` : []));
  // RBS can quote the name of a method, but not that of a keyword.
  if (keywords.length < all.length) keywords.push("**untyped");
  return listed("def initialize: (", keywords, ") -> void");
}

function accessor(name: string, type: string): string {
  return `attr_accessor ${methodName(name)}: ${type}`;
}

function isPlain(name: string): boolean {
  return /^\p{ASCII}+$/u.test(name);
}

function methodName(name: string): string {
  return isPlain(name) ? name : `\`${name}\``;
}

/** A variant that the user replaced is no subclass of its union. */
function decodedType(declaration: Declaration): string {
  const variants = declaration.kind === "union" ? declaration.variants : [];
  const custom = variants.flatMap(({ body }) => (body.kind === "custom" ? body.code : []));
  return custom.length > 0 ? `(${[declaration.name, ...custom].join(" | ")})` : declaration.name;
}

function printType(type: TypeUse, optional = false): string {
  const name = printNonNull(type);
  return (optional || type.acceptsNull) && type.kind !== "any" ? `${name}?` : name;
}

function printNonNull(type: TypeUse): string {
  switch (type.kind) {
    case "list":
      return `::Array[${printType(type.item)}]`;
    case "map":
      return `::Hash[::String, ${printType(type.item)}]`;
    case "named":
      return decodedType(type.declaration);
    case "custom":
      return /[|&?]/.test(type.code) ? `(${type.code})` : type.code;
    default:
      return primitives[type.kind];
  }
}
