import type { AliasDeclaration, Declaration, UnionDeclaration } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import type { GeneratedFile } from "../../target.js";
import { constantFiles, enumDeserializer, printEnum, printLargeEnum } from "./enums.js";
import { type JavaFile, type JavaPackage, javaFile } from "./java-file.js";
import { constantsPerEnum, longMethod } from "./limits.js";
import { accessors, codecMethod, deprecation } from "./members.js";
import { printObject } from "./objects.js";
import { block, classBlock, comment, literal } from "./syntax.js";
import { declaredType, javaType } from "./types.js";

export function declarationFiles(declaration: Declaration, owner: JavaPackage): GeneratedFile[] {
  const typeFile = (print: (file: JavaFile) => Code, deserializer?: string): GeneratedFile =>
    javaFile(owner, declaration.name, (file) => ({
      doc: comment(declaration),
      code: [
        deprecation(file, declaration),
        `@${file.library("JsonDeserialize")}(using = ${deserializer ?? file.support("Deserializer")}.class)`,
        `@${file.library("JsonSerialize")}(using = ${owner.codecClass}.Serializer.class)`,
        print(file),
      ],
    }));
  switch (declaration.kind) {
    case "alias":
      return [typeFile((file) => printWrapper(declaration, file))];
    case "object":
      return [typeFile((file) => printObject(declaration, file))];
    case "union":
      return [typeFile((file) => printUnion(declaration, file))];
    case "enum": {
      if (declaration.members.length <= constantsPerEnum) {
        const deserializer = `${declaration.name}.${enumDeserializer(declaration.name)}`;
        return [typeFile((file) => printEnum(declaration, file), deserializer)];
      }
      const parts = constantFiles(declaration, owner);
      const names = parts.map(({ path }) => path.replace(".java", ""));
      return [typeFile((file) => printLargeEnum(declaration.name, names, file)), ...parts];
    }
  }
}

function printWrapper({ name, type: use }: AliasDeclaration, file: JavaFile): Code {
  const type = javaType(use, file);
  const parameters = [`() -> ${type.codec}`, `${name}::new`, `${name}::getValue`];
  return classBlock(`public class ${name}`, [
    `private ${type.name} value;`,
    block(`public ${name}()`),
    block(`public ${name}(${type.name} value)`, "this.value = value;"),
    accessors(file, { name: "value", doc: [] }, type.name),
    codecMethod(file, name, "ofWrapper", parameters),
  ]);
}

function printUnion({ name, tag, variants }: UnionDeclaration, file: JavaFile): Code {
  const table = `${file.library("Map")}<${file.library("String")}, ${file.package.codecClass}<? extends ${name}>>`;
  const head = (method: string): string => `private static void ${method}(${table} variants)`;
  const entries = variants.map(({ value, body }) => {
    const { codec } = body.kind === "object" ? declaredType(body, file) : javaType(body, file);
    return `variants.put(${literal(value)}, ${codec});`;
  });
  return classBlock(`public abstract class ${name}`, [
    block(`public ${name}()`),
    codecMethod(file, name, "ofUnion", [literal(tag.key), `${name}::addVariants`]),
    longMethod({ name: "addVariants", parameter: "variants", head }, entries),
  ]);
}
