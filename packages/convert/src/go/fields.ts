import { quote } from "@jtdkit/core";
import { type GoTag, type TagConventions, tags } from "./codecs.js";
import { type GoImport, reportGoLoss } from "./importing.js";
import type { SourceField, StructType, TypeExpression } from "./source/declarations.js";
import { identify, isExported, underlying, withoutPointer } from "./types.js";

/** A struct field that becomes a property, with its key. */
export interface KeyedField {
  readonly key: string;
  readonly field: SourceField;
  readonly options: readonly string[];
  readonly isTagged: boolean;
  /** The field indexes that lead to it through embedded structs. */
  readonly path: readonly number[];
  /** It is inside an embedded pointer, so the key is absent when that is nil. */
  readonly isBehindPointer: boolean;
}

export interface FlattenedStruct {
  readonly members: readonly KeyedField[];
  /** Flattened fields whose keys are not known: maps, and structs of other packages. */
  readonly rest: readonly SourceField[];
}

interface Level extends Pick<KeyedField, "path" | "isBehindPointer"> {
  readonly struct: StructType;
  /** A struct that is embedded twice at one depth is in conflict with itself. */
  isRepeated?: boolean;
}

/** The keys of a struct, including those of the structs that it embeds or inlines. */
export function flattenStruct(importing: GoImport, struct: StructType): FlattenedStruct {
  const candidates: KeyedField[] = [];
  const rest: SourceField[] = [];
  const levels = new Map<string, Level>([["", { struct, path: [], isBehindPointer: false }]]);
  for (const level of levels.values()) {
    for (const [index, field] of level.struct.fields.entries()) {
      const { name, options } = readTag(importing, field);
      const target = underlying(importing.source, withoutPointer(field.type));
      const role = roleOf(importing.codec, field, target, name, options);
      const path = [...level.path, index];
      if (role === "key") {
        const key = name || importing.codec.keyOf(field.name);
        const { isBehindPointer } = level;
        const member = { key, field, options, isTagged: name !== "", path, isBehindPointer };
        candidates.push(...(level.isRepeated ? [member, member] : [member]));
      } else if (role === "flattened" && target.is === "struct") {
        const id = identify(withoutPointer(field.type));
        const earlier = levels.get(id);
        const isBehindPointer = level.isBehindPointer || field.type.is === "pointer";
        if (!earlier) levels.set(id, { struct: target, path, isBehindPointer });
        else if (earlier.path.length === path.length) earlier.isRepeated = true;
      } else if (role === "flattened") rest.push(field);
    }
  }
  return { members: dominant(importing, candidates).sort(inFieldOrder), rest };
}

/** What encoding/json allows in a tag's name. With anything else, it goes by the field's name. */
const jsonName = /^[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]*$/u;

function readTag(importing: GoImport, field: SourceField): { name: string; options: string[] } {
  const { tag } = importing.codec;
  const [name = "", ...options] = (field.tag.values.get(tag) ?? "").split(",");
  const isValid = tag !== "json" || jsonName.test(name);
  if (field.tag.unread || !isValid) {
    const message = `Left out, as Go does: ${quote(isValid ? field.tag.unread : name)} is malformed in a struct tag.`;
    reportGoLoss(importing, field.at, "tag-invalid", message);
  }
  const other = tags.find((one) => ![undefined, "", name].includes(nameUnder(field, one)));
  if (other && !importing.isTagChosen) {
    const message = `Left out: the ${other} tag of ${quote(field.name)}, since ${tag} tags are being read. Pass --tag to choose.`;
    reportGoLoss(importing, field.at, "tag-ignored", message);
  }
  return { name: isValid ? name : "", options };
}

function nameUnder({ tag }: SourceField, key: GoTag): string | undefined {
  return tag.values.get(key)?.split(",")[0];
}

function roleOf(
  { tag, flattens, collects }: TagConventions,
  field: SourceField,
  target: TypeExpression,
  name: string,
  options: readonly string[],
): "key" | "flattened" | "none" {
  // Only encoding/json lets `-,` name the key "-".
  if (name === "-" && (options.length === 0 || tag === "mapstructure")) return "none";
  const mayBeStruct = target.is === "struct" || (target.is === "named" && isUnknown(target));
  const promotes = field.isEmbedded && mayBeStruct;
  if (!isExported(field.name) && !promotes) return "none";
  const isFlattened = flattens
    ? options.some((option) => option === flattens || option === collects)
    : promotes && name === "";
  return isFlattened ? "flattened" : "key";
}

/** Predeclared names start in lower case, and those of other packages cannot. */
function isUnknown({ name }: { name: string }): boolean {
  return !/^(bool|string|byte|rune|error|any|u?int(\d*|ptr)|(float|complex)\d+)$/.test(name);
}

/** Of fields with one key the shallowest counts, and among those the only tagged one. */
function dominant(importing: GoImport, candidates: readonly KeyedField[]): KeyedField[] {
  const rank = ({ path, isTagged }: KeyedField): number => path.length * 2 - Number(isTagged);
  const winners = new Map<string, KeyedField>();
  const tied = new Set<string>();
  for (const member of candidates.toSorted((one, other) => rank(one) - rank(other))) {
    const winner = winners.get(member.key);
    if (!winner) winners.set(member.key, member);
    else if (rank(winner) === rank(member)) {
      const isDropped = importing.codec.tag === "json";
      if (isDropped) tied.add(member.key);
      const outcome = isDropped ? "encoding/json writes neither" : "the first one counts";
      const message = `Left out: two fields have the key ${quote(member.key)}, and ${outcome}.`;
      reportGoLoss(importing, member.field.at, "key-conflict", message);
    }
  }
  return [...winners.values()].filter(({ key }) => !tied.has(key));
}

function inFieldOrder({ path: one }: KeyedField, { path: other }: KeyedField): number {
  const level = one.findIndex((index, depth) => index !== other[depth]);
  return Number(one[level]) - Number(other[level]);
}
