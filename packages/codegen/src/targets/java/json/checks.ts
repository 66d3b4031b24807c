/** The statements that enforce `x:checks`. */
import type { PrimitiveType, ValueCheck } from "../../../model/types.js";
import type { Code } from "../../../print/code.js";
import type { JavaFile } from "../java-file.js";
import { integerLiteral, longString, numberLiteral, upperSnake } from "../syntax.js";

/** For a variable `value` that has just been read from the parser `in`. */
export function scalarChecks(type: PrimitiveType, file: JavaFile, name: string): Code {
  return type.checks?.map((check) => {
    const test = scalarTest(check, type, file, name);
    return test && `${file.support("expect")}(in, ${test}, ${longString(check.expected)});`;
  });
}

export function sizeChecks(checks: readonly ValueCheck[], size: string, file: JavaFile): Code {
  return checks.map((check) => {
    if (check.kind !== "size") return false;
    const test = `${size} ${check.operator} ${numberLiteral(check.bound)}`;
    return `${file.support("expectSize")}(${size}, ${test}, ${longString(check.expected)});`;
  });
}

export function uniqueChecks(checks: readonly ValueCheck[], node: string, file: JavaFile): Code {
  return checks.map(
    ({ kind, expected }) =>
      kind === "unique" && `${file.support("expectUnique")}(${node}, ${longString(expected)});`,
  );
}

function scalarTest(
  check: ValueCheck,
  type: PrimitiveType,
  file: JavaFile,
  name: string,
): string | undefined {
  const text = type.kind === "string" ? "value" : "in.getText()";
  const isRounded = type.kind === "float" && type.type === "float32";
  const number = isRounded ? `${file.support("readNumber")}(in)` : "value";
  const isBig = (operand: number | bigint): boolean =>
    (type.kind === "integer" && type.type === "uint64") ||
    (typeof operand === "bigint" && BigInt.asIntN(64, operand) !== operand);
  switch (check.kind) {
    case "number":
      return isBig(check.bound)
        ? `${file.support("compareWide")}(${number}, "${check.bound}") ${check.operator} 0`
        : `${number} ${check.operator} ${numberLiteral(check.bound)}`;
    case "multiple":
      return isBig(check.step)
        ? `${file.support("isMultiple")}(${number}, "${check.step}")`
        : `${number} % ${integerLiteral(check.step)} == 0`;
    case "instant":
      return `value.toInstant().toEpochMilli() ${check.operator} ${numberLiteral(check.bound)}`;
    case "length":
      return `${text}.length() ${check.operator} ${numberLiteral(check.bound)}`;
    case "pattern": {
      const pattern = file.constant(
        `${upperSnake(name)}_PATTERN`,
        `${file.library("Predicate")}<${file.library("String")}>`,
        `${file.support("compilePattern")}(${longString(check.source)})`,
      );
      return `${pattern}.test(${text})`;
    }
    default:
      return undefined;
  }
}
