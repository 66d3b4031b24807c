/** The table by which a decoder chooses among the branches of an untagged union that share a kind. */
import { maxCount } from "../../../model/checks.js";
import type { MatchRule, SizeRange } from "../../../model/types.js";
import { matchCosts } from "../../../model/unions/match-rules.js";
import { type Code, indent } from "../../../print/code.js";
import type { Context } from "../context.js";
import { literal, variadicCall } from "../syntax.js";
import { scalarType } from "../types.js";
import { decoderOf } from "./decoder-of.js";

export function printMatchRules(rules: readonly MatchRule[], context: Context): Code {
  if (rules.length === 0) return undefined;
  const { helpers } = context;
  const name = helpers.named("Rules");
  return [
    `// ${name} tell apart the branches of a union that are the same kind of JSON.`,
    `var ${name} = []${helpers.use("jtdRule")}{`,
    indent(rules.map((rule, index) => `/* ${index} */ ${ruleCode(rule, index, context)},`)),
    "}",
  ];
}

function ruleCode(rule: MatchRule, index: number, context: Context): string {
  const { use } = context.helpers;
  const cost = (amount: number): string =>
    amount === matchCosts.mistake ? context.helpers.named("Mistake") : `${amount}`;
  const sized = ({ minSize, maxSize }: SizeRange, code: string): string =>
    minSize > 0 || maxSize < maxCount
      ? `${use("jtdSizeRule")}(${minSize}, ${maxSize}, ${code})`
      : code;
  switch (rule.kind) {
    case "any":
      return use("jtdAnyRule");
    case "nullable":
      return `${use("jtdNullableRule")}(${rule.inner})`;
    case "scalar":
      return `${use("jtdScalarRule")}(${decoderOf(scalarType(rule.type, context), context)})`;
    case "enum":
      return variadicCall(use("jtdEnumRule"), cost(rule.unknownCost), rule.values.map(literal));
    case "list": {
      const list = `${use("jtdListRule")}(${rule.item})`;
      return sized(rule, rule.unique ? `${use("jtdUniqueRule")}(${list})` : list);
    }
    case "map":
      return sized(rule, `${use("jtdMapRule")}(${rule.item})`);
    case "object": {
      const rows = rule.fields.map(
        (f) => `\n\t{${literal(f.key)}, ${f.rule}, ${cost(f.missingCost)}},`,
      );
      const fields =
        rows.length > 0 ? `[]${context.helpers.named("FieldRule")}{${rows.join("")}\n}` : "nil";
      return sized(rule, `${use("jtdObjectRule")}(${cost(rule.undeclaredCost)}, ${fields})`);
    }
    case "tagged": {
      const variants = rule.variants
        .map(({ value, rule }) => `${literal(value)}: ${rule}`)
        .join(", ");
      return `${use("jtdTaggedRule")}(${literal(rule.tag)}, ${cost(rule.unknownCost)}, map[string]int{${variants}})`;
    }
    case "untagged":
      return `${use("jtdUntaggedRule")}(${[index, ...rule.branches].join(", ")})`;
  }
}
