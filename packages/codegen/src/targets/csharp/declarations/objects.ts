import type { Field, ObjectDeclaration } from "../../../model/types.js";
import { createScope } from "../../../naming/scope.js";
import { type Code, indent, spaced } from "../../../print/code.js";
import { type ConverterClass, createConverter, printConverter } from "../converter.js";
import { checkSize, decodeDefault, decodeValue } from "../decoding.js";
import { encodeKey, encodePresent, encodeValue } from "../encoding.js";
import { library } from "../library.js";
import type { SourceFile } from "../output.js";
import { block, collection, comment, literal } from "../syntax.js";
import { canBeUnset, initializer, isStruct, isUsersOwn, orNull, typeName } from "../types.js";
import { baseClause, documentation, listMembers, typeAttributes } from "./declaration.js";

type ObjectShape = Omit<ObjectDeclaration, "kind" | "source" | "recursive">;

interface Property extends Field {
  /** The property that tells an explicit null from an absent key. */
  readonly nullFlag: string | undefined;
  /** The nullable field behind a struct that may be missing, and whose default is a real value. */
  readonly backingField: string | undefined;
  /** Whether it is declared `required`. */
  readonly mustBeSet: boolean;
}

interface ObjectClass extends ObjectShape {
  readonly properties: readonly Property[];
}

export function printObject(
  file: SourceFile,
  shape: ObjectShape,
  unionName: string | undefined = shape.variantOf?.union.name,
): Code {
  const object = { ...shape, properties: propertiesOf(file, shape) };
  const converter = createConverter(file, object.name);
  const base = unionName ? ` : ${unionName}` : baseClause(file, "SchemaType");
  const head = [typeAttributes(file, object), `public partial class ${object.name}${base}`];
  return spaced([
    block(head, printMembers(file, object)),
    printConverter(converter, printDecode(converter, object), printEncode(converter, object)),
  ]);
}

function propertiesOf({ options }: SourceFile, object: ObjectShape): Property[] {
  const named = [object, object.variantOf?.union.tag, object.additional, ...object.fields];
  const scope = createScope(named.flatMap((holder) => holder?.name ?? []));
  return object.fields.map((field) => {
    const { name, type, optional, threeState, mayBeMissing } = field;
    // A wrapper that can hold null is the third state already.
    const wrapsNull = type.kind === "named" && !type.nullable;
    // Zero and false can stand for a missing key. The first member of an enum and year 1 cannot.
    const lacksZero = isStruct(type) && !["boolean", "integer", "float"].includes(type.kind);
    const needsField = mayBeMissing && lacksZero && !type.nullable;
    return {
      ...field,
      nullFlag: threeState && !wrapsNull ? scope.claim(`${name}IsNull`) : undefined,
      backingField: needsField
        ? scope.claim(`_${name.charAt(0).toLowerCase()}${name.slice(1)}`)
        : undefined,
      mustBeSet: options.requiredMembers === true && !optional && !mayBeMissing,
    };
  });
}

function printMembers(file: SourceFile, { variantOf, additional, properties }: ObjectClass): Code {
  const dictionary = (name: "Dictionary" | "IDictionary"): string =>
    `${library(file, name)}<string, object?>`;
  const contents = properties.flatMap(({ name, nullFlag, backingField }): [string, string?][] =>
    nullFlag ? [[name], [nullFlag, `${nullFlag} && ${name} is null`]] : [[name, backingField]],
  );
  return spaced([
    variantOf && [
      keyAttribute(file, variantOf.union.tag.key),
      `public string ${variantOf.union.tag.name} => ${literal(variantOf.value)};`,
    ],
    ...properties.map((property) => printProperty(file, property)),
    additional && [
      comment(["The keys that the schema does not declare."]),
      `public ${dictionary("IDictionary")} ${additional.name} { get; set; } = new ${dictionary("Dictionary")}();`,
    ],
    listMembers(file, additional ? [...contents, [additional.name]] : contents),
  ]);
}

function printProperty(file: SourceFile, property: Property): Code {
  const { name, key, type, nullFlag, backingField } = property;
  return spaced([
    [
      documentation(file, property),
      keyAttribute(file, key),
      `public ${signatureOf(file, property)}`,
    ],
    backingField && `internal ${typeName(file, type)}? ${backingField};`,
    nullFlag && [
      comment([`Whether a null ${name} stands for an explicit null, not an absent key.`]),
      `[${library(file, "JsonIgnore")}]`,
      `public bool ${nullFlag} { get; set; }`,
    ],
  ]);
}

function signatureOf(file: SourceFile, property: Property): string {
  const { name, type, optional, backingField, mustBeSet } = property;
  const declared = typeName(file, type);
  if (optional) return `${orNull(declared)} ${name} { get; set; }`;
  if (mustBeSet) return `required ${declared} ${name} { get; set; }`;
  if (backingField)
    return `${declared} ${name} { get => ${backingField}.GetValueOrDefault(); set => ${backingField} = value; }`;
  return `${declared} ${name} { get; set; }${initializer(type)}`;
}

function keyAttribute(file: SourceFile, key: string): string {
  return `[${library(file, "JsonPropertyName")}(${literal(key)})]`;
}

function printKeyTable(file: SourceFile, { variantOf, fields }: ObjectClass): Code {
  const isRequired = (field: Field): boolean =>
    !field.optional && !field.mayBeMissing && !field.default;
  const required = [...(variantOf ? [variantOf.union.tag] : []), ...fields.filter(isRequired)];
  const optional = fields.filter((field) => !isRequired(field));
  const keys = (holders: readonly { key: string }[]): string[] =>
    holders.map(({ key }) => literal(key));
  return [
    `private static readonly ${file.supportType("KeyTable")} Keys = new(`,
    indent(
      collection("required:", keys(required), ","),
      collection("optional:", keys(optional), ");"),
    ),
  ];
}

function printDecode(converter: ConverterClass, object: ObjectClass): Code {
  const { name, variantOf, properties, checks } = object;
  converter.fields.push(printKeyTable(converter, object));
  const section = (label: string, ...statements: Code[]): Code => [
    `${label}:`,
    indent(statements, "break;"),
  ];
  const sections = [
    variantOf &&
      section(
        `case ${literal(variantOf.union.tag.key)}`,
        `${converter.helper("ReadTag")}(ref reader, options, ${literal(variantOf.value)});`,
      ),
    properties.map((property) =>
      section(
        `case ${literal(property.key)}`,
        assign(property, decodeValue(converter, heldType(property), property.name)),
      ),
    ),
    ["default:", indent(decodeUndeclared(converter, object))],
  ];
  const placeholders = properties
    .filter(({ mustBeSet }) => mustBeSet)
    .map((each) => `${each.name} = default!,`);
  return [
    `var members = ${converter.helper("ReadObject")}(ref reader, Keys);`,
    placeholders.length > 0
      ? block(`var value = new ${name}`, placeholders, ";")
      : `var value = new ${name}();`,
    block("while (members.MoveNext(ref reader))", block("switch (members.Key)", sections)),
    checkSize(converter, checks, "members.Count"),
    properties.map(
      (property) =>
        property.default &&
        block(
          `if (members.Lacks(${literal(property.key)}u8))`,
          assign(
            property,
            decodeDefault(converter, heldType(property), property.default, property.name),
          ),
        ),
    ),
    "return value;",
  ];
}

/** The user's own type has to be read as a nullable one where null is a third state. */
function heldType({ type, nullFlag }: Property): Field["type"] {
  return nullFlag && type.kind === "custom" ? { ...type, code: orNull(type.code) } : type;
}

function assign({ name, nullFlag }: Property, decoded: string): Code {
  return [`value.${name} = ${decoded};`, nullFlag && `value.${nullFlag} = value.${name} is null;`];
}

function decodeUndeclared({ helper, options }: ConverterClass, { additional }: ObjectClass): Code {
  if (additional)
    return [
      `value.${additional.name}[members.Key] = ${helper("ReadAny")}(ref reader, options);`,
      "break;",
    ];
  return options.strict ? `throw ${helper("Undeclared")}();` : ["reader.TrySkip();", "break;"];
}

function printEncode(
  converter: ConverterClass,
  { variantOf, additional, properties }: ObjectClass,
): Code {
  const tag = variantOf?.union.tag;
  return [
    "writer.WriteStartObject();",
    tag && `writer.WriteString(${encodeKey(converter, tag)}, value.${tag.name});`,
    properties.map((property) => encodeProperty(converter, property)),
    additional &&
      block(`foreach (var (key, member) in value.${additional.name})`, [
        "writer.WritePropertyName(key);",
        `${converter.helper("WriteAny")}(writer, member, options);`,
      ]),
    "writer.WriteEndObject();",
  ];
}

function encodeProperty(converter: ConverterClass, property: Property): Code {
  const { name, type, optional, mayBeMissing, nullFlag, backingField } = property;
  const key = encodeKey(converter, property);
  const value = `value.${backingField ?? name}`;
  const written = { type, value, key, label: property.key };
  if (optional || backingField || (mayBeMissing && canBeUnset(type))) {
    return [
      block(`if (${value} is not null)`, encodePresent(converter, written)),
      nullFlag && block(`else if (value.${nullFlag})`, `writer.WriteNull(${key});`),
    ];
  }
  const encoded = encodeValue(converter, written);
  // The user's own type may be a struct, which `is not null` does not take.
  const mayBeNull = mayBeMissing && isUsersOwn(type) && !type.acceptsNull;
  return mayBeNull ? block(`if ((object?)${value} is not null)`, encoded) : encoded;
}
