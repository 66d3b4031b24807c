/** Untagged unions as enums, and the table that tells rival branches apart. */

import { maxCount } from "../../model/checks.js";
import type {
  AliasDeclaration,
  Branch,
  BranchChoice,
  MatchRule,
  SizeRange,
  UntaggedUnion,
} from "../../model/types.js";
import { matchCosts } from "../../model/unions/match-rules.js";
import { type Code, indent, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import { block, documentation, floatLiteral, literal, sequence, serdeAttribute } from "./syntax.js";
import { decoderImpls, deriveAttribute } from "./traits.js";
import { branchType, writerSetting } from "./types.js";

export function printUntagged(
  context: Context,
  declaration: AliasDeclaration,
  { branches, choices, expected }: UntaggedUnion,
): Code {
  const { name } = declaration;
  const variants = branches.map((branch) => [
    documentation(branch),
    serdeAttribute(writerSetting(context, branch.type)),
    `${branch.name}(${branchType(context, branch.type).code()}),`,
  ]);
  return spaced([
    [
      deriveAttribute(context, declaration),
      serdeAttribute("untagged"),
      block(`pub enum ${name}`, variants.length > 0 ? [spaced(variants)] : []),
    ],
    decoderImpls(context, name, [
      `${context.helper("read_by_kind")}(input, |kind, input| match kind {`,
      indent(
        choices.map((choice) => printChoice(context, choice)),
        `_ => ${context.library("Err")}(input.mismatch(&${literal(expected)})),`,
      ),
      "})",
    ]),
  ]);
}

function printChoice(context: Context, { kind, candidates }: BranchChoice): Code {
  const pattern = `json::Kind::${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
  const read = ({ name, type }: Branch): string =>
    `${branchType(context, type).reader()}(input).map(Self::${name})`;
  const [only] = candidates;
  if (only && candidates.length === 1) return `${pattern} => ${read(only)},`;
  const rivals = candidates.map((branch) => `(${branch.rule}, |input| ${read(branch)})`);
  return block(`${pattern} =>`, [
    sequence("let candidates: &[json::Candidate<Self>] = &[", rivals, "];", 0),
    `${context.helper("read_nearest")}(input, ${context.staticName("MATCH_RULES")}, candidates)`,
  ]);
}

export function printMatchRules(context: Context, rules: readonly MatchRule[]): Code {
  if (rules.length === 0) return false;
  return [
    "/// Tells apart the branches of a union that take the same kind of JSON.",
    `static ${context.staticName("MATCH_RULES")}: &[json::Rule] = &[`,
    indent(rules.map((rule, index) => `/* ${index} */ json::Rule::${printRule(context, rule)},`)),
    "];",
  ];
}

function printRule(context: Context, rule: MatchRule): string {
  switch (rule.kind) {
    case "any":
      return "Any";
    case "nullable":
      return `Nullable(${rule.inner})`;
    case "scalar":
      return `Scalar(|input| ${branchType(context, rule.type).reader()}(input).is_ok())`;
    case "enum":
      return `Enum(${slice(rule.values.map(literal))}, ${cost(rule.unknownCost)})`;
    case "list":
      return `List(${rule.item}, ${range(rule)}, ${rule.unique})`;
    case "map":
      return `Map(${rule.item}, ${range(rule)})`;
    case "object": {
      const fields = rule.fields.map(
        (field) => `(${literal(field.key)}, ${field.rule}, ${cost(field.missingCost)})`,
      );
      return `Object(${slice(fields)}, ${cost(rule.undeclaredCost)}, ${range(rule)})`;
    }
    case "tagged": {
      const variants = rule.variants.map((each) => `(${literal(each.value)}, ${each.rule})`);
      return `Tagged(${literal(rule.tag)}, ${slice(variants)}, ${cost(rule.unknownCost)})`;
    }
    case "untagged":
      return `Untagged(${slice(rule.branches.map(String))})`;
  }
}

function slice(items: readonly string[]): string {
  const joined = items.join(", ");
  return joined.length <= 50 ? `&[${joined}]` : `&[\n    ${items.join(",\n    ")},\n]`;
}

function cost(amount: number): string {
  return amount === matchCosts.mistake ? "json::MISTAKE" : floatLiteral(amount);
}

function range({ minSize, maxSize }: SizeRange): string {
  return `${minSize}..=${maxSize === maxCount ? "usize::MAX" : maxSize}`;
}
