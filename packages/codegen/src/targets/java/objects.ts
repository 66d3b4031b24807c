import type { Field, ObjectDeclaration } from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import { type Code, spaced } from "../../print/code.js";
import type { JavaFile } from "./java-file.js";
import { longMethod } from "./limits.js";
import { accessors, codecMethod, deprecation } from "./members.js";
import { block, capitalized, classBlock, literal } from "./syntax.js";
import { javaType } from "./types.js";

/** What one member adds to each section of its class. */
interface Member {
  readonly state?: Code;
  readonly methods?: Code;
  readonly read: Code;
  readonly write?: Code;
}

export function printObject(object: ObjectDeclaration, file: JavaFile): Code {
  const { name, variantOf } = object;
  const members = membersOf(object, file);
  const section = (part: keyof Member): Code[] =>
    members.map((member) => member[part]).filter(Boolean);
  const method = (verb: "read" | "write", type: string, parameter: string): Code => {
    const signature = `(${file.package.codecClass}.${type} ${parameter}) throws ${file.library("IOException")}`;
    const head = (part: string): string => `private void ${part}${signature}`;
    return longMethod({ name: verb, parameter, head }, section(verb));
  };
  const parent = variantOf ? ` extends ${file.declared(variantOf.union)}` : "";
  return classBlock(`public class ${name}${parent}`, [
    section("state"),
    block(`public ${name}()`),
    ...section("methods"),
    codecMethod(file, name, "ofObject", [`${name}::new`, `${name}::read`, `${name}::write`]),
    method("read", "ObjectInput", "in"),
    method("write", "ObjectOutput", "out"),
  ]);
}

function membersOf({ fields, additional, variantOf }: ObjectDeclaration, file: JavaFile): Member[] {
  const scope = createScope(fields.map(({ name }) => name));
  const members = fields.map((field) =>
    field.threeState
      ? threeStateMember(field, scope.claim(`${field.name}Present`), file)
      : plainMember(field, file),
  );
  if (variantOf) {
    const tag = `tag(${literal(variantOf.union.tag.key)}, ${literal(variantOf.value)});`;
    members.unshift({ read: `in.${tag}`, write: `out.${tag}` });
  }
  if (additional) members.push(additionalMember(additional.name, file));
  else if (file.package.strict) members.push({ read: "in.rejectRest();" });
  return members;
}

function plainMember(field: Field, file: JavaFile): Member {
  const { name, key, optional } = field;
  const type = javaType(field.type, file, optional);
  const call = `${optional ? "optional" : "required"}(${literal(key)}, ${type.codec}`;
  return {
    state: `private ${type.name} ${name};`,
    methods: accessors(file, field, type.name),
    read: `this.${name} = in.${call});`,
    write: `out.${call}, this.${name});`,
  };
}

function threeStateMember(field: Field, flag: string, file: JavaFile): Member {
  const { name } = field;
  const key = literal(field.key);
  const type = javaType(field.type, file);
  const method = (doc: string, head: string, ...body: string[]): Code => [
    `/** ${doc} */`,
    deprecation(file, field),
    block(`public ${head}${capitalized(name)}()`, body),
  ];
  return {
    state: [`private ${type.name} ${name};`, `private boolean ${flag};`],
    methods: spaced([
      accessors(file, field, type.name, `this.${flag} = true;`),
      method("Whether the key is present, even as null.", "boolean has", `return ${flag};`),
      method("Makes the key absent.", "void clear", `${name} = null;`, `${flag} = false;`),
    ]),
    read: [`this.${flag} = in.has(${key});`, `this.${name} = in.optional(${key}, ${type.codec});`],
    write: `out.optional(${key}, ${type.codec}, this.${name}, this.${flag});`,
  };
}

function additionalMember(name: string, file: JavaFile): Member {
  const { library, support } = file;
  const type = `${library("Map")}<${library("String")}, ${library("Object")}>`;
  return {
    state: `private ${type} ${name} = new ${library("LinkedHashMap")}<>();`,
    methods: accessors(file, { name, doc: ["The keys that the schema does not declare."] }, type),
    read: `this.${name} = in.rest(${support("ANY")});`,
    write: `out.rest(${support("ANY")}, this.${name});`,
  };
}
