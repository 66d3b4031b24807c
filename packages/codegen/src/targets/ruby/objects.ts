import type { Field, ObjectDeclaration } from "../../model/types.js";
import { declaredKeys } from "../../model/walk.js";
import { type Code, spaced } from "../../print/code.js";
import { decoded, member, writable } from "./conversions.js";
import { presenceMethods } from "./names.js";
import { fromCodec, type Output } from "./output.js";
import { block, comment, listed, literal } from "./syntax.js";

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
    printWriter(object, output),
  ];
}

function printKeys(object: ObjectDeclaration): Code {
  const keys = declaredKeys(object).map(literal);
  return [listed("JSON_KEYS = [", keys, "].freeze"), "private_constant :JSON_KEYS"];
}

function printReader({ fields, additional, variantOf }: ObjectDeclaration, output: Output): Code {
  const { support, strict } = output;
  const closed = strict && !additional ? `.${support.use("allow_only")}(JSON_KEYS)` : "";
  const json = `${fromCodec(output, "read")}(data).${support.use("as_object")}${closed}`;
  const values = fields.map((field) => printArgument(field, output));
  if (additional) values.push(`${additional.name}: json.data.except(*JSON_KEYS)`);
  const tagCheck =
    variantOf &&
    `${member(support, "required", variantOf.union.tag.key)}.${support.use("must_be")}(${literal(variantOf.value)})`;
  return block(
    "def self.from_json_data(data)",
    values.length > 0 || tagCheck ? `json = ${json}` : json,
    tagCheck,
    values.length > 0 ? listed("new(", values, ")") : "new",
  );
}

function printArgument(field: Field, { support }: Output): string {
  const { name, key, type, optional } = field;
  if (field.threeState) {
    const keyword = `json.${support.use("keyword_for")}(${literal(key)}, :${name})`;
    return `**${keyword} { |value| ${decoded(support, type, "value")} }`;
  }
  const json = member(support, optional ? "optional" : "required", key);
  return `${name}: ${decoded(support, type, json, optional)}`;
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
  if (parameters.length === 0 && !variantOf) return undefined;
  return block(
    parameters.length > 0 ? listed("def initialize(", parameters, ")") : "def initialize",
    variantOf && `@${variantOf.union.tag.name} = ${literal(variantOf.value)}`,
    fields.map(({ name, threeState }) =>
      threeState ? `@${name} = ${name} unless ${absent()}.equal?(${name})` : `@${name} = ${name}`,
    ),
    additional && `@${additional.name} = ${additional.name}`,
  );
}

/** A key is absent for as long as its instance variable is not set. */
function printPresence({ name }: Field): Code {
  const { has, clear } = presenceMethods(name);
  return spaced([
    block(`def ${has}`, `instance_variable_defined?(:@${name})`),
    block(`def ${clear}`, `remove_instance_variable(:@${name}) if ${has}`),
  ]);
}

function printWriter({ fields, additional, variantOf }: ObjectDeclaration, output: Output): Code {
  const written = ({ name, type }: Field): string => writable(type, `@${name}`);
  const always = fields
    .filter(({ optional }) => !optional)
    .map((field) => `${literal(field.key)} => ${written(field)}`);
  if (variantOf)
    always.unshift(`${literal(variantOf.union.tag.key)} => ${literal(variantOf.value)}`);
  const additions = fields
    .filter(({ optional }) => optional)
    .map((field) => {
      const { name, key, threeState } = field;
      const condition = threeState ? `if ${presenceMethods(name).has}` : `unless @${name}.nil?`;
      return `data[${literal(key)}] = ${written(field)} ${condition}`;
    });
  if (additional) additions.push(`data.update(@${additional.name}.except(*JSON_KEYS))`);
  const write = fromCodec(output, "write");
  return block(
    "def to_json_data",
    additions.length === 0
      ? listed(`${write}({`, always, "})")
      : [listed("data = {", always, "}"), additions, `${write}(data)`],
  );
}
