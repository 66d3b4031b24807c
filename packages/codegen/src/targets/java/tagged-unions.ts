import type { UnionDeclaration, Variant } from "../../model/types.js";
import { createScope } from "../../naming/scope.js";
import type { Code } from "../../print/code.js";
import type { JavaFile } from "./java-file.js";
import { ioMethod, parameters, readJsonMethod, writeJsonMethod } from "./json/methods.js";
import { eachMember, writeAdditional } from "./json/object-json.js";
import { readNonNull } from "./json/read-value.js";
import { longSwitch } from "./limits.js";
import { accessors, valueMethods } from "./members.js";
import { additionalProperty } from "./objects.js";
import { block, literal, longString } from "./syntax.js";

const tagsInMessage = 20;

export function printUnion(union: UnionDeclaration, file: JavaFile): Code {
  const { name, tag, variants, unknown } = union;
  const string = file.library("String");
  const tagged = file.support("Tagged");
  const expected = unknown ? '"a string"' : file.constant("EXPECTED_TAG", string, oneOf(variants));
  const otherwise = unknown
    ? `return ${unknown.typeName}.readMembers(object, context);`
    : `throw object.wrongTag(${expected});`;
  const cases = variants.map((variant) => ({
    text: variant.value,
    body: `return ${readVariant(variant, file)};`,
  }));
  const choice = longSwitch(`object.tag(${expected})`, cases, otherwise, (body) => {
    const list = [`${tagged} object`, ...parameters(file, "context")];
    const print = (method: string): Code =>
      ioMethod(file, `private static ${name} ${method}`, list, body());
    return `return ${file.method("readVariant", print)}(object, context);`;
  });
  return file.printClass(`public abstract class ${name}`, [
    block(`public ${name}()`),
    readJsonMethod(
      file,
      union,
      `${tagged} object = new ${tagged}(in, ${literal(tag.key)});`,
      choice,
    ),
    [
      "/** The generated variants override this. */",
      writeJsonMethod(file, `${file.support("writeCustomVariant")}(out, provider, this);`),
    ],
  ]);
}

function oneOf(variants: readonly Variant[]): string {
  const tags = variants.slice(0, tagsInMessage).map(({ value }) => `"${value}"`);
  return longString(`one of [${tags.join(", ")}${variants.length > tagsInMessage ? ", ..." : ""}]`);
}

function readVariant({ body }: Variant, file: JavaFile): string {
  if (body.kind === "object") return `${file.declared(body)}.readMembers(object, context)`;
  const parser = `${file.support("wholeObject")}(object)`;
  return readNonNull(body, { file, parser, name: "variant" });
}

/** The variant for any other tag, under `keepUnknown`. */
export function printUnknownVariant(union: UnionDeclaration, name: string, file: JavaFile): Code {
  const { tag } = union;
  const string = file.library("String");
  const tagged = file.support("Tagged");
  const rest = createScope([tag.name]).claim("additionalProperties");
  const additional = additionalProperty(rest, file);
  return file.printClass(`public class ${name} extends ${file.declared(union)}`, [
    [`private ${string} ${tag.name};`, additional.state],
    block(`public ${name}()`),
    accessors(file, { name: tag.name, doc: ["The tag."] }, string),
    additional.methods,
    valueMethods(file, name, [tag, { name: rest }]),
    ioMethod(
      file,
      `static ${name} readJson`,
      parameters(file, "in", "context"),
      `return readMembers(new ${tagged}(in, ${literal(tag.key)}), context);`,
    ),
    ioMethod(
      file,
      `static ${name} readMembers`,
      [`${tagged} object`, ...parameters(file, "context")],
      `${name} value = new ${name}();`,
      `value.${tag.name} = object.tag("a string");`,
      eachMember(file, true, false, `value.${rest}.put(key, ${file.support("readAny")}(in));`),
      "return value;",
    ),
    writeJsonMethod(
      file,
      "out.writeStartObject(this);",
      `out.writeFieldName(${literal(tag.key)});`,
      `out.writeString(${file.support("nonNull")}(out, this.${tag.name}));`,
      writeAdditional(rest, [tag.key], file),
      "out.writeEndObject();",
    ),
  ]);
}
