/** What `Validate` and the decoders share of the `x:checks`. */
import type { CheckOperator } from "@jtdkit/core";
import type { Context } from "./context.js";
import { literal } from "./syntax.js";
import { type GoType, rangeOf } from "./types.js";

/** `%` tests for a multiple. A constant beyond the range of the value's type would not compile. */
export function integerCondition(
  type: GoType,
  value: string,
  operator: CheckOperator | "%",
  operand: number | bigint | string,
): string {
  const [min, max] = rangeOf(type);
  const sized = /\d$/.test(type.code) ? value : `${type.code}64(${value})`;
  const isWhole = typeof operand === "bigint" || Number.isInteger(operand);
  const fits = (constant: bigint): boolean => constant >= min && constant <= max;
  if (operator === "%") {
    const step = [BigInt(operand), -BigInt(operand)].find(fits);
    return step === undefined ? `${sized} == 0` : `${sized}%${step} == 0`;
  }
  if (isWhole && fits(BigInt(operand))) return `${sized} ${operator} ${BigInt(operand)}`;
  return `float64(${value}) ${operator} ${operand}`;
}

/** The variable, a `func(string) error`, that holds a compiled pattern. `shown` is for its errors. */
export function patternVariable(shown: string, source: string, context: Context): string {
  const { patterns, helpers } = context;
  const compiled = `${helpers.use("jtdCompile")}(${literal(shown)}, ${literal(source)})`;
  const variable = patterns.get(compiled) ?? helpers.named(`Pattern${patterns.size + 1}`);
  patterns.set(compiled, variable);
  return variable;
}
