import type { ObjectDeclaration } from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import { type Code, spaced } from "../../print/code.js";
import type { JavaFile } from "./java-file.js";
import { type Member, readMethods, writeMethod } from "./json/object-json.js";
import { accessors, deprecation, valueMethods } from "./members.js";
import { block, capitalized } from "./syntax.js";
import { javaType } from "./types.js";

/** What one member adds to its class. */
interface Property {
  readonly state: Code;
  readonly methods: Code;
}

export function printObject(object: ObjectDeclaration, file: JavaFile): Code {
  const { name, variantOf, fields, additional } = object;
  const scope = createScope(fields.map((field) => field.name));
  const members = fields.map((field) => ({
    field,
    flag: field.threeState ? scope.claim(`${field.name}Present`) : undefined,
  }));
  const properties = members.map((member) => declaredProperty(member, file));
  if (additional) properties.push(additionalProperty(additional.name, file));
  const state = members.map(({ field, flag }) => ({ name: field.name, flag }));
  const parent = variantOf ? ` extends ${file.declared(variantOf.union)}` : "";
  return file.printClass(`public class ${name}${parent}`, [
    properties.map((property) => property.state),
    block(`public ${name}()`),
    ...properties.map(({ methods }) => methods),
    valueMethods(file, name, additional ? [...state, additional] : state),
    readMethods(object, members, file),
    writeMethod(object, members, file),
  ]);
}

function declaredProperty({ field, flag }: Member, file: JavaFile): Property {
  const { name } = field;
  const type = javaType(field.type, file, field.optional);
  if (!flag) return { state: `private ${type} ${name};`, methods: accessors(file, field, type) };
  const method = (doc: string, head: string, ...body: string[]): Code => [
    `/** ${doc} */`,
    deprecation(file, field),
    block(`public ${head}${capitalized(name)}()`, body),
  ];
  return {
    state: [`private ${type} ${name};`, `private boolean ${flag};`],
    methods: spaced([
      accessors(file, field, type, `this.${flag} = true;`),
      method("Whether the key is present, even as null.", "boolean has", `return ${flag};`),
      method("Makes the key absent.", "void clear", `${name} = null;`, `${flag} = false;`),
    ]),
  };
}

export function additionalProperty(name: string, file: JavaFile): Property {
  const { library } = file;
  const type = `${library("Map")}<${library("String")}, ${library("Object")}>`;
  return {
    state: `private ${type} ${name} = new ${library("LinkedHashMap")}<>();`,
    methods: accessors(file, { name, doc: ["The keys that the schema does not declare."] }, type),
  };
}
