/** Untagged unions: a class that holds one of its branches, and the table that chooses among them. */
import { maxCount } from "../../model/checks.js";
import type { Branch, BranchChoice, MatchRule, UntaggedUnion } from "../../model/types.js";
import { matchCosts } from "../../model/unions/match-rules.js";
import { type Code, hasLines, indent } from "../../print/code.js";
import { decoding, encoded, holdsQuotedInteger, withDecoder } from "./conversions.js";
import { fromCodec, type Output } from "./output.js";
import { block, caseOf, comment, listed, literal, numberLiteral, whenClause } from "./syntax.js";

const patternsOfKinds = {
  boolean: "true, false",
  number: "::Numeric",
  string: "::String",
  array: "::Array",
  object: "::Hash",
};

export function untaggedMembers(union: UntaggedUnion, output: Output): Code[] {
  const { branches, choices, expected } = union;
  const keywords = (value: (name: string) => string): string[] =>
    branches.map(({ name }) => `${name}: ${value(name)}`);
  const write = `${fromCodec(output, "write")}(@value)`;
  const quoted = branches
    .filter(({ type }) => holdsQuotedInteger(type))
    .map(({ name, type }) => whenClause(`:${name}`, encoded(output, type, "@value")));
  return [
    ["attr_reader :branch", "attr_reader :value"],
    block(
      "def self.from_json_data(data)",
      caseOf(
        "data",
        choices.map((choice) => printChoice(choice, output)),
        `${output.support.use("mismatch")}(data, ${literal(expected)})`,
      ),
    ),
    block(
      listed(
        "def initialize(",
        keywords(() => "nil"),
        ")",
      ),
      listed(`@branch, @value = ${fromCodec(output, "only_branch")}({`, keywords(String), "})"),
    ),
    branches.map((branch) => [
      comment(branch),
      `def ${branch.name} = (@value if @branch == :${branch.name})`,
    ]),
    block("def to_h", "{ @branch => @value }"),
    block("def to_json_data", caseOf("@branch", quoted, write)),
  ];
}

function printChoice({ kind, candidates }: BranchChoice, { support }: Output): Code {
  const build = ({ name, type }: Branch): Code => {
    const { statements, result } = decoding(support, type, "data");
    const call = `new(${name}: ${result})`;
    return statements.length > 0 ? [statements, call] : call;
  };
  const [only, another] = candidates;
  if (only && !another) return whenClause(patternsOfKinds[kind], build(only));
  const rules = candidates.map(({ rule }) => rule).join(", ");
  const clauses = candidates.map((branch) => whenClause(String(branch.rule), build(branch)));
  return whenClause(
    patternsOfKinds[kind],
    caseOf(`${support.use("best_fit")}(data, ${rules})`, clauses),
  );
}

export function printMatchRules(rules: readonly MatchRule[], output: Output): Code {
  const entries = rules.map((rule, index) => [
    `# ${index}`,
    listed("{", [`kind: :${rule.kind}`, ...entriesOf(rule, output)], "},"),
  ]);
  return (
    hasLines(entries) && [
      "# What each type asks of a value, to tell apart the branches of an untagged union.",
      "MATCH_RULES = [",
      indent(entries),
      "].freeze",
    ]
  );
}

function entriesOf(rule: MatchRule, { support }: Output): string[] {
  const isBounded = "minSize" in rule && (rule.minSize > 0 || rule.maxSize < maxCount);
  const size = isBounded ? [`size: ${rule.minSize}..${rule.maxSize}`] : [];
  const unknown = "unknownCost" in rule ? [`unknown: ${printCost(rule.unknownCost)}`] : [];
  switch (rule.kind) {
    case "any":
      return [];
    case "nullable":
      return [`inner: ${rule.inner}`];
    case "scalar":
      return [withDecoder(support, "decode: lambda", rule.type)];
    case "enum":
      return [listed("values: [", rule.values.map(literal), "]"), ...unknown];
    case "list":
      return [`item: ${rule.item}`, ...size, ...(rule.unique ? ["unique: true"] : [])];
    case "map":
      return [`item: ${rule.item}`, ...size];
    case "object": {
      const fields = rule.fields.map(
        (field) => `[${literal(field.key)}, ${field.rule}, ${printCost(field.missingCost)}]`,
      );
      const undeclared = `undeclared: ${printCost(rule.undeclaredCost)}`;
      return [listed("fields: [", fields, "]"), undeclared, ...size];
    }
    case "tagged": {
      const variants = rule.variants.map((each) => `${literal(each.value)} => ${each.rule}`);
      return [`tag: ${literal(rule.tag)}`, listed("variants: {", variants, "}"), ...unknown];
    }
    case "untagged":
      return [listed("branches: [", rule.branches.map(String), "]")];
  }
}

function printCost(cost: number): string {
  return cost === matchCosts.mistake ? "MISTAKE" : numberLiteral(cost);
}
