/** `x:checks` as Rust. */
import type { TypeUse, ValueCheck } from "../../model/types.js";
import { render } from "../../print/code.js";
import type { Context } from "./context.js";
import { block, call, floatLiteral, literal } from "./syntax.js";

/** Wraps the reader of a type so that it runs the type's checks. */
export function withChecks(context: Context, type: TypeUse, reader: string): string {
  const { checks = [] } = type;
  const statements = checks
    .filter(canFail)
    .flatMap((check) =>
      check.kind === "unique" ? [] : [ensure(context, check, condition(context, type, check))],
    );
  const closure = render(block("|value|", withTail(statements)), "    ").trimEnd();
  const checked =
    statements.length > 0 ? `${context.helper("checked")}(${reader}, ${closure})` : reader;
  const unique = checks.find(({ kind }) => kind === "unique");
  return unique ? call(context.helper("unique"), [checked, literal(unique.expected)]) : checked;
}

/** The statements that check `size`, the number of an object's keys. */
export function sizeChecks(context: Context, checks: readonly ValueCheck[]): string[] {
  return checks
    .filter(canFail)
    .flatMap((check) =>
      check.kind === "size"
        ? [`${ensure(context, check, `size ${check.operator} ${check.bound}`)}?;`]
        : [],
    );
}

/** rustc warns of a test that a count is at least zero. */
function canFail(check: ValueCheck): boolean {
  const isCount = check.kind === "length" || check.kind === "size";
  return !(isCount && check.operator === ">=" && check.bound === 0);
}

function withTail(results: readonly string[]): string[] {
  return results.map((result, index) => (index < results.length - 1 ? `${result}?;` : result));
}

function ensure({ helper }: Context, { expected }: ValueCheck, holds: string): string {
  return call(helper("ensure"), [holds, literal(expected)]);
}

function condition(
  context: Context,
  type: TypeUse,
  check: Exclude<ValueCheck, { kind: "unique" }>,
): string {
  // The digits of a quoted integer are canonical, so printing it gives its text back.
  const text = type.kind === "string" ? "value" : "&value.to_string()";
  // An i128 holds every value and every bound, so that no literal is out of range.
  const integer = "i128::from(*value)";
  switch (check.kind) {
    case "number":
      if (type.kind !== "integer") return `*value ${check.operator} ${floatLiteral(check.bound)}`;
      return typeof check.bound === "bigint" || Number.isSafeInteger(check.bound)
        ? `${integer} ${check.operator} ${check.bound}`
        : `(*value as f64) ${check.operator} ${floatLiteral(check.bound)}`;
    case "instant":
      return `value.timestamp_millis() ${check.operator} ${check.bound}`;
    case "length":
      return `${context.helper("utf16_length")}(${text}) ${check.operator} ${check.bound}`;
    case "size":
      return `value.len() ${check.operator} ${check.bound}`;
    case "multiple":
      return check.step >= 2n ** 64n ? "*value == 0" : `${integer} % ${check.step} == 0`;
    case "pattern":
      return `${context.pattern(startingAtCharacters(check.source))}.is_in(${text})`;
  }
}

/** An ASCII `\B` also holds between the bytes of one character, where no match may start. */
function startingAtCharacters(source: string): string {
  return source.includes("(?-u:\\B)") ? `^(?s:.)*?(?:${source})` : source;
}
