/** The table by which `Branches` in the support code chooses a branch of an untagged union. */
import { maxCount } from "../../model/checks.js";
import type { MatchRule, PrimitiveType, SizeRange } from "../../model/types.js";
import { matchCosts } from "../../model/unions/match-rules.js";
import { type Code, indent, spaced } from "../../print/code.js";
import { type CheckSubject, passesCheck } from "./checks.js";
import type { Output } from "./output.js";
import { block, literal } from "./syntax.js";
import { numberKeywords } from "./types.js";

export function printMatchRules(output: Output, rules: readonly MatchRule[]): Code {
  if (rules.length === 0) return undefined;
  const patterns: string[] = [];
  const regex = (source: string): string => `Pattern${patterns.push(source)}`;
  const rows = rules.map(
    (rule, index) => `/* ${index} */ ${printRule(output, rule, { json: "json", regex })},`,
  );
  const fields = patterns.map(
    (source, index) =>
      `private static readonly global::System.Text.RegularExpressions.Regex Pattern${index + 1} = new(${literal(source)});`,
  );
  const table = ["private static readonly Rule[] Rules =", "[", indent(rows), "];"];
  return block(
    `internal static partial class ${output.helper("Branches")}`,
    spaced([fields, table]),
  );
}

function printRule(output: Output, rule: MatchRule, subject: CheckSubject): string {
  switch (rule.kind) {
    case "any":
      return "Anything()";
    case "nullable":
      return `NullOr(${rule.inner})`;
    case "scalar": {
      const checks = rule.type.checks?.map((check) => passesCheck(rule.type, check, subject)) ?? [];
      return `Scalar(json => ${[isOfType(output, rule.type), ...checks].join(" && ")})`;
    }
    case "enum":
      return `OneOf([${rule.values.map(literal).join(", ")}], unknown: ${cost(rule.unknownCost)})`;
    case "list":
      return `ArrayOf(${rule.item}${sizes(rule)}${rule.unique ? ", unique: true" : ""})`;
    case "map":
      return `MapOf(${rule.item}${sizes(rule)})`;
    case "object": {
      const fields = rule.fields.map(
        (field) => `(${literal(field.key)}, ${field.rule}, ${cost(field.missingCost)})`,
      );
      return `ObjectOf([${fields.join(", ")}], undeclared: ${cost(rule.undeclaredCost)}${sizes(rule)})`;
    }
    case "tagged": {
      const variants = rule.variants.map(
        (variant) => `[${literal(variant.value)}] = ${variant.rule}`,
      );
      return `Tagged(${literal(rule.tag)}, new() { ${variants.join(", ")} }, unknown: ${cost(rule.unknownCost)})`;
    }
    case "untagged":
      return `Untagged([${rule.branches.join(", ")}])`;
  }
}

/** A condition that also declares `value`, where a check needs it. */
function isOfType({ helper }: Output, type: PrimitiveType): string {
  switch (type.kind) {
    case "any":
      return "true";
    case "boolean":
      return "json.ValueKind is JsonValueKind.True or JsonValueKind.False";
    case "string":
      return "IsString(json, out var value)";
    case "timestamp":
      return `IsString(json, out var text) && ${helper("Rfc3339")}.TryParse(text, out var value)`;
    case "float":
      return `IsFloat<${numberKeywords[type.type]}>(json)`;
    case "integer": {
      const result = `out ${numberKeywords[type.type]} value`;
      return type.quoted
        ? `IsString(json, out var text) && ${helper("QuotedIntegers")}.TryParse(text, ${result})`
        : `IsInteger(json, ${result})`;
    }
  }
}

function cost(amount: number): string {
  return amount === matchCosts.mistake ? "Mistake" : String(amount);
}

function sizes({ minSize, maxSize }: SizeRange): string {
  return (minSize > 0 ? `, min: ${minSize}` : "") + (maxSize < maxCount ? `, max: ${maxSize}` : "");
}
