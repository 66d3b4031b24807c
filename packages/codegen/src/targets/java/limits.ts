/** The JVM allows 65,535 bytes of code in a method or a string, and as many constants in a class. */
import { failure } from "@jtdkit/core";
import type { Declaration, ObjectDeclaration, UnionDeclaration } from "../../model/types.js";
import { innermostType, textsInJson } from "../../model/walk.js";
import { type Code, spaced } from "../../print/code.js";
import { block } from "./syntax.js";

/** With javac 11, each constant takes 24 bytes of an enum's initializer. */
export const constantsPerEnum = 2700;

// Few enough that HotSpot still compiles the method, which it does up to 8,000 bytes.
const statementsPerMethod = 200;
const longestString = 65_535;
// What is left once a class's fixed members have their share.
const constantsPerClass = 64_000;

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

interface Method {
  readonly name: string;
  readonly parameter: string;
  head(name: string): string;
}

/** A method of one parameter, which calls on numbered ones where it would be too long. */
export function longMethod({ name, parameter, head }: Method, statements: readonly Code[]): Code {
  const parts = chunks(statements, statementsPerMethod);
  if (parts.length <= 1) return block(head(name), statements);
  const calls = parts.map((_, index) => `${name}${index + 1}(${parameter});`);
  return spaced([
    block(head(name), calls),
    ...parts.map((part, index) => block(head(`${name}${index + 1}`), part)),
  ]);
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
    const message = `Expected no more members than a Java class can hold, found ${texts.length}. Use the values form, or set metadata.javaJacksonType.`;
    throw failure("java-class-too-large", message, place);
  }
}

/** A class file's UTF-8 spends two bytes on NUL, and three on each half of a surrogate pair. */
function classFileBytes(text: string): number {
  return text.replace(/[\u0800-\uffff]/g, "123").replace(/\0|[\u0080-\u07ff]/g, "12").length;
}

/** An estimate, from the names, references and signatures that each member adds. */
function constantsOf(declaration: ObjectDeclaration | UnionDeclaration): number {
  if (declaration.kind === "union") return 5 * declaration.variants.length;
  const { fields } = declaration;
  const declared = fields.flatMap(({ type }) => {
    const inner = innermostType(type);
    return inner.kind === "named" ? [inner.declaration] : [];
  });
  const threeState = fields.filter((field) => field.threeState);
  return 7 * fields.length + 5 * threeState.length + 6 * new Set(declared).size;
}
