/** Untagged unions: a custom type, and the rules by which its decoder chooses a constructor. */
import { maxCount } from "../../../model/checks.js";
import type {
  AliasDeclaration,
  Branch,
  MatchRule,
  SizeRange,
  UntaggedUnion,
} from "../../../model/types.js";
import { matchCosts } from "../../../model/unions/match-rules.js";
import { type Code, indent } from "../../../print/code.js";
import { literal, literals } from "../literal.js";
import type { ElmOutput } from "../output.js";
import type { Parts } from "../parts.js";
import { apply, bracketed } from "../syntax.js";
import { codecOf, encoded, primitiveDecoder } from "../types.js";
import { type Clause, caseOf, customType, decodeByCase, emptyTypeParts } from "./choices.js";

export function untaggedParts(
  alias: AliasDeclaration,
  { branches, choices, expected }: UntaggedUnion,
  output: ElmOutput,
): Parts {
  const { helper, constructorOf } = output;
  const codec = ({ type }: Branch) => codecOf(type, alias, output);
  const decoderOf = (branch: Branch): string =>
    apply(`Json.Decode.map ${constructorOf(branch)}`, codec(branch).decoder);
  const clauses = choices.map(({ kind, candidates }): Clause => {
    if (candidates.length === 1) return [literal(kind), candidates.map(decoderOf)];
    const pairs = candidates.map((branch) => `( ${branch.rule}, ${decoderOf(branch)} )`);
    return [literal(kind), [helper("bestFit"), indent(bracketed("[", pairs, "]"))]];
  });
  const decoder = decodeByCase(`Json.Decode.map ${helper("kindOf")} Json.Decode.value`, "kind", [
    ...clauses,
    ["_", `Json.Decode.fail ${literal(`Expecting ${expected}`)}`],
  ]);
  if (branches.length === 0) return emptyTypeParts(alias.name, decoder, output);
  const constructors = branches.map((branch) => ({
    ...branch,
    name: apply(constructorOf(branch), codec(branch).type),
  }));
  return {
    types: [customType(alias.name, constructors)],
    exposed: [`${alias.name}(..)`],
    decoder,
    parameter: "value",
    encoder: caseOf(
      "value",
      branches.map((branch) => [`${constructorOf(branch)} held`, encoded(codec(branch), "held")]),
    ),
  };
}

/** The function that `bestFit` asks. */
export function printMatchRules(rules: readonly MatchRule[], output: ElmOutput): Code {
  if (rules.length === 0) return undefined;
  const clauses = rules.map(
    (rule, index): Clause => [
      index === rules.length - 1 ? "_" : String(index),
      printRule(rule, output),
    ],
  );
  return [
    "{-| What each type asks of a value, to tell apart the branches of an untagged union.",
    "-}",
    `matchRule : ${output.spell("Int")} -> Json.Decode.Value -> List ${output.helper("Reading")}`,
    "matchRule index json =",
    indent(caseOf("index", clauses)),
  ];
}

function printRule(rule: MatchRule, output: ElmOutput): Code {
  const { helper } = output;
  const cost = (amount: number): string =>
    amount === matchCosts.mistake ? helper("mistakeCost") : String(amount);
  const withList = (call: string, items: readonly string[], otherCost: number): Code =>
    items.length > 1
      ? [call, indent(bracketed("[", items, "]"), cost(otherCost), "json")]
      : `${call} ${items.length > 0 ? `[ ${items[0]} ]` : "[]"} ${cost(otherCost)} json`;
  switch (rule.kind) {
    case "any":
      return `${helper("fixedCost")} 0`;
    case "nullable":
      return `${helper("nullableRule")} ${rule.inner} json`;
    case "scalar":
      return `${apply(helper("scalarRule"), primitiveDecoder(rule.type, output))} json`;
    case "enum":
      return `${helper("enumRule")} ${literals(rule.values)} ${cost(rule.unknownCost)} json`;
    case "list":
    case "map": {
      const kind = rule.kind === "list" ? "array" : "object";
      return [`${helper("itemsRule")} "${kind}" ${rule.item} json`, printLimits(rule, output)];
    }
    case "object": {
      const fields = rule.fields.map(
        (field) => `( ${literal(field.key)}, ${field.rule}, ${cost(field.missingCost)} )`,
      );
      return [
        withList(helper("objectRule"), fields, rule.undeclaredCost),
        printLimits(rule, output),
      ];
    }
    case "tagged": {
      const variants = rule.variants.map((each) => `( ${literal(each.value)}, ${each.rule} )`);
      const call = `${helper("taggedRule")} ${literal(rule.tag)}`;
      return withList(call, variants, rule.unknownCost);
    }
    case "untagged":
      return rule.branches.length === 0
        ? "[]"
        : `List.concatMap (\\rule -> matchRule rule json) [ ${rule.branches.join(", ")} ]`;
  }
}

function printLimits(rule: SizeRange & { unique?: boolean }, { helper }: ElmOutput): Code {
  const conditions = [
    rule.minSize > 0 && `${helper("sizeOf")} json >= ${rule.minSize}`,
    rule.maxSize < maxCount && `${helper("sizeOf")} json <= ${rule.maxSize}`,
    rule.unique && `${helper("allDiffer")} json`,
  ];
  return indent(conditions.map((each) => (each ? `|> ${helper("requiring")} (${each})` : false)));
}
