import type { Field, ObjectDeclaration } from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import { type Code, spaced } from "../../print/code.js";
import { documentation, type Printed } from "./declaration.js";
import { library } from "./library.js";
import type { SourceFile } from "./output.js";
import { block, comment, literal } from "./syntax.js";
import { canBeUnset, decoder, initializer, orNull, typeName, writeOptions } from "./types.js";

interface Property extends Field {
  /** The property that tells an explicit null from an absent key. */
  readonly nullFlag: string | undefined;
}

export function printObject(file: SourceFile, object: ObjectDeclaration): Printed {
  const properties = withNullFlags(object);
  return {
    members: printMembers(file, object, properties),
    decode: printDecode(file, object, properties),
    write: printWrite(file, object, properties),
  };
}

function withNullFlags(object: ObjectDeclaration): Property[] {
  const named = [object, object.variantOf?.union.tag, object.additional, ...object.fields];
  const scope = createScope(named.flatMap((holder) => holder?.name ?? []));
  return object.fields.map((field) => {
    // A wrapper that can hold null is the third state already.
    const wrapsNull = field.type.kind === "named" && !field.type.nullable;
    const needsFlag = field.threeState && !wrapsNull;
    return { ...field, nullFlag: needsFlag ? scope.claim(`${field.name}IsNull`) : undefined };
  });
}

function printMembers(
  file: SourceFile,
  { variantOf, additional }: ObjectDeclaration,
  properties: readonly Property[],
): Code {
  const dictionary = (name: "Dictionary" | "IDictionary"): string =>
    `${library(file, name)}<string, object?>`;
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
  ]);
}

function printProperty(file: SourceFile, property: Property): Code {
  const { name, key, type, optional, nullFlag } = property;
  const declared = optional
    ? `public ${orNull(typeName(file, type))} ${name} { get; set; }`
    : `public ${typeName(file, type)} ${name} { get; set; }${initializer(type)}`;
  return spaced([
    [documentation(file, property), keyAttribute(file, key), declared],
    nullFlag !== undefined && [
      comment([`Whether a null ${name} stands for an explicit null, not an absent key.`]),
      `[${library(file, "JsonIgnore")}]`,
      `public bool ${nullFlag} { get; set; }`,
    ],
  ]);
}

function keyAttribute(file: SourceFile, key: string): string {
  return `[${library(file, "JsonPropertyName")}(${literal(key)})]`;
}

function printDecode(
  file: SourceFile,
  { name, variantOf, additional }: ObjectDeclaration,
  properties: readonly Property[],
): Code {
  const tag = variantOf && `${literal(variantOf.union.tag.key)}, ${literal(variantOf.value)}`;
  const rejectsRest = file.strict && !additional;
  const usesMembers = tag || additional || rejectsRest || properties.length > 0;
  return [
    `${usesMembers ? "var members" : "_"} = ${file.helper("ReadMembers")}(json);`,
    tag && `${file.helper("TakeTag")}(members, ${tag}, options);`,
    `var value = new ${name}();`,
    properties.map((property) => decodeProperty(file, property)),
    additional && `value.${additional.name} = ${file.helper("TakeRest")}(members, options);`,
    rejectsRest && `${file.helper("RejectRest")}(members);`,
    "return value;",
  ];
}

function decodeProperty(file: SourceFile, { name, key, type, optional, nullFlag }: Property): Code {
  const held = nullFlag && type.kind === "custom" ? { ...type, code: orNull(type.code) } : type;
  const take = `value.${name} = ${file.helper("Take")}(members, ${literal(key)}, ${decoder(file, held)}, options);`;
  if (!optional) return take;
  return block(`if (members.ContainsKey(${literal(key)}))`, [
    take,
    nullFlag && `value.${nullFlag} = value.${name} is null;`,
  ]);
}

function printWrite(
  file: SourceFile,
  { variantOf, additional }: ObjectDeclaration,
  properties: readonly Property[],
): Code {
  const tag = variantOf?.union.tag;
  return [
    "writer.WriteStartObject();",
    tag && `writer.WriteString(${literal(tag.key)}, value.${tag.name});`,
    properties.map((property) => writeProperty(file, property)),
    additional &&
      block(
        `foreach (var (key, member) in value.${additional.name})`,
        `${file.helper("WriteMember")}(writer, key, member, options);`,
      ),
    "writer.WriteEndObject();",
  ];
}

function writeProperty(file: SourceFile, { name, key, type, optional, nullFlag }: Property): Code {
  const helper = file.helper(!optional && canBeUnset(type) ? "WriteRequired" : "WriteMember");
  const write = `${helper}(writer, ${literal(key)}, value.${name}, ${writeOptions(file, type)});`;
  if (!optional) return write;
  return block(`if (value.${name} is not null${nullFlag ? ` || value.${nullFlag}` : ""})`, write);
}
