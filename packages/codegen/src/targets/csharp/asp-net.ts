/** The file that joins the types to ASP.NET Core: a JSON Schema for each, and the enums' parsers. */
import { int64Ranges, integerRanges, writeJson } from "@jtdkit/core";
import type {
  Declaration,
  Described,
  Model,
  ObjectDeclaration,
  TypeUse,
} from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import { supportLibrary } from "../../print/support.js";
import { withVisibleEscapes } from "../../print/text.js";
import type { GeneratedFile } from "../../target.js";
import type { Output } from "./output.js";
import source from "./support/AspNet.cs?raw";
import { block, comment, literal } from "./syntax.js";

type JsonSchema = Readonly<Record<string, unknown>>;

export function aspNetFile(output: Output, { root, declarations }: Model): GeneratedFile {
  const name = output.claimType(`${root.name}AspNet`);
  const qualified = (type: string): string => `global::${output.options.namespace}.${type}`;
  const table = (type: string, field: string, rows: readonly string[]): Code =>
    block(`private static readonly Dictionary<${type}> ${field} = new()`, rows, ";");
  const enums = declarations.filter((type) => type.kind === "enum" && !type.unknown);
  const support = supportLibrary(source).select();
  support.use("aspNet");
  const fixed = support
    .parts()
    .join("")
    .replace(/^ {4}/gm, "")
    .replace(/(?<=Add|Use)Root|RootAspNet/g, (word) =>
      word === "Root" ? root.name : "Extensions",
    );
  const members = spaced([
    fixed,
    table(
      "Type, Func<string, object?>",
      "Enums",
      enums.map(
        (type) =>
          `[typeof(${qualified(type.name)})] = text => ${qualified(output.converterOf(type))}.Parse(text),`,
      ),
    ),
    table(
      "Type, string",
      "Names",
      declarations.map((type) => `[typeof(${qualified(type.name)})] = ${literal(type.name)},`),
    ),
    table(
      "string, string",
      "Schemas",
      declarations.map(
        (type) =>
          `[${literal(type.name)}] = ${rawLiteral(writeJson(declarationSchema(type, output.options.strict)))},`,
      ),
    ),
  ]);
  const head = [
    comment(["Joins the generated types to ASP.NET Core."]),
    "public static class Extensions",
  ];
  return output.isolatedFile(name, name, support.imports(), block(head, members));
}

/** Compact JSON never has three quotes in a row, so it cannot end the literal. */
function rawLiteral(json: string): string {
  return `"""${withVisibleEscapes(json)}"""`;
}

function declarationSchema(declaration: Declaration, strict: boolean): JsonSchema {
  return { ...formSchema(declaration, strict), ...annotations(declaration) };
}

function formSchema(declaration: Declaration, strict: boolean): JsonSchema {
  switch (declaration.kind) {
    case "alias":
      return declaration.untagged
        ? { anyOf: declaration.untagged.branches.map(({ type }) => typeSchema(type)) }
        : typeSchema(declaration.type);
    case "enum":
      return { type: "string", enum: declaration.members.map(({ value }) => value) };
    case "object":
      return objectSchema(declaration, strict);
    case "union": {
      const variants = declaration.variants.flatMap(({ value, body }) =>
        body.kind === "object" ? [[value, referenceTo(body)] as const] : [],
      );
      // Nothing is known of a variant that the user's own type replaces.
      if (variants.length === 0 || variants.length < declaration.variants.length)
        return { type: "object" };
      return {
        oneOf: variants.map(([, $ref]) => ({ $ref })),
        discriminator: { propertyName: declaration.tag.key, mapping: Object.fromEntries(variants) },
      };
    }
  }
}

function objectSchema(object: ObjectDeclaration, strict: boolean): JsonSchema {
  const { variantOf, fields, additional } = object;
  const tags = variantOf
    ? [[variantOf.union.tag.key, { type: "string", enum: [variantOf.value] }] as const]
    : [];
  const properties = fields.map((field) => [
    field.key,
    {
      ...typeSchema(field.type),
      ...annotations(field),
      ...(field.default && { default: field.default.value }),
    },
  ]);
  const required = fields
    .filter((field) => !field.optional && !field.default)
    .map(({ key }) => key);
  return {
    type: "object",
    properties: Object.fromEntries([...tags, ...properties]),
    required: [...tags.map(([key]) => key), ...required],
    ...(strict && !additional && { additionalProperties: false }),
    ...checkKeywords(object),
  };
}

function typeSchema(type: TypeUse): JsonSchema {
  const schema: JsonSchema = {
    ...nonNullSchema(type),
    ...checkKeywords(type),
  };
  if (!type.nullable) return schema;
  return schema.type
    ? { ...schema, type: [schema.type, "null"] }
    : { anyOf: [schema, { type: "null" }] };
}

function nonNullSchema(type: TypeUse): JsonSchema {
  switch (type.kind) {
    case "any":
    case "custom":
      return {};
    case "boolean":
    case "string":
      return { type: type.kind };
    case "timestamp":
      return { type: "string", format: "date-time" };
    case "float":
      return { type: "number", format: type.type === "float32" ? "float" : "double" };
    case "integer": {
      if (type.quoted) return { type: "string", format: type.type };
      const [minimum, maximum] = { ...integerRanges, ...int64Ranges }[type.type];
      return { type: "integer", format: type.type, minimum, maximum };
    }
    case "list":
      return { type: "array", items: typeSchema(type.item) };
    case "map":
      return { type: "object", additionalProperties: typeSchema(type.item) };
    case "named":
      return { $ref: referenceTo(type.declaration) };
  }
}

function checkKeywords({ kind, source, checks = [] }: TypeUse | ObjectDeclaration): JsonSchema {
  const counted = kind === "list" ? "Items" : "Properties";
  const entries = checks.flatMap((check): [string, unknown][] => {
    if (check.kind === "unique") return [["uniqueItems", true]];
    if (check.kind === "multiple") return [["multipleOf", check.step]];
    // The model has it in .NET's dialect, and JSON Schema wants it as it was written.
    if (check.kind === "pattern") return [["pattern", source.checks?.pattern]];
    if (check.kind === "instant") return [];
    if (check.kind !== "size") return [[check.name, check.bound]];
    return [[`${check.operator === ">=" ? "min" : "max"}${counted}`, check.bound]];
  });
  return Object.fromEntries(entries);
}

function annotations({ doc, deprecated }: Described): JsonSchema {
  return {
    ...(doc.length > 0 && { description: doc.join("\n") }),
    ...(deprecated !== undefined && { deprecated: true }),
  };
}

function referenceTo({ name }: Declaration): string {
  return `#/components/schemas/${name}`;
}
