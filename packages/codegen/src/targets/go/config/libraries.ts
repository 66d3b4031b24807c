/**
 * yaml.v3 and mapstructure decode by tags, and so keep their own options and error messages.
 * `jtdPrepare` runs before either does, and sees to what a tag cannot say.
 */
import { resolveRefs } from "@jtdkit/core";
import type { UnionDeclaration } from "../../../model/types.js";
import { type Code, spaced } from "../../../print/code.js";
import type { Context } from "../context.js";
import { goMetadata } from "../metadata.js";
import type { GoDeclaration, Struct, StructField } from "../plan.js";
import { hasLibraryTags } from "../setting.js";
import { block, docComment, literal, switchOn, variadicCall } from "../syntax.js";
import { fitsIn, isSquashed, variantKey } from "../tags.js";
import { startFromDefaults } from "./constructors.js";

export function printLibraryMethods(declaration: GoDeclaration, context: Context): Code {
  if (!hasLibraryTags(context)) return undefined;
  if (declaration.kind === "holder") return printHolderMethods(declaration.name, context);
  if (declaration.kind !== "object" && declaration.kind !== "union") return undefined;
  const { helpers, tags } = context;
  const { name } = declaration;
  const isUnion = declaration.kind === "union";
  // A tag can neither write null for nil, nor leave out a missing key.
  const needsWriter =
    isUnion ||
    declaration.fields.some(
      ({ flag, optional, omits }) => flag?.marks === "null" || (!optional && omits === "zero"),
    );
  const hasYaml = tags.includes("yaml");
  return spaced([
    hasYaml && needsWriter && printMarshalYaml(name, context),
    hasYaml && [
      "// UnmarshalYAML decodes over the values that v holds.",
      block(
        `func (v *${name}) UnmarshalYAML(unmarshal func(any) error) error`,
        yamlBody(declaration, context),
      ),
    ],
    block(
      `func (v *${name}) ${helpers.named("Prepare")}(k *${helpers.use("jtdKeys")})`,
      isUnion ? prepareUnion(declaration, context) : prepareStruct(declaration, context),
    ),
  ]);
}

function printMarshalYaml(name: string, { helpers }: Context): Code {
  return [
    "// MarshalYAML writes what MarshalJSON does.",
    block(
      `func (v ${name}) MarshalYAML() (any, error)`,
      `return ${helpers.use("jtdMarshalYAML")}(v)`,
    ),
  ];
}

/** No tag can say which branch of an untagged union a value takes, so it goes through JSON. */
function printHolderMethods(name: string, context: Context): Code {
  const { helpers, tags } = context;
  const set = helpers.named("Set");
  const hasYaml = tags.includes("yaml");
  return spaced([
    hasYaml && printMarshalYaml(name, context),
    hasYaml && [
      "// UnmarshalYAML reads what UnmarshalJSON does.",
      block(
        `func (v *${name}) UnmarshalYAML(unmarshal func(any) error) error`,
        "var value any",
        block("if err := unmarshal(&value); err != nil", "return err"),
        `return v.${set}(value)`,
      ),
    ],
    block(
      `func (v *${name}) ${set}(value any) error`,
      `return ${helpers.use("jtdSetThroughJSON")}(v, value)`,
    ),
  ]);
}

function yamlBody(declaration: Struct | UnionDeclaration, { helpers }: Context): Code {
  const call = (target: string): string =>
    `${helpers.use("jtdUnmarshalYAML")}(unmarshal, v, ${target})`;
  if (declaration.kind === "union") return `return ${call("new(struct{})")}`;
  const { name, variantOf, additional } = declaration;
  const plain = `type fields ${name}`;
  const tag = variantOf?.union.tag.key;
  if (tag !== undefined && additional) {
    const drop = `delete(v.${additional.name}, ${literal(tag)})`;
    return [plain, `err := ${call("(*fields)(v)")}`, drop, "return err"];
  }
  if (tag === undefined || !fitsIn("yaml", tag)) return [plain, `return ${call("(*fields)(v)")}`];
  // KnownFields would refuse the union's tag if no field took it.
  const tagField = `Tag  string  ${literal(`yaml:${literal(tag)}`)}`;
  return [
    plain,
    block("type variant struct", tagField, 'Rest *fields `yaml:",inline"`'),
    `return ${call("&variant{Rest: (*fields)(v)}")}`,
  ];
}

function prepareStruct({ name, fields }: Struct, context: Context): Code {
  const prepared = fields.filter((field) => hasItsOwnKey(field, context));
  const required = prepared.filter(
    ({ optional, mayBeMissing, source }) =>
      !optional && !mayBeMissing && !context.defaults.isComplete(source),
  );
  const maker = context.constructors.get(name);
  return [
    startFromDefaults(name, "v", context),
    required.length > 0 && `start := ${maker ? `${maker}()` : `${name}{}`}`,
    required.map(
      (field) => `k.require(${literal(field.key)}, v.${field.name}, start.${field.name})`,
    ),
    prepared.map((field) => prepareField(field, context)),
  ];
}

/** Under a tag of the user's, such as `,squash`, the field may stand for any keys. */
function hasItsOwnKey({ key, source }: StructField, { tags }: Context): boolean {
  const extra = goMetadata(source, "goTags") ?? {};
  return ["yaml", "mapstructure"]
    .filter((tag) => tags.includes(tag))
    .every((tag) => fitsIn(tag, key) && (extra[tag] ?? key).split(",")[0] === key);
}

function prepareField({ name, key, source, flag }: StructField, { schema }: Context): Code {
  const { node, nullable } = resolveRefs(schema, source);
  const method = nullable || node.form === "empty" ? "nullable" : "notNull";
  const state = flag?.marks === "null" ? `k.isNull(${literal(key)})` : "true";
  return [
    `k.${method}(${literal(key)}, &v.${name})`,
    flag && block(`if k.has(${literal(key)})`, `v.${flag.name} = ${state}`),
  ];
}

function prepareUnion(union: UnionDeclaration, context: Context): Code {
  const { name, tag, variants, unknown } = union;
  const tags = variants.map(({ constantName = "" }) => constantName);
  const squashed = isSquashed(union, context);
  const cases = variants.map((variant) => {
    const key = squashed ? "" : variantKey(variant);
    return [
      variant.constantName,
      `k.variant, k.variantKey = &v.${variant.name}, ${literal(key)}`,
    ] as const;
  });
  const fixed = `${literal(tag.key)}, v.${tag.name}`;
  const keepWhole =
    unknown && `k.variant, k.variantKey = &v.${unknown.name}, ${literal(variantKey(unknown))}`;
  return [
    `tag := ${unknown ? `k.anyTag(${fixed})` : variadicCall("k.tag", fixed, tags)}`,
    block(`if tag != v.${tag.name}`, `*v = ${name}{${tag.name}: tag}`),
    switchOn("tag", cases, keepWhole),
  ];
}

export function printDecodeHook({ tags, scope, helpers }: Context): Code {
  if (!tags.includes("mapstructure")) return undefined;
  const name = scope.claim(`${helpers.owner}DecodeHook`);
  helpers.import("reflect");
  const doc = `${name} is the DecodeHook for a mapstructure.DecoderConfig. It reads durations, timestamps, unions and null, fills in defaults, and refuses a missing key or a number that does not fit.`;
  return [
    docComment({ doc: [doc] }),
    block(
      `func ${name}(from, to reflect.Value) (any, error)`,
      `return ${helpers.use("jtdMapstructureHook")}(from, to)`,
    ),
  ];
}
