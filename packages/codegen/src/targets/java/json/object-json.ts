/** The methods that read and write an object, member by member. */
import type { Field, ObjectDeclaration } from "../../../model/types.js";
import { declaredKeys } from "../../../model/walk.js";
import { type Code, indent, spaced } from "../../../print/code.js";
import type { JavaFile } from "../java-file.js";
import { encodedKeysPerClass, longSwitch, membersPerMethod, splitStatements } from "../limits.js";
import { block, capitalized, literal, longString, upperSnake, withArguments } from "../syntax.js";
import { isPrimitive } from "../types.js";
import { sizeChecks } from "./checks.js";
import { ioMethod, parameters, readJsonMethod, writeJsonMethod } from "./methods.js";
import { readExpression } from "./read-value.js";
import { writeField, writeNonNull, writeValue } from "./write-value.js";

/** A field, and for one with three states the name of the flag that says that its key is present. */
export interface Member {
  readonly field: Field;
  readonly flag: string | undefined;
}

/** How a reader knows whether a key was there. */
interface Presence {
  readonly declare?: string;
  readonly note?: string;
  readonly isPresent: string;
  readonly isAbsent: string;
}

export function readMethods(
  object: ObjectDeclaration,
  members: readonly Member[],
  file: JavaFile,
): Code {
  const { name, variantOf } = object;
  const body = readBody(object, members, file);
  if (!variantOf) return readJsonMethod(file, object, body);
  const tagged = `new ${file.support("Tagged")}(in, ${literal(variantOf.union.tag.key)})`;
  return spaced([
    readJsonMethod(
      file,
      object,
      `return readMembers(${tagged}.withTag(${literal(variantOf.value)}), context);`,
    ),
    ioMethod(
      file,
      `static ${name} readMembers`,
      [`${file.support("Tagged")} object`, ...parameters(file, "context")],
      body,
    ),
  ]);
}

function readBody(object: ObjectDeclaration, members: readonly Member[], file: JavaFile): Code {
  const { name, variantOf, checks } = object;
  const string = file.library("String");
  // Several methods cannot share local flags, and a size check must count each key once.
  const keySet =
    (members.length > membersPerMethod || checks) && `${file.library("Set")}<${string}> keys`;
  const reads = members.map((member) => ({ ...member, ...presenceOf(member, Boolean(keySet)) }));
  const addMethod = (wanted: string, own: readonly string[], body: () => Code): string => {
    const list = [`${name} value`, ...own, ...parameters(file, "context")];
    const method = file.method(wanted, (each) =>
      ioMethod(file, `private static void ${each}`, list, body()),
    );
    return `${method}(${list.map((parameter) => parameter.split(" ").at(-1)).join(", ")});`;
  };
  const cases = reads.map(({ field, note }) => ({
    text: field.key,
    body: [assign(field, "in", file), note, "break;"],
  }));
  const member = longSwitch("key", cases, readUndeclared(object, file), (body) =>
    addMethod("readMember", [`${string} key`, ...parameters(file, "in")], body),
  );
  const absences = reads.map((read) => whenAbsent(read, file)).filter(Boolean);
  return [
    `${name} value = new ${name}();`,
    keySet && `${keySet} = new ${file.library("HashSet")}<>();`,
    reads.map(({ declare }) => declare),
    eachMember(file, variantOf !== undefined, keySet && "keys.add(key);", member),
    checks && variantOf && `keys.add(${literal(variantOf.union.tag.key)});`,
    splitStatements(absences, (part) => addMethod("complete", [`${keySet}`], () => part)),
    checks && sizeChecks(checks, "keys.size()", file),
    "return value;",
  ];
}

/** The loop over the members of the parser `in`, or of a tagged `object`. */
export function eachMember(file: JavaFile, isTagged: boolean, before: Code, read: Code): Code {
  const [first, next] = isTagged
    ? ["object.nextKey()", "object.nextKey()"]
    : [`${file.support("firstKey")}(in)`, `${file.package.codecClass}.nextKey(in)`];
  return block(
    `for (${file.library("String")} key = ${first}; key != null; key = ${next})`,
    isTagged && `${file.library("JsonParser")} in = object.parser();`,
    before,
    "try {",
    indent(read),
    `} catch (${file.library("JsonMappingException")} error) {`,
    indent(`throw ${file.support("underKey")}(key, error);`),
    "}",
  );
}

function assign({ name, type }: Field, parser: string, file: JavaFile): string {
  return `value.${name} = ${readExpression(type, { file, parser, name })};`;
}

function readUndeclared({ additional }: ObjectDeclaration, file: JavaFile): string {
  if (additional) return `value.${additional.name}.put(key, ${file.support("readAny")}(in));`;
  // A call, since a throw could leave the loop's next step unreachable.
  if (file.package.strict) return `${file.support("expect")}(in, false, "no such key");`;
  return "in.skipChildren();";
}

function presenceOf({ field, flag }: Member, hasKeySet: boolean): Presence {
  const byTest = (test: string): Presence => ({ isPresent: test, isAbsent: `!${test}` });
  if (flag) return { ...byTest(`value.${flag}`), note: `value.${flag} = true;` };
  const isAsked = field.default || !(field.optional || field.mayBeMissing);
  if (!isAsked || !(field.type.acceptsNull || field.type.kind === "custom"))
    return { isPresent: `value.${field.name} != null`, isAbsent: `value.${field.name} == null` };
  if (hasKeySet) return byTest(`keys.contains(${literal(field.key)})`);
  const local = `has${capitalized(field.name)}`;
  return { ...byTest(local), declare: `boolean ${local} = false;`, note: `${local} = true;` };
}

function whenAbsent({ field, flag, isPresent, isAbsent }: Member & Presence, file: JavaFile): Code {
  if (field.default) {
    const note = flag && `value.${flag} = true;`;
    return block(`if (${isAbsent})`, assignDefault(field, field.default, file), note);
  }
  if (field.optional || field.mayBeMissing) return undefined;
  return `${file.support("requireKey")}(${literal(field.key)}, ${isPresent});`;
}

function assignDefault(
  field: Field,
  { value, json }: NonNullable<Field["default"]>,
  file: JavaFile,
): Code {
  const { kind } = field.type;
  if (value === null || kind === "boolean") return `value.${field.name} = ${json};`;
  if (kind === "string") return `value.${field.name} = ${longString(String(value))};`;
  return [
    `${file.library("JsonParser")} json = ${file.support("parserOf")}(${longString(json)}, context);`,
    assign(field, "json", file),
  ];
}

export function writeMethod(
  object: ObjectDeclaration,
  members: readonly Member[],
  file: JavaFile,
): Code {
  const { variantOf, additional } = object;
  const statements = members.map((member) =>
    writeMember(member, keyToWrite(member.field, members.length, file), file),
  );
  return writeJsonMethod(
    file,
    "out.writeStartObject(this);",
    variantOf &&
      `out.writeStringField(${literal(variantOf.union.tag.key)}, ${literal(variantOf.value)});`,
    splitStatements(statements, (part) => {
      const print = (name: string): Code =>
        ioMethod(file, `private void ${name}`, parameters(file, "out", "provider"), part);
      return `${file.method("writeMembers", print)}(out, provider);`;
    }),
    additional && writeAdditional(additional.name, declaredKeys(object), file),
    "out.writeEndObject();",
  );
}

/** Writes the map of undeclared members, which may hold none of the `declared` keys. */
export function writeAdditional(name: string, declared: readonly string[], file: JavaFile): string {
  const keys = file.constant(
    "DECLARED_KEYS",
    `${file.library("Set")}<${file.library("String")}>`,
    withArguments(`${file.package.codecClass}.keys`, declared.map(literal)),
  );
  return `${file.support("writeAdditional")}(out, provider, this.${name}, ${keys});`;
}

/**
 * A key that is encoded once is written faster. It would bypass a mapper's own escapes, so only a
 * plain key is, and only in a class that has room for the constants.
 */
function keyToWrite({ key, name }: Field, fieldCount: number, file: JavaFile): string {
  if (fieldCount > encodedKeysPerClass || !/^[\w $.@-]+$/.test(key)) return literal(key);
  const type = file.library("SerializedString");
  return file.constant(`${upperSnake(name)}_KEY`, type, `new ${type}(${literal(key)})`);
}

function writeMember({ field, flag }: Member, fieldName: string, file: JavaFile): Code {
  const { name, type } = field;
  const key = `out.writeFieldName(${fieldName});`;
  const site = { file, value: `this.${name}`, name };
  if (flag) return block(`if (this.${flag})`, key, writeValue(type, site));
  const mayBeLeftOut =
    field.optional || (field.mayBeMissing && !type.acceptsNull && !isPrimitive(type));
  if (!mayBeLeftOut) return [key, writeField(type, file, name)];
  return block(`if (this.${name} != null)`, key, writeNonNull(type, { ...site, isSet: true }));
}
