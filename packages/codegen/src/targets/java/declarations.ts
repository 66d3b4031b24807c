import type { AliasDeclaration, Declaration, EnumDeclaration } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import type { GeneratedFile } from "../../target.js";
import {
  constantFiles,
  enumDeserializer,
  integerConstant,
  printEnum,
  printLargeEnum,
  printOpenEnum,
} from "./enums.js";
import { type JavaFile, type JavaPackage, javaFile } from "./java-file.js";
import { readJsonMethod, writeJsonMethod } from "./json/methods.js";
import { readNonNull } from "./json/read-value.js";
import { writeField } from "./json/write-value.js";
import { constantsPerEnum } from "./limits.js";
import { accessors, deprecation, valueMethods } from "./members.js";
import { printObject } from "./objects.js";
import { block, comment } from "./syntax.js";
import { printUnion, printUnknownVariant } from "./tagged-unions.js";
import { javaType } from "./types.js";
import { printUntagged } from "./untagged-unions.js";

type Heading = Pick<Declaration, "name" | "kind" | "doc" | "deprecated">;

export function declarationFiles(declaration: Declaration, owner: JavaPackage): GeneratedFile[] {
  switch (declaration.kind) {
    case "alias": {
      const { untagged } = declaration;
      const print = (file: JavaFile): Code =>
        untagged ? printUntagged(declaration, untagged, file) : printWrapper(declaration, file);
      return [typeFile(declaration, owner, print)];
    }
    case "object":
      return [typeFile(declaration, owner, (file) => printObject(declaration, file))];
    case "union": {
      const union = typeFile(declaration, owner, (file) => printUnion(declaration, file));
      const name = declaration.unknown?.typeName;
      if (name === undefined) return [union];
      const doc = ["A variant that the schema does not list. It keeps the whole object."];
      const heading = { name, kind: "object", doc, deprecated: undefined } as const;
      return [
        union,
        typeFile(heading, owner, (file) => printUnknownVariant(declaration, name, file)),
      ];
    }
    case "enum":
      return enumFiles(declaration, owner);
  }
}

function enumFiles(declaration: EnumDeclaration, owner: JavaPackage): GeneratedFile[] {
  const { name, members, unknown } = declaration;
  if (members.length > constantsPerEnum) {
    const parts = constantFiles(declaration, owner);
    const names = parts.map(({ path }) => path.replace(".java", ""));
    const print = (file: JavaFile): Code => printLargeEnum(declaration, names, file);
    return [typeFile(declaration, owner, print), ...parts];
  }
  if (unknown)
    return [typeFile(declaration, owner, (file) => printOpenEnum(declaration, unknown.name, file))];
  const deserializer = `${name}.${enumDeserializer(name)}`;
  return [typeFile(declaration, owner, (file) => printEnum(declaration, file), deserializer)];
}

function typeFile(
  heading: Heading,
  owner: JavaPackage,
  print: (file: JavaFile) => Code,
  ownDeserializer?: string,
): GeneratedFile {
  const isObject = heading.kind === "object" || heading.kind === "union";
  return javaFile(owner, heading.name, (file) => {
    const deserializer = file.support(isObject ? "Deserializer" : "ValueDeserializer");
    const serializer = file.support(isObject ? "Serializer" : "ValueSerializer");
    return {
      doc: comment(heading),
      code: [
        deprecation(file, heading),
        `@${file.library("JsonDeserialize")}(using = ${ownDeserializer ?? deserializer}.class)`,
        `@${file.library("JsonSerialize")}(using = ${serializer}.class)`,
        print(file),
      ],
    };
  });
}

function printWrapper(declaration: AliasDeclaration, file: JavaFile): Code {
  const { name, type: use } = declaration;
  const type = javaType(use, file);
  const wrapped = `new ${name}(${readNonNull(use, { file, parser: "in", name: "value" })})`;
  return file.printClass(`public class ${name}`, [
    ...(declaration.constants ?? []).map((constant) => integerConstant(constant, use, file)),
    `private ${type} value;`,
    block(`public ${name}()`),
    block(`public ${name}(${type} value)`, "this.value = value;"),
    accessors(file, { name: "value", doc: [] }, type),
    valueMethods(file, name, [{ name: "value" }]),
    readJsonMethod(
      file,
      declaration,
      `return ${use.acceptsNull ? `${file.support("atNull")}(in) ? null : ` : ""}${wrapped};`,
    ),
    writeJsonMethod(file, writeField(use, file, "value")),
  ]);
}
