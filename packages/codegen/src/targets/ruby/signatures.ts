import type { Declaration, Field, ObjectDeclaration, TypeUse } from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import { presenceMethods } from "./names.js";
import { block, comment, listed, superclassOf } from "./syntax.js";

// Qualified, since a schema may declare a String of its own.
const primitives = {
  any: "untyped",
  boolean: "bool",
  string: "::String",
  integer: "::Integer",
  float: "::Float",
  timestamp: "::DateTime",
};

export function printSignature(declaration: Declaration): Code {
  return block(
    [documentation(declaration), `class ${declaration.name}${superclassOf(declaration)}`],
    spaced([
      attributesOf(declaration),
      [
        `def self.from_json_data: (untyped data) -> ${decodedType(declaration)}`,
        methodsOf(declaration),
        "def to_json_data: () -> untyped",
      ],
    ]),
  );
}

function documentation(item: Declaration | Field): Code {
  return [comment(item), item.deprecated !== undefined && "%a{deprecated}"];
}

function attributesOf(declaration: Declaration): Code {
  switch (declaration.kind) {
    case "alias":
      return accessor("value", printType(declaration.type));
    case "enum":
      return spaced([
        declaration.members.map((member) => [
          comment(member),
          `${member.name}: ${declaration.name}`,
        ]),
        "attr_reader value: ::String",
      ]);
    case "object":
      return attributes(declaration).map(({ name, type, field }) => [
        field && documentation(field),
        accessor(name, type),
      ]);
    case "union":
      return accessor(declaration.tag.name, primitives.string);
  }
}

function attributes({ fields, additional }: ObjectDeclaration) {
  const all: { name: string; type: string; field?: Field }[] = fields.map((field) => ({
    name: field.name,
    type: printType(field.type, field.optional),
    field,
  }));
  return additional ? [...all, { name: additional.name, type: "::Hash[::String, untyped]" }] : all;
}

function methodsOf(declaration: Declaration): Code {
  if (declaration.kind === "alias") {
    return `def initialize: (?${printType(declaration.type)} value) -> void`;
  }
  if (declaration.kind !== "object") return undefined;
  const all = attributes(declaration);
  const keywords = all.flatMap(({ name, type }) => (isPlain(name) ? `?${name}: ${type}` : []));
  // RBS can quote the name of a method, but not that of a keyword.
  if (keywords.length < all.length) keywords.push("**untyped");
  return [
    listed("def initialize: (", keywords, ") -> void"),
    declaration.fields
      .filter(({ threeState }) => threeState)
      .map(({ name }) => presenceMethods(name))
      .map(({ has, clear }) => [
        `def ${methodName(has)}: () -> bool`,
        `def ${methodName(clear)}: () -> void`,
      ]),
  ];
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
