import type { EnumDeclaration, EnumMember } from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import { type Code, spaced } from "../../print/code.js";
import type { GeneratedFile } from "../../target.js";
import { type JavaFile, type JavaPackage, javaFile } from "./java-file.js";
import { chunks, constantsPerEnum } from "./limits.js";
import { codecMethod } from "./members.js";
import { block, classBlock, comment, literal } from "./syntax.js";

export function printEnum({ name, members }: EnumDeclaration, file: JavaFile): Code {
  const constants = members.map((member, index) =>
    constant(member, file, `${member.name}${index === members.length - 1 ? ";" : ","}`),
  );
  const deserializer = enumDeserializer(name);
  return classBlock(`public enum ${name}`, [
    ...constants,
    enumCodec(name, file),
    block(
      `static final class ${deserializer} extends ${file.support("Deserializer")}`,
      block(`${deserializer}()`, `super(${name}.class);`),
    ),
  ]);
}

/** An enum has its own, because Jackson does not tell a shared one the type of a map's key. */
export function enumDeserializer(enumName: string): string {
  return createScope([enumName]).claim("Deserializer");
}

/** An enum that is too large for the JVM is a class, which inherits its constants from these. */
export function constantFiles(declaration: EnumDeclaration, owner: JavaPackage): GeneratedFile[] {
  return chunks(declaration.members, constantsPerEnum).map((members, index) => {
    const part = owner.scope.claim(`${declaration.name}Constants${index + 1}`);
    return javaFile(owner, part, (file) => {
      const type = file.declared(declaration);
      const constants = members.map((member) =>
        constant(member, file, `${type} ${member.name} = new ${type}(${literal(member.name)});`),
      );
      return { code: block(`interface ${part}`, spaced(constants)) };
    });
  });
}

export function printLargeEnum(name: string, parts: readonly string[], file: JavaFile): Code {
  const string = file.library("String");
  return classBlock(`public final class ${name} implements ${parts.join(", ")}`, [
    `private final ${string} name;`,
    block(`${name}(${string} name)`, "this.name = name;"),
    [`@${file.library("Override")}`, block(`public ${string} toString()`, "return name;")],
    enumCodec(name, file),
  ]);
}

function constant(member: EnumMember, file: JavaFile, code: string): Code {
  return [comment(member), `@${file.library("JsonProperty")}(${literal(member.value)})`, code];
}

function enumCodec(name: string, file: JavaFile): Code {
  return codecMethod(file, name, "ofEnum", [`${name}.class`]);
}
