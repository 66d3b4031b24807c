/** The JVM allows 65,535 bytes of code in a method or a string, and as many constants in a class. */
import { failure } from "@jtdkit/core";
import type {
  Declaration,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
} from "../../model/types.js";
import { innermostType, textsInJson } from "../../model/walk.js";
import { type Code, indent } from "../../print/code.js";
import { block, literal } from "./syntax.js";

/** With javac 11, each constant takes 24 bytes of an enum's initializer. */
export const constantsPerEnum = 2700;

/** Few enough that HotSpot still compiles the method, which it does up to 8,000 bytes. */
export const membersPerMethod = 120;
/** Each costs four constants, and 13 bytes of the initializer. */
export const encodedKeysPerClass = 500;
const longestString = 65_535;
// What is left once a class's fixed members have their share.
const constantsPerClass = 62_000;

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** The statements themselves, or calls of private methods that each hold some of them. */
export function splitStatements(
  statements: readonly Code[],
  addMethod: (part: readonly Code[]) => string,
): Code {
  const parts = chunks(statements, membersPerMethod);
  return parts.length <= 1 ? statements : parts.map(addMethod);
}

/** One `case` of a switch on a string. */
export interface SwitchCase {
  readonly text: string;
  readonly body: Code;
}

/**
 * A switch whose `default` hands the cases that do not fit to further methods. `addMethod` declares
 * one with the given body, and returns the statement that calls it.
 */
export function longSwitch(
  subject: string,
  cases: readonly SwitchCase[],
  otherwise: Code,
  addMethod: (body: () => Code) => string,
): Code {
  if (cases.length === 0) return otherwise;
  const rest = cases.slice(membersPerMethod);
  return block(
    `switch (${subject})`,
    cases
      .slice(0, membersPerMethod)
      .map(({ text, body }) => [`case ${literal(text)}:`, indent(body)]),
    "default:",
    indent(
      rest.length > 0
        ? addMethod(() => longSwitch(subject, rest, otherwise, addMethod))
        : otherwise,
    ),
  );
}

/** Refuses what no Java class can hold. */
export function checkLimits(declaration: Declaration): void {
  if (declaration.kind === "alias") return;
  const place = { pointer: declaration.source.pointer };
  const texts = textsInJson(declaration);
  const bytes = texts.map(classFileBytes).find((length) => length > longestString);
  if (bytes !== undefined) {
    const message = `Expected a key or value of at most 65,535 bytes for Java, found ${bytes}.`;
    throw failure("java-text-too-long", message, place);
  }
  if (declaration.kind !== "enum" && constantsOf(declaration) > constantsPerClass) {
    const message = `Expected no more fields than a Java class can hold, found ${texts.length}. Use the values form, or set metadata.javaJacksonType.`;
    throw failure("java-class-too-large", message, place);
  }
}

/** A class file's UTF-8 spends two bytes on NUL, and three on each half of a surrogate pair. */
function classFileBytes(text: string): number {
  return text.replace(/[\u0800-\uffff]/g, "123").replace(/\0|[\u0080-\u07ff]/g, "12").length;
}

/** An estimate, from the names, references and signatures that each member adds. */
function constantsOf(declaration: ObjectDeclaration | UnionDeclaration): number {
  if (declaration.kind === "union") return 6 * declaration.variants.length;
  const { fields } = declaration;
  const declared = fields.flatMap(({ type }) => {
    const inner = innermostType(type);
    return inner.kind === "named" ? [inner.declaration] : [];
  });
  const threeState = fields.filter((field) => field.threeState);
  const own = fields.reduce(
    (sum, field) => sum + 7 + (field.default ? 2 : 0) + constantsFor(field.type),
    0,
  );
  // An open object lists its keys in one method, at 8 bytes each.
  const keyList = declaration.additional ? 8 * fields.length : 0;
  return Math.max(keyList, own + 5 * threeState.length + 8 * new Set(declared).size);
}

/** What the lambdas of a type's containers and the methods for its checks add. */
function constantsFor(type: TypeUse): number {
  const checks = type.checks ? 4 + 7 * type.checks.length : 0;
  return checks + (type.kind === "list" || type.kind === "map" ? 20 + constantsFor(type.item) : 0);
}
