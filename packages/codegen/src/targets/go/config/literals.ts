/** JSON values as Go expressions. */
import {
  describeValue,
  formatPointer,
  instantOf,
  isJsonObject,
  isTimestamp,
  type JsonObject,
  ownMember,
  writeJson,
} from "@jtdkit/core";
import type { UnionDeclaration } from "../../../model/types.js";
import type { Context } from "../context.js";
import { metadataPointer } from "../metadata.js";
import type { GoDeclaration, Struct, StructField } from "../plan.js";
import { compositeLiteral, type Element, literal } from "../syntax.js";
import { anyType, type GoType, rangeOf, scalarKindOf, variantType, wrapped } from "../types.js";
import { durationConstant } from "./durations.js";

export interface Writing {
  readonly context: Context;
  /** Where the value stands in the schema. */
  readonly pointer: string;
  /** Collects the structs that a default sets to zero, against the defaults of their type. */
  readonly zeroed: Set<string>;
}

function inside(writing: Writing, key: string | number): Writing {
  return { ...writing, pointer: writing.pointer + formatPointer([key]) };
}

/** A field's value may be written in its own default, or in that of its definition. */
function atField(writing: Writing, { key, source }: StructField, value: unknown): Writing {
  const { defaults } = writing.context;
  const origin = defaults.ownersOf(source).find((node) => isSameJson(defaults.of(node), value));
  return origin
    ? { ...writing, pointer: metadataPointer(origin, "default") }
    : inside(writing, key);
}

function isSameJson(left: unknown, right: unknown): boolean {
  return left !== undefined && writeJson(left, true) === writeJson(right, true);
}

function goLiteral(writing: Writing, type: GoType, value: unknown): string {
  const { helpers, declared } = writing.context;
  if (type.kind === "alias") return goLiteral(writing, type.inner, value);
  if (type.kind === "declared") {
    const declaration = declared.get(type.code) as GoDeclaration;
    return (
      constructorCall(writing, declaration, value) ?? declaredLiteral(writing, declaration, value)
    );
  }
  if (type.kind === "custom") return decodedLiteral(writing, type.code, value);
  if (type.kind === "builtin") return scalarLiteral(writing, type, value);
  if (value === null) return "nil";
  if (type.kind === "pointer") {
    const pointee = goLiteral(writing, type.inner, value);
    if (pointee.startsWith(`${type.inner.code}{`)) return `&${pointee}`;
    return `${helpers.use("jtdPointerTo")}[${type.inner.code}](${pointee})`;
  }
  const items = Object.entries(value as object).map(([key, item]): Element => {
    const code = goLiteral(inside(writing, key), type.inner, item);
    // gofmt -s leaves out an item's type.
    const itemType = type.inner.code.replace(/^\*/, "&");
    const short = code.startsWith(`${itemType}{`) ? code.slice(itemType.length) : code;
    return type.kind === "map" ? [textLiteral(writing, key), short] : short;
  });
  return compositeLiteral(type.code, items);
}

function decodedLiteral({ context }: Writing, type: string, value: unknown): string {
  return `${context.helpers.use("jtdCustomDefault")}[${type}](${literal(writeJson(value))})`;
}

function constructorCall(
  { context }: Writing,
  { kind, name, source, recursive }: GoDeclaration,
  value: unknown,
): string | undefined {
  const maker = context.constructors.get(name);
  if (maker === undefined || kind === "enum") return undefined;
  const isSame = isSameJson(context.defaults.startOf(source), value);
  // The constructors of a type that holds itself must not call each other for ever.
  return isSame && !recursive ? `${maker}()` : undefined;
}

export function declaredLiteral(
  writing: Writing,
  declaration: GoDeclaration,
  value: unknown,
): string {
  const { name } = declaration;
  switch (declaration.kind) {
    case "alias":
      return goLiteral(writing, declaration.type, value);
    case "defined": {
      const { type } = declaration;
      const code = goLiteral(writing, type, value);
      return code.startsWith(`${type.code}{`)
        ? name + code.slice(type.code.length)
        : `${name}(${code})`;
    }
    case "enum":
      return declaration.members.find((member) => member.value === value)?.name ?? '""';
    case "object":
      return structLiteral(writing, declaration, value);
    case "union":
      return unionLiteral(writing, declaration, isJsonObject(value) ? value : {});
    case "holder":
      // Only its decoder knows which branch the value takes.
      return decodedLiteral(writing, name, value);
  }
}

function structLiteral(writing: Writing, struct: Struct, json: unknown): string {
  const object = isJsonObject(json) ? json : {};
  const { defaults, constructors, fillsDefaults, helpers } = writing.context;
  const { name, fields, additional, variantOf, source } = struct;
  const elements = fields.flatMap((field): Element[] => {
    const given = ownMember(object, field.key);
    // A struct that is held by value is always there, and so are the defaults of its members.
    const isImplied =
      given === undefined && field.alwaysSet && defaults.of(field.source) === undefined;
    const value = isImplied ? defaults.startOf(field.source) : given;
    if (value === undefined) return [];
    const code = goLiteral(atField(writing, field, value), field.type, value);
    const isZero = /^(0|false|""|nil)$/.test(code);
    const isFlagged = field.flag && (field.flag.marks === "zero" || value === null);
    return [
      ...(isZero ? [] : [[field.name, code] as const]),
      ...(isFlagged ? [[field.flag.name, "true"] as const] : []),
    ];
  });
  const declared = new Set([variantOf?.union.tag.key, ...fields.map(({ key }) => key)]);
  const others = Object.entries(object).filter(([key]) => !declared.has(key));
  if (additional && others.length > 0) {
    const type = wrapped("map", anyType);
    elements.push([additional.name, goLiteral(writing, type, Object.fromEntries(others))]);
  }
  const mayBeZero = elements.every((element) => /^[\p{L}\p{Nd}_]+\{\}$/u.test(element[1] ?? ""));
  if (mayBeZero && fillsDefaults && constructors.has(name) && json !== defaults.startOf(source)) {
    writing.zeroed.add(name);
    elements.push([helpers.named("Overridden"), "true"]);
  }
  return compositeLiteral(name, elements);
}

function unionLiteral(writing: Writing, union: UnionDeclaration, object: JsonObject): string {
  const { [union.tag.key]: tag, ...members } = object;
  const variant = union.variants.find(({ value }) => value === tag);
  if (!variant) return `${union.name}{}`;
  const body = variant.body.kind === "custom" ? object : members;
  return compositeLiteral(union.name, [
    [union.tag.name, variant.constantName ?? ""],
    [variant.name, goLiteral(writing, variantType(variant), body)],
  ]);
}

function scalarLiteral(writing: Writing, type: GoType, value: unknown): string {
  const kind = scalarKindOf(type);
  if (kind === "any") return anyLiteral(writing, value);
  if (value === null) return { string: '""', boolean: "false" }[kind as string] ?? "0";
  let code: string | undefined;
  if (kind === "boolean" && typeof value === "boolean") code = String(value);
  if (kind === "string" && typeof value === "string") code = textLiteral(writing, value);
  if (kind === "duration" && typeof value === "string") code = durationConstant(value);
  if (kind === "timestamp" && isTimestamp(value)) code = timeLiteral(value as string);
  if (kind === "float" && typeof value === "number") {
    code = Number.isFinite(type.code === "float32" ? Math.fround(value) : value)
      ? `${value}`
      : code;
  }
  if (kind === "integer" && /^-?\d+$/.test(String(value))) {
    const [min, max] = rangeOf(type);
    code = BigInt(`${value}`) >= min && BigInt(`${value}`) <= max ? `${value}` : code;
  }
  if (code?.includes("time.") && kind !== "string") writing.context.helpers.import("time");
  const expected = kind === "duration" ? 'a duration such as "1h15m"' : `a value of ${type.code}`;
  return code ?? refuse(writing, expected, value);
}

function anyLiteral(writing: Writing, value: unknown): string {
  if (typeof value === "string") return textLiteral(writing, value);
  if (typeof value === "number") return `float64(${value})`;
  if (value === null || typeof value !== "object") return String(value ?? "nil");
  return goLiteral(writing, wrapped(Array.isArray(value) ? "list" : "map", anyType), value);
}

function textLiteral(writing: Writing, text: string): string {
  return /\p{Cs}/u.test(text)
    ? refuse(writing, "text with no lone surrogate", text)
    : literal(text);
}

function timeLiteral(timestamp: string): string {
  const [, local = "", fraction = "", zone] = /^(.{19})(?:\.(\d+))?(.*)$/.exec(timestamp) ?? [];
  const fields = local.replace(/60$/, "59").split(/\D/).map(Number);
  const nanoseconds = Number(fraction.slice(0, 9).padEnd(9, "0"));
  const offset = (instantOf(`${local}Z`) - instantOf(`${local}${zone}`)) / 1000;
  const location = offset === 0 ? "time.UTC" : `time.FixedZone("", ${offset})`;
  return `time.Date(${[...fields, nanoseconds, location].join(", ")})`;
}

function refuse({ context, pointer }: Writing, expected: string, found: unknown): string {
  const message = `Expected ${expected} as the default in Go, found ${describeValue(found)}. The default is ignored.`;
  context.report("warning", "default-invalid", pointer, message);
  return "nil";
}
