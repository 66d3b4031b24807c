/** Struct tags. */
import { quote } from "@jtdkit/core";
import type { UnionDeclaration, Variant } from "../../model/types.js";
import type { Context } from "./context.js";
import { goMetadata } from "./metadata.js";
import type { Struct, StructField } from "./plan.js";
import { fitsInTag, literal } from "./syntax.js";

/** `textOf` gives the text of each tag in `--go-tags`. One of `extra` replaces one of those. */
export function structTag(
  tags: readonly string[],
  textOf: (tag: string) => string,
  extra: Readonly<Record<string, string>> = {},
): string {
  const texts = new Map([
    ...tags.map((tag) => [tag, textOf(tag)] as const),
    ...Object.entries(extra),
  ]);
  const whole = [...texts].map(([tag, text]) => `${tag}:${literal(text)}`).join(" ");
  return whole.includes("`") ? literal(whole) : `\`${whole}\``;
}

/** Whether a library would read this key back from its tag. */
export function fitsIn(tag: string, key: string): boolean {
  if (tag === "yaml" || tag === "mapstructure") return !/^(-|<<|)$|,/.test(key);
  return fitsInTag(key) && (tag === "json" || !/[ >]/.test(key));
}

export function fieldTag(field: StructField, context: Context): string {
  const { key, source, optional, alwaysSet } = field;
  const extra = goMetadata(source, "goTags") ?? {};
  const omitsEmpty = goMetadata(source, "goOmitEmpty") ?? (optional && !alwaysSet);
  const textOf = (tag: string): string => {
    if (fitsIn(tag, key)) return omitsEmpty ? `${key},omitempty` : key;
    if ((tag !== "json" || context.options.modelsOnly) && !Object.hasOwn(extra, tag)) {
      const message = `A ${tag} tag cannot spell the key ${quote(key)}, so ${tag} leaves it out.`;
      context.report("warning", "key-unsupported", source.pointer, message);
    }
    return "-";
  };
  return structTag(context.tags, textOf, extra);
}

export function additionalTag(tags: readonly string[]): string {
  const texts = new Map([
    ["yaml", ",inline"],
    ["mapstructure", ",remain"],
  ]);
  return structTag(tags, (tag) => texts.get(tag) ?? "-");
}

/**
 * Whether mapstructure can read a union without our hook, by giving every variant its keys.
 * That takes closed variants that agree on the type of any key that they share.
 */
export function isSquashed(
  { variants, unknown }: UnionDeclaration,
  { declared }: Context,
): boolean {
  if (unknown) return false;
  const types = new Map<string, string>();
  return variants.every(({ body }) => {
    if (body.kind === "custom" || body.additional) return false;
    return (declared.get(body.name) as Struct).fields.every(({ key, type }) => {
      const known = types.get(key.toLowerCase()) ?? type.code;
      types.set(key.toLowerCase(), known);
      return known === type.code;
    });
  });
}

/** The key under which the hook hands mapstructure a variant that is not squashed. */
export function variantKey({ name }: Pick<Variant, "name">): string {
  return `variant:${name}`;
}
