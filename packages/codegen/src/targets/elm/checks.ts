/** `x:checks`, as steps of a decoder's pipeline. */
import type { TypeUse, ValueCheck } from "../../model/types.js";
import { withVisibleEscapes } from "../../print/text.js";
import { exactLiteral, literal, numberLiteral } from "./literal.js";
import type { ElmOutput } from "./output.js";

/** A function that makes a decoder fail unless the check holds. `type` is absent for an object. */
export function checkStep(check: ValueCheck, output: ElmOutput, type?: TypeUse): string {
  const isOnJson = check.kind === "size" || check.kind === "unique";
  const step = output.helper(isOnJson ? "satisfyingJson" : "satisfying");
  const expected = literal(withVisibleEscapes(check.expected));
  return `${step} ${expected} ${predicateOf(check, output, type)}`;
}

function predicateOf(check: ValueCheck, { helper, spell }: ElmOutput, type?: TypeUse): string {
  const isDigits = type?.kind === "integer" && type.quoted;
  const bound = "bound" in check ? `${check.operator} ${numberLiteral(check.bound)}` : "";
  switch (check.kind) {
    case "number": {
      if (isDigits)
        return `(\\text -> ${helper("compareDigits")} text "${BigInt(check.bound)}" ${check.operator} 0)`;
      const needsFloat = type?.kind === "integer" && bound.includes(".");
      return `(\\number -> ${needsFloat ? "toFloat " : ""}number ${bound})`;
    }
    case "instant":
      return `(\\text -> ${helper("epochMs")} text ${bound})`;
    case "length":
      return `(\\text -> String.length text ${bound})`;
    case "size":
      return `(\\raw -> ${helper("sizeOf")} raw ${bound})`;
    case "multiple": {
      const { step } = check;
      if (isDigits)
        return `(${helper("isMultipleOf")} ( ${step / 10n ** 10n}, ${step % 10n ** 10n} ))`;
      // No `Int` that a decoder accepts is as large as this.
      const limit = 2n ** 53n;
      return `(\\number -> ${spell("modBy")} ${step < limit ? step : limit} number == 0)`;
    }
    case "unique":
      return helper("allDiffer");
    case "pattern":
      return `(${helper("containsPattern")} ${exactLiteral(check.source)})`;
  }
}
