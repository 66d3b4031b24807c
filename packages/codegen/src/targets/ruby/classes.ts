import type {
  AliasDeclaration,
  Declaration,
  EnumDeclaration,
  UnionDeclaration,
} from "../../model/types.js";
import { variantTypeName } from "../../model/walk.js";
import { createScope } from "../../naming/scope.js";
import { type Code, spaced } from "../../print/code.js";
import { decoded, member, writable } from "./conversions.js";
import { objectMembers } from "./objects.js";
import { fromCodec, type Output } from "./output.js";
import { block, comment, listed, literal, superclassOf } from "./syntax.js";

export function printClass(declaration: Declaration, output: Output): Code {
  const superclass = superclassOf(declaration);
  const equality = !superclass && `include ${fromCodec(output, "Value")}`;
  return block(
    [comment(declaration), `class ${declaration.name}${superclass}`],
    spaced([equality, ...membersOf(declaration, output)]),
  );
}

function membersOf(declaration: Declaration, output: Output): Code[] {
  switch (declaration.kind) {
    case "alias":
      return wrapperMembers(declaration, output);
    case "enum":
      return enumMembers(declaration, output);
    case "object":
      return objectMembers(declaration, output);
    case "union":
      return unionMembers(declaration, output);
  }
}

function wrapperMembers({ type }: AliasDeclaration, output: Output): Code[] {
  const value = decoded(output.support, type, `${fromCodec(output, "read")}(data)`);
  return [
    "attr_accessor :value",
    block("def self.from_json_data(data)", `new(${value})`),
    block("def initialize(value = nil)", "@value = value"),
    block("def to_json_data", `${fromCodec(output, "write")}(${writable(type, "@value")})`),
  ];
}

function enumMembers({ members }: EnumDeclaration, output: Output): Code[] {
  const table = createScope(members.map(({ name }) => name)).claim("BY_VALUE");
  const entries = members.map(({ name, value }) => `${literal(value)} => ${name}`);
  return [
    "attr_reader :value",
    block(
      "def self.from_json_data(data)",
      `${fromCodec(output, "read")}(data).${output.support.use("pick")}(${table})`,
    ),
    [block("def initialize(value)", "@value = value", "freeze"), "private_class_method :new"],
    block("def to_json_data", "@value"),
    members.map((entry) => [comment(entry), `${entry.name} = new(${literal(entry.value)})`]),
    [listed(`${table} = {`, entries, "}.freeze"), `private_constant :${table}`],
  ];
}

function unionMembers({ tag, variants }: UnionDeclaration, output: Output): Code[] {
  const { support } = output;
  const entries = variants.map(
    (variant) => `${literal(variant.value)} => ${variantTypeName(variant)}`,
  );
  const pick = `${member(support, "required", tag.key)}.${support.use("pick")}`;
  const hasCustom = variants.some(({ body }) => body.kind === "custom");
  return [
    `attr_accessor :${tag.name}`,
    block(
      "def self.from_json_data(data)",
      `json = ${fromCodec(output, "read")}(data).${support.use("as_object")}`,
      listed("variants = {", entries, "}"),
      `json.${support.use(hasCustom ? "as_custom" : "decode")}(${pick}(variants))`,
    ),
    // Qualified, because the tag may be called `raise`.
    block("def to_json_data", '::Kernel.raise ::NotImplementedError, "only a variant has JSON"'),
  ];
}
