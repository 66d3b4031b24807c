/** The code that turns JSON data into dataclasses. */
import type {
  Branch,
  Field,
  ObjectDeclaration,
  TypeUse,
  UntaggedUnion,
} from "../../../model/types.js";
import type { Code } from "../../../print/code.js";
import { type Condition, conditionsOf, keyCountConditions, printConditions } from "../checks.js";
import type { Context } from "../classes.js";
import { block, bracketed, jsonLiteral, literal } from "../syntax.js";
import { branchType, isBareUnion } from "../untagged.js";
import { fixedTagOf } from "../variants.js";

/** The body of an object's `from_json_data`. */
export function decodeObject(object: ObjectDeclaration, context: Context): Code {
  const { fields, additional } = object;
  const { helper } = context.module;
  const defaults = fields.map(
    (field) =>
      field.default &&
      `fields.setdefault(${literal(field.key)}, ${jsonLiteral(field.default.value)})`,
  );
  const nulls = fields
    .filter(({ threeState }) => threeState)
    .map(({ name, key }) => `${literal(name)}: ${literal(key)}`);
  const values = [
    readTag(object, context),
    ...fields.map((field) => readField(field, context)),
    additional && "fields",
    nulls.length > 0 && "nulls",
  ].filter((value) => typeof value === "string");

  const copy = `${checked(helper("_fields"), keyCountConditions(object.checks), context)}(data)`;
  const isStrict = context.strict && !additional;
  if (values.length === 0 && !isStrict) return [copy, "return cls()"];
  return [
    `fields = ${copy}`,
    defaults,
    nulls.length > 0 && bracketed(`nulls = ${helper("_nulls")}(fields, {`, nulls, "})"),
    isStrict
      ? [
          bracketed("value = cls(", values, ")"),
          `${helper("_refuse_unread")}(fields)`,
          "return value",
        ]
      : bracketed("return cls(", values, ")"),
  ];
}

function readTag(object: ObjectDeclaration, { module: { helper } }: Context): string | undefined {
  if (!object.variantOf) return undefined;
  const [key, tag] = [literal(object.variantOf.union.tag.key), fixedTagOf(object)];
  return tag === undefined
    ? `${helper("_required")}(fields, ${key}, ${helper("_string")})`
    : `${helper("_tag")}(fields, ${key}, ${literal(tag)})`;
}

function readField(field: Field, context: Context): string {
  const { key, type, optional, threeState, mayBeMissing } = field;
  const { helper } = context.module;
  const isRequired = !optional && !mayBeMissing;
  if (isRequired && type.nullable)
    return `${helper("_required_or_null")}(fields, ${literal(key)}, ${decoder({ ...type, nullable: false }, context)})`;
  if (isRequired && type.kind === "string" && !type.checks)
    return `${helper("_required_string")}(fields, ${literal(key)})`;
  const read = optional ? "_optional" : mayBeMissing ? "_may_be_missing" : "_required";
  // An optional null is None, even where a wrapper could hold it.
  const held = threeState && type.kind === "named" ? { ...type, nullable: true } : type;
  return `${helper(read)}(fields, ${literal(key)}, ${decoder(held, context)})`;
}

/** A function from JSON data to `result`, the annotation of the untagged union `name`. */
export function printUntaggedDecoder(
  name: string,
  result: string,
  { choices, expected }: UntaggedUnion,
  context: Context,
): Code {
  const { helper } = context.module;
  const decode = ({ type }: Branch): string => decoder(branchType(type), context);
  const cases = choices.map(({ kind, candidates }, index) => {
    const rivals = candidates.map((branch) => `${branch.rule}: ${decode(branch)}`);
    return block(
      `${index === 0 ? "if" : "elif"} kind == "${kind}":`,
      candidates.length === 1
        ? candidates.map((branch) => `value = ${decode(branch)}(data)`)
        : bracketed(`value = ${helper("_as_nearest")}(data, {`, rivals, "})"),
    );
  });
  return block(
    `def ${untaggedDecoderName(name, context)}(data: object) -> ${result}:`,
    `value: ${result}`,
    `kind = ${helper("_kind")}(data)`,
    cases,
    block("else:", `raise ${helper("_mismatch")}(${literal(expected)}, data)`),
    "return value",
  );
}

/** The name of the function that decodes an untagged union. */
export function untaggedDecoderName(typeName: string, { module }: Context): string {
  return module.privateName(`decode_${typeName}`);
}

/** A Python function from JSON data to a value of the type. */
export function decoder(type: TypeUse, context: Context): string {
  const { helper } = context.module;
  const decode = checked(uncheckedDecoder(type, context), conditionsOf(type, helper), context);
  return type.nullable ? `${helper("_nullable")}(${decode})` : decode;
}

function checked(decode: string, conditions: readonly Condition[], { module }: Context): string {
  if (conditions.length === 0) return decode;
  return `${module.helper("_checked")}(${decode}, ${printConditions(conditions)})`;
}

function uncheckedDecoder(type: TypeUse, context: Context): string {
  const { helper } = context.module;
  switch (type.kind) {
    case "any":
      return helper("_anything");
    case "boolean":
    case "string":
      return helper(`_${type.kind}`);
    case "float":
      return helper("_number");
    case "integer": {
      const decode = helper(`_${type.type}`);
      return type.quoted ? `${helper("_quoted")}(${decode})` : decode;
    }
    case "timestamp":
      return helper(context.timestamp === "str" ? "_timestamp_text" : "_timestamp");
    case "list":
      return `${helper("_list_of")}(${decoder(type.item, context)})`;
    case "map":
      return `${helper("_dict_of")}(${decoder(type.item, context)})`;
    case "named": {
      const { name } = type.declaration;
      return isBareUnion(type.declaration, context)
        ? untaggedDecoderName(name, context)
        : `${name}.from_json_data`;
    }
    case "custom":
      return `${helper("_custom")}(${type.code})`;
  }
}
