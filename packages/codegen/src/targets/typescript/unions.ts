/** How the generated functions choose a branch of an untagged union. */
import type { Branch, MatchRule, UntaggedUnion } from "../../model/types.js";
import { behindAliases } from "../../model/walk.js";
import { type Code, indent } from "../../print/code.js";
import {
  callbackOf,
  conditionsOf,
  firstMistake,
  parameters,
  type ValidatorContext,
} from "./conditions.js";
import { block, caseOf, returning, switchOn } from "./statements.js";
import { literal } from "./syntax.js";

export function printUntaggedChecks(context: ValidatorContext, union: UntaggedUnion): Code {
  const conditions = ({ type }: Branch): string[] => conditionsOf(context, type, parameters);
  // Scalars do not nest, so each branch can simply be tried. The first one's mistake is told.
  const tryEach = (candidates: readonly Branch[]): Code => {
    if (candidates.some((branch) => conditions(branch).length === 0)) return returning([]);
    if (candidates.length === 1) return returning(candidates.flatMap(conditions));
    const tries = candidates.map((branch) => `(${firstMistake(conditions(branch))})`).reverse();
    return ["return (", indent(tries.join(" &&\n")), ");"];
  };
  const cases = union.choices.map(({ kind, candidates }) =>
    caseOf(
      kind,
      kind === "array" || kind === "object"
        ? printChoice(context, candidates, (branch) => returning(conditions(branch)))
        : tryEach(candidates),
    ),
  );
  // In memory a 64-bit integer is a bigint, whether JSON has it as a number or as a string.
  const wide = union.branches.filter(({ type }) => {
    const held = behindAliases(type);
    return held.kind === "integer"
      ? held.type.endsWith("64")
      : held.kind === "any" || held.kind === "custom";
  });
  if (wide.length > 0 && context.extensions.includes("int64"))
    cases.push(caseOf("bigint", tryEach(wide)));
  const otherwise = `return ${context.use("mistake")}(${literal(union.expected)}, value);`;
  return switchOn(`${context.use("kindOf")}(value)`, cases, otherwise);
}

/** Runs `statements`, which must return, for the candidate that fits `value` best. */
export function printChoice(
  { use }: ValidatorContext,
  candidates: readonly Branch[],
  statements: (branch: Branch) => Code,
): Code {
  const [first, ...others] = candidates as readonly [Branch, ...Branch[]];
  if (others.length === 0) return statements(first);
  const rules = candidates.map(({ rule }) => rule).join(", ");
  return switchOn(
    `${use("nearest")}(matchRules, [${rules}], value, depth)`,
    others.map((branch, index) => [`case ${index + 1}:`, indent(statements(branch))]),
    statements(first),
  );
}

/** The table that `nearest` reads. It is made on first use, so that importing the file runs nothing. */
export function printMatchRules(
  context: ValidatorContext,
  rules: readonly MatchRule[],
  ruleType: string,
): Code {
  const lines = rules.map((rule, index) => `/* ${index} */ ${printRule(context, rule)},`);
  return [
    `let madeRules: ${ruleType}[] | undefined;`,
    "",
    block(`function matchRules(): ${ruleType}[] {`, [
      "return (madeRules ??= [",
      indent(lines),
      "]);",
    ]),
  ];
}

function printRule(context: ValidatorContext, rule: MatchRule): string {
  if (rule.kind !== "scalar") return printData(rule);
  const conditions = conditionsOf(context, rule.type, { ...parameters, value: "item" });
  return `{ kind: "scalar", expect: ${callbackOf(firstMistake(conditions))} }`;
}

function printData(data: unknown): string {
  if (typeof data === "string") return literal(data);
  if (typeof data === "number")
    return String(data).replace(/0{4,}$/, (zeros) => `e${zeros.length}`);
  if (Array.isArray(data)) return `[${data.map(printData).join(", ")}]`;
  if (typeof data !== "object" || !data) return String(data);
  return `{ ${Object.entries(data)
    .map(([key, part]) => `${key}: ${printData(part)}`)
    .join(", ")} }`;
}
