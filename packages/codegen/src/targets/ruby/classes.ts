import type {
  AliasDeclaration,
  Declaration,
  EnumDeclaration,
  UnionDeclaration,
} from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import { type Code, spaced } from "../../print/code.js";
import { decoding, encoded, needsNullTest } from "./conversions.js";
import { unknownKeysAttribute } from "./names.js";
import { objectMembers } from "./objects.js";
import { fromCodec, type Output } from "./output.js";
import {
  block,
  caseOf,
  comment,
  listed,
  literal,
  mixinOf,
  numberLiteral,
  superclassOf,
  whenClause,
} from "./syntax.js";
import { untaggedMembers } from "./untagged.js";

export function printClass(declaration: Declaration, output: Output): Code {
  const mixin = mixinOf(declaration);
  return spaced([
    block(
      [comment(declaration), `class ${declaration.name}${superclassOf(declaration)}`],
      spaced([
        mixin && [`extend ${output.codec}`, `include ${fromCodec(output, mixin)}`],
        ...membersOf(declaration, output),
      ]),
    ),
    declaration.kind === "union" && printUnknownVariant(declaration, output),
  ]);
}

function membersOf(declaration: Declaration, output: Output): Code[] {
  switch (declaration.kind) {
    case "alias":
      return declaration.untagged
        ? untaggedMembers(declaration.untagged, output)
        : wrapperMembers(declaration, output);
    case "enum":
      return enumMembers(declaration, output);
    case "object":
      return objectMembers(declaration, output);
    case "union":
      return unionMembers(declaration, output);
  }
}

function wrapperMembers({ type, constants = [] }: AliasDeclaration, output: Output): Code[] {
  const { statements, result } = decoding(output.support, type, "data");
  return [
    "attr_accessor :value",
    block(
      "def self.from_json_data(data)",
      needsNullTest(type) && ["return new(nil) if data.nil?", ""],
      statements,
      `new(${result})`,
    ),
    block("def initialize(value = nil)", "@value = value"),
    block("def to_json_data", encoded(output, type, "@value")),
    constants.map((constant) => [
      comment(constant),
      `${constant.name} = new(${numberLiteral(constant.value)}${type.kind === "float" ? ".to_f" : ""}).freeze`,
    ]),
  ];
}

function enumMembers({ members, unknown }: EnumDeclaration, { support }: Output): Code[] {
  const table = createScope(members.map(({ name }) => name)).claim("BY_VALUE");
  const entries = members.map(({ name, value }) => `${literal(value)} => ${name}`);
  const otherwise = unknown
    ? `UnknownValue.new(-${support.use("as_string")}(data))`
    : `${support.use("mismatch")}(data, "one of #{${table}.keys}")`;
  return [
    "attr_reader :value",
    block("def self.from_json_data(data)", `${table}[data] || ${otherwise}`),
    [block("def initialize(value)", "@value = value", "freeze"), "private_class_method :new"],
    block("def to_json_data", "@value"),
    members.map((entry) => [comment(entry), `${entry.name} = new(${literal(entry.value)})`]),
    [listed(`${table} = {`, entries, "}.freeze"), `private_constant :${table}`],
    unknown && [
      "# A value that the schema does not list.",
      block("class UnknownValue < self", "public_class_method :new"),
    ],
  ];
}

function unionMembers({ tag, variants, unknown }: UnionDeclaration, { support }: Output): Code[] {
  const clauses = variants.map(({ value, body }) =>
    whenClause(
      literal(value),
      body.kind === "custom"
        ? `${support.use("as_custom")}(data, ${body.code})`
        : `${body.name}.from_json_data(data)`,
    ),
  );
  const key = literal(tag.key);
  const object = `${support.use("as_object")}(data)`;
  const tags = `"one of #{[${variants.map(({ value }) => literal(value)).join(", ")}]}"`;
  const otherwise = unknown
    ? `${unknown.typeName}.from_json_data(data)`
    : `${support.use("required")}(data, ${key}) { |tag| ${support.use("mismatch")}(tag, ${tags}) }`;
  return [
    `attr_accessor :${tag.name}`,
    block(
      "def self.from_json_data(data)",
      clauses.length > 0 ? caseOf(`${object}[${key}]`, clauses, otherwise) : [object, otherwise],
    ),
    // Qualified, because the tag may be called `raise`.
    block("def to_json_data", '::Kernel.raise ::NotImplementedError, "only a variant has JSON"'),
  ];
}

function printUnknownVariant(union: UnionDeclaration, output: Output): Code {
  const { name, tag, unknown } = union;
  if (!unknown) return undefined;
  const { support } = output;
  const [key, others] = [literal(tag.key), unknownKeysAttribute(union)];
  const readTag = `${support.use("required_string")}(data, ${key})`;
  return block(
    ["# A variant that the schema does not list.", `class ${unknown.typeName} < ${name}`],
    spaced([
      `attr_accessor :${others}`,
      block(
        "def self.from_json_data(data)",
        "as_object(data)",
        listed("new(", [`${tag.name}: ${readTag}`, `${others}: data.except(${key})`], ")"),
      ),
      block(
        `def initialize(${tag.name}: nil, ${others}: {})`,
        [tag.name, others].map((each) => `@${each} = ${each}`),
      ),
      block("def to_h", `{ ${tag.name}: @${tag.name}, ${others}: @${others} }`),
      block(
        "def to_json_data",
        `${fromCodec(output, "write")}({ ${key} => @${tag.name}, **@${others}.except(${key}) })`,
      ),
    ]),
  );
}
