import type { EnumDeclaration, EnumMember, IntegerConstant, TypeUse } from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import { type Code, spaced } from "../../print/code.js";
import type { GeneratedFile } from "../../target.js";
import { type JavaFile, type JavaPackage, javaFile } from "./java-file.js";
import { readJsonMethod, writeJsonMethod } from "./json/methods.js";
import { chunks, constantsPerEnum } from "./limits.js";
import { equalityMethods, override } from "./members.js";
import { block, classBlock, comment, integerLiteral, literal, numberLiteral } from "./syntax.js";
import { javaType, unboxed } from "./types.js";
import { kindTypeName } from "./untagged-unions.js";

export function printEnum(declaration: EnumDeclaration, file: JavaFile): Code {
  const { name, members } = declaration;
  const constants = members.map((member, index) =>
    constant(member, file, `${member.name}${index === members.length - 1 ? ";" : ","}`),
  );
  const deserializer = enumDeserializer(name);
  return classBlock(`public enum ${name}`, [
    ...constants,
    closedEnumMethods(declaration, file),
    block(
      `static final class ${deserializer} extends ${file.support("EnumDeserializer")}`,
      block(`${deserializer}()`, `super(${name}.class);`),
    ),
  ]);
}

/** The name of the class that is nested in an enum to read it. */
export function enumDeserializer(enumName: string): string {
  return createScope([enumName]).claim("Deserializer");
}

/** An enum that is too large for the JVM is a class, which inherits its constants from these. */
export function constantFiles(declaration: EnumDeclaration, owner: JavaPackage): GeneratedFile[] {
  return chunks(declaration.members, constantsPerEnum).map((members, index) => {
    const part = owner.scope.claim(`${declaration.name}Constants${index + 1}`);
    return javaFile(owner, part, (file) => {
      const type = file.declared(declaration);
      const constants = members.map((member) => {
        const text = literal(declaration.unknown ? member.value : member.name);
        return constant(member, file, `${type} ${member.name} = new ${type}(${text});`);
      });
      return { code: block(`interface ${part}`, spaced(constants)) };
    });
  });
}

export function printLargeEnum(
  declaration: EnumDeclaration,
  parts: readonly string[],
  file: JavaFile,
): Code {
  const { name, unknown } = declaration;
  const string = file.library("String");
  return classBlock(`public final class ${name} implements ${parts.join(", ")}`, [
    `private final ${string} value;`,
    block(`${name}(${string} value)`, "this.value = value;"),
    unknown
      ? openEnumMethods(declaration, `new ${name}(value)`, file)
      : spaced([
          override(file, `${string} toString()`, "return value;"),
          closedEnumMethods(declaration, file),
        ]),
  ]);
}

/** A Java enum cannot keep an unknown text, so this is a class with an enum inside to switch on. */
export function printOpenEnum(declaration: EnumDeclaration, unknown: string, file: JavaFile): Code {
  const { name, members } = declaration;
  const string = file.library("String");
  const kind = kindTypeName(name);
  const constants = members.map((member) => {
    const value = `new ${name}(${kind}.${member.name}, ${literal(member.value)})`;
    return constant(member, file, `public static final ${name} ${member.name} = ${value};`);
  });
  return classBlock(`public final class ${name}`, [
    block(
      `public enum ${kind}`,
      members.map((member) => `${member.name},`),
      "/** Any value that the schema does not list. */",
      unknown,
    ),
    ...constants,
    [`private final ${kind} kind;`, `private final ${string} value;`],
    block(
      `private ${name}(${kind} kind, ${string} value)`,
      "this.kind = kind;",
      "this.value = value;",
    ),
    ["/** What to switch on. */", block(`public ${kind} getKind()`, "return kind;")],
    openEnumMethods(declaration, `new ${name}(${kind}.${unknown}, value)`, file),
  ]);
}

/** A named value of an integer type. It is a primitive, so that it can be a `case`. */
export function integerConstant(named: IntegerConstant, use: TypeUse, file: JavaFile): Code {
  const type = javaType(use, file);
  const primitive = unboxed(type);
  const digits = BigInt(named.value);
  const number = use.kind === "integer" ? integerLiteral(digits) : numberLiteral(named.value);
  const cast = primitive === "float" ? "(float) " : "";
  const value = primitive ? cast + number : `new ${type}("${digits}")`;
  return [comment(named), `public static final ${primitive ?? type} ${named.name} = ${value};`];
}

function constant(member: EnumMember, file: JavaFile, code: string): Code {
  return [comment(member), `@${file.library("JsonProperty")}(${literal(member.value)})`, code];
}

function closedEnumMethods(declaration: EnumDeclaration, file: JavaFile): Code {
  return spaced([
    readJsonMethod(
      file,
      declaration,
      `return ${file.support("readEnum")}(in, ${declaration.name}.class);`,
    ),
    writeJsonMethod(file, `${file.support("writeEnum")}(out, this);`),
  ]);
}

/** The annotations are for the keys of the user's maps. */
function openEnumMethods(declaration: EnumDeclaration, other: string, file: JavaFile): Code {
  const { name } = declaration;
  const string = file.library("String");
  const known = `${file.support("constantOf")}(${name}.class, value)`;
  return spaced([
    [
      "/** The constant for a text, or else a value that keeps the text. */",
      `@${file.library("JsonCreator")}`,
      block(
        `public static ${name} of(${string} value)`,
        `${name} known = ${known};`,
        `return known != null || value == null ? known : ${other};`,
      ),
    ],
    [
      "/** The text in JSON. */",
      `@${file.library("JsonValue")}`,
      block(`public ${string} getValue()`, "return value;"),
    ],
    [
      "/** Whether the schema lists this value. */",
      block("public boolean isKnown()", `return ${known} != null;`),
    ],
    equalityMethods(file, name, [{ name: "value" }]),
    override(file, `${string} toString()`, "return value;"),
    readJsonMethod(file, declaration, `return of(${file.support("readString")}(in));`),
    writeJsonMethod(file, "out.writeString(value);"),
  ]);
}
