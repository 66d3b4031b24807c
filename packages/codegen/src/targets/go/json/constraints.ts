/** The `x:checks` that decoders make, each set as one function. */
import type { ValueCheck } from "../../../model/types.js";
import { type Code, render, spaced } from "../../../print/code.js";
import { integerCondition, patternVariable } from "../conditions.js";
import type { Context } from "../context.js";
import { block, literal } from "../syntax.js";
import { type GoType, scalarKindOf } from "../types.js";

/** The name of a `func(value jtdValue, v T) error`, which types with the same checks share. */
export function constraintsOf(
  type: GoType,
  checks: readonly ValueCheck[],
  context: Context,
): string {
  const { helpers, constraints } = context;
  const signature = `(value ${helpers.use("jtdValue")}, v ${type.code}) error`;
  const statements = checks.map((check) => statementOf(check, type, context));
  const code = render(block(signature, statements, "return nil"), "\t").trimEnd();
  const name = constraints.get(code) ?? helpers.named(`Constraints${constraints.size + 1}`);
  constraints.set(code, name);
  return name;
}

/** Call it once every decoder and `Validate` is printed. */
export function printConstraints({ constraints, patterns }: Context): Code {
  return spaced([
    ...[...constraints].map(([code, name]) => `func ${name}${code}`),
    [...patterns].map(([compiled, name]) => `var ${name} = ${compiled}`),
  ]);
}

const opposites: Readonly<Record<string, string>> = {
  ">=": "<",
  ">": "<=",
  "<=": ">",
  "<": ">=",
  "==": "!=",
};

/** For one comparison of numbers, neither of which is NaN. */
function negated(comparison: string): string {
  return comparison.replace(/[<>=]=?/, (operator) => opposites[operator] as string);
}

function statementOf(check: ValueCheck, type: GoType, context: Context): Code {
  const { helpers } = context;
  const expected = literal(check.expected);
  const text = type.code === "string" ? "v" : "string(value.text())";
  const passOn = (call: string): Code => block(`if err := ${call}; err != nil`, "return err");
  const require = (condition: string): Code =>
    block(`if ${negated(condition)}`, `return ${helpers.use("jtdExpected")}(${expected}, value)`);
  switch (check.kind) {
    case "pattern": {
      const shown = check.expected.replace(/^pattern /, "");
      return passOn(`${patternVariable(shown, check.source, context)}(${text})`);
    }
    case "unique":
      return passOn(`${helpers.use("jtdUnique")}(value)`);
    case "length":
    case "size": {
      const count =
        check.kind === "size"
          ? `${helpers.use("jtdSize")}(value)`
          : `${helpers.use("jtdLength")}(${text})`;
      return block(
        `if n := ${count}; n ${negated(check.operator)} ${check.bound}`,
        `return ${helpers.use("jtdMismatch")}(${expected}, n)`,
      );
    }
    case "instant":
      return require(
        `${helpers.use("jtdMilliseconds")}(value, v) ${check.operator} ${check.bound}`,
      );
    case "multiple":
      return require(integerCondition(type, "v", "%", check.step));
    case "number": {
      const { operator, bound } = check;
      if (scalarKindOf(type) === "integer")
        return require(integerCondition(type, "v", operator, bound));
      const number = type.code === "float32" ? `${helpers.use("jtdUnrounded")}(value)` : "v";
      return require(`${number} ${operator} ${bound}`);
    }
  }
}
