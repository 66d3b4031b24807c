import type { Field, ObjectDeclaration } from "../../model/types.js";
import { declaredKeys } from "../../model/walk.js";
import { type Code, spaced } from "../../print/code.js";
import type { SupportSelection } from "../../print/support.js";
import { encoded, printCheck, withDecoder } from "./conversions.js";
import { hidesToH, presenceMethods } from "./names.js";
import { fromCodec, type Output } from "./output.js";
import { block, comment, jsonLiteral, listed, literal } from "./syntax.js";

export function objectMembers(object: ObjectDeclaration, output: Output): Code[] {
  const { fields, additional } = object;
  return [
    (additional || output.strict) && printKeys(object),
    [
      fields.map((field) => [comment(field), `attr_accessor :${field.name}`]),
      additional && `attr_accessor :${additional.name}`,
    ],
    printReader(object, output),
    printInitializer(object, output),
    spaced(fields.filter(({ threeState }) => threeState).map(printPresence)),
    printToH(object),
    printWriter(object, output),
  ];
}

function printKeys(object: ObjectDeclaration): Code {
  const keys = declaredKeys(object).map(literal);
  return [listed("JSON_KEYS = [", keys, "].freeze"), "private_constant :JSON_KEYS"];
}

function printReader(object: ObjectDeclaration, output: Output): Code {
  const { fields, additional, variantOf, checks = [] } = object;
  const { support, strict } = output;
  // Setters are faster than keywords, which `new` would first gather in a hash.
  const assignments = fields.map((field) => printAssignment(field, support));
  if (additional) assignments.push(`result.${additional.name} = data.except(*JSON_KEYS)`);
  return block(
    "def self.from_json_data(data)",
    `${support.use("as_object")}(data)`,
    strict && !additional && `${support.use("allow_only")}(data, JSON_KEYS)`,
    variantOf &&
      `${support.use("expect_tag")}(data, ${literal(variantOf.union.tag.key)}, ${literal(variantOf.value)})`,
    checks.map((check) => printCheck(support, check, "data")),
    assignments.length > 0 ? ["result = new", assignments, "result"] : "new",
  );
}

function printAssignment(field: Field, support: SupportSelection): string {
  const { name, key, type } = field;
  const call = (helper: string, ...rest: string[]): string =>
    `${support.use(helper)}(${["data", literal(key), ...rest].join(", ")})`;
  const assign = (value: string): string => `result.${name} = ${value}`;
  if (field.default)
    return assign(
      withDecoder(support, call("with_default", jsonLiteral(field.default.json)), type),
    );
  if (field.threeState)
    return `${assign(withDecoder(support, call("optional"), type))} if data.key?(${literal(key)})`;
  if (field.optional || field.mayBeMissing)
    return assign(withDecoder(support, call("optional"), type));
  const isPlainString = type.kind === "string" && !type.acceptsNull && !type.checks;
  return assign(
    isPlainString ? call("required_string") : withDecoder(support, call("required"), type),
  );
}

/** No keyword is required, so that a value can also be made empty and then filled in. */
function printInitializer(
  { fields, additional, variantOf }: ObjectDeclaration,
  output: Output,
): Code {
  const absent = (): string => fromCodec(output, "ABSENT");
  const parameters = fields.map(
    ({ name, threeState }) => `${name}: ${threeState ? absent() : "nil"}`,
  );
  if (additional) parameters.push(`${additional.name}: {}`);
  // The tag is a keyword only so that `new(**variant.to_h)` works.
  const tag = variantOf?.union.tag.name;
  if (variantOf) parameters.unshift(`${tag}: ${literal(variantOf.value)}`);
  if (parameters.length === 0) return undefined;
  return block(
    listed("def initialize(", parameters, ")"),
    variantOf && `@${tag} = ${tag}`,
    fields.map(({ name, threeState }) =>
      threeState ? `@${name} = ${name} unless ${absent()} == ${name}` : `@${name} = ${name}`,
    ),
    additional && `@${additional.name} = ${additional.name}`,
  );
}

/** A key is absent for as long as its instance variable is not set. */
function printPresence({ name }: Field): Code {
  const { has, clear } = presenceMethods(name);
  return spaced([
    block(`def ${has}`, `defined?(@${name}) ? true : false`),
    block(`def ${clear}`, `remove_instance_variable(:@${name}) if ${has}`),
  ]);
}

function printToH(object: ObjectDeclaration): Code {
  const { fields, additional, variantOf } = object;
  if (hidesToH(object)) return block("def pretty_print(printer)", "printer.pp_object(self)");
  const always = [variantOf?.union.tag, ...fields.filter((each) => !each.threeState), additional];
  return printHashMethod(
    "to_h",
    always.flatMap((each) => (each ? `${each.name}: @${each.name}` : [])),
    fields
      .filter(({ threeState }) => threeState)
      .map(({ name }) => `data[:${name}] = @${name} if ${presenceMethods(name).has}`),
  );
}

function printWriter({ fields, additional, variantOf }: ObjectDeclaration, output: Output): Code {
  const written = ({ name, type }: Field): string => encoded(output, type, `@${name}`);
  const mayBeLeftOut = ({ optional, mayBeMissing, type }: Field): boolean =>
    optional || (mayBeMissing === true && !type.acceptsNull);
  const always = fields
    .filter((field) => !mayBeLeftOut(field))
    .map((field) => `${literal(field.key)} => ${written(field)}`);
  if (variantOf)
    always.unshift(`${literal(variantOf.union.tag.key)} => ${literal(variantOf.value)}`);
  const additions = fields.filter(mayBeLeftOut).map((field) => {
    const { name, key, threeState } = field;
    const condition = threeState ? `if ${presenceMethods(name).has}` : `unless @${name}.nil?`;
    return `data[${literal(key)}] = ${written(field)} ${condition}`;
  });
  if (additional) {
    const others = `${fromCodec(output, "write")}(@${additional.name}.except(*JSON_KEYS))`;
    additions.push(`data.update(${others}) unless @${additional.name}.empty?`);
  }
  return printHashMethod("to_json_data", always, additions);
}

/** A method that returns a hash of `entries`, after any `additions` to it as `data`. */
function printHashMethod(name: string, entries: string[], additions: string[]): Code {
  return block(
    `def ${name}`,
    additions.length === 0
      ? listed("{", entries, "}")
      : [listed("data = {", entries, "}"), additions, "data"],
  );
}
