/** The table by which a decoder tells apart the branches that share a kind of JSON. */
import { writeJson } from "@jtdkit/core";
import { maxCount } from "../checks.js";
import { listedRangeChecks } from "../integers.js";
import type {
  Branch,
  Declaration,
  MatchRule,
  ObjectDeclaration,
  TypeUse,
  ValueCheck,
} from "../types.js";
import { behindAliases, untaggedOf } from "../walk.js";

/**
 * What it costs to read a value as a type. Costs add up, as floating-point numbers.
 */
export const matchCosts = {
  /** A required key is missing and may be, or an undeclared key is kept. */
  tolerated: 1,
  /** An unknown enum value or tag is kept. That is a stronger sign of the wrong branch. */
  unknown: 1e4,
  /** An undeclared key is dropped. */
  lost: 1e4,
  /** The decoder would fail. */
  mistake: 1e12,
} as const;

const { tolerated, unknown, lost, mistake } = matchCosts;

interface RuleTable {
  readonly strict: boolean;
  /** Whether the target can print checks, even if the user has not turned them on. */
  readonly runsChecks: boolean;
  /** Each rule's index is given out first, since rules can refer to each other in a cycle. */
  readonly makers: (() => MatchRule)[];
  readonly indexes: Map<unknown, number>;
}

/**
 * Sets `rule` on each branch that has a rival, and returns all the rules that those lead to. A
 * branch that can never win stops being a candidate.
 */
export function buildMatchRules(
  declarations: readonly Declaration[],
  strict: boolean,
  runsChecks: boolean,
): MatchRule[] {
  const table: RuleTable = { strict, runsChecks, makers: [], indexes: new Map() };
  for (const declaration of declarations) {
    const union = untaggedOf(declaration);
    if (!union) continue;
    union.choices = union.choices.map(({ kind, candidates }) => ({
      kind,
      candidates: firstOfEachRule(table, candidates),
    }));
    for (const { candidates } of union.choices) {
      if (candidates.length === 1) continue;
      for (const branch of candidates) branch.rule = ruleOf(table, branch.type);
    }
  }
  const rules: MatchRule[] = [];
  for (const make of table.makers) rules.push(make());
  return rules;
}

/** Of two branches with one rule, such as two aliases of a string, the first always wins. */
function firstOfEachRule(table: RuleTable, candidates: readonly Branch[]): Branch[] {
  // A table of its own, so that a branch which is left without a rival adds no rule.
  const scratch: RuleTable = { ...table, makers: [], indexes: new Map() };
  const rules = candidates.map(({ type }) => ruleOf(scratch, type));
  return candidates.filter((_, at) => rules.indexOf(rules[at] as number) === at);
}

function indexOf({ makers, indexes }: RuleTable, key: unknown, make: () => MatchRule): number {
  const index = indexes.get(key) ?? makers.push(make) - 1;
  indexes.set(key, index);
  return index;
}

function anyRule(table: RuleTable): number {
  return indexOf(table, "any", () => ({ kind: "any" }));
}

function ruleOf(table: RuleTable, start: TypeUse): number {
  const type = behindAliases(start);
  if (type.kind === "any" || type.kind === "custom") return anyRule(table);
  const inner = nonNullRuleOf(table, type);
  if (!start.acceptsNull) return inner;
  return indexOf(table, `nullable ${inner}`, () => ({ kind: "nullable", inner }));
}

function nonNullRuleOf(table: RuleTable, type: Exclude<TypeUse, { kind: "custom" }>): number {
  if (type.kind === "named")
    return indexOf(table, type.declaration, () => declaredRule(table, type.declaration));
  if (type.kind === "list" || type.kind === "map") {
    const { kind, item, checks } = type;
    const unique = checks?.some((check) => check.kind === "unique") ?? false;
    return indexOf(table, type.source, () => {
      const rule = { item: ruleOf(table, item), ...sizesOf(checks) };
      return kind === "list" ? { kind, ...rule, unique } : { kind, ...rule };
    });
  }
  const scalar = { ...type, nullable: false, acceptsNull: false };
  const { source, ...meaning } = scalar;
  return indexOf(table, writeJson(meaning), () => ({ kind: "scalar", type: scalar }));
}

function declaredRule(table: RuleTable, declaration: Declaration): MatchRule {
  switch (declaration.kind) {
    case "alias": {
      const branches = untaggedOf(declaration)?.branches ?? [];
      return { kind: "untagged", branches: branches.map(({ type }) => ruleOf(table, type)) };
    }
    case "enum": {
      const values = declaration.members.map(({ value }) => value);
      return { kind: "enum", values, unknownCost: declaration.unknown ? unknown : mistake };
    }
    case "object":
      return integerTagRule(table, declaration) ?? objectRule(table, declaration);
    case "union": {
      const variants = declaration.variants.map(({ value, body }) => ({
        value,
        rule:
          body.kind === "custom"
            ? anyRule(table)
            : indexOf(table, body, () => objectRule(table, body)),
      }));
      const unknownCost = declaration.unknown ? unknown : mistake;
      return { kind: "tagged", tag: declaration.tag.key, variants, unknownCost };
    }
  }
}

/**
 * For an object with a required integer whose values are listed, which serves as its tag. Another
 * integer is valid there, and costs as much as an unknown string tag. Rules have no flat cost, so
 * the rule that takes any integer asks for a key that is never present.
 */
function integerTagRule(table: RuleTable, object: ObjectDeclaration): MatchRule | undefined {
  const fields = object.fields.map((field) => {
    const { type, optional } = field;
    const isNumber = type.kind === "integer" || type.kind === "float";
    const checks = isNumber && !optional && !type.checks && listedRangeChecks(type.source);
    return checks ? { ...field, type: { ...type, checks } } : field;
  });
  if (!table.runsChecks || fields.every((field, at) => field === object.fields[at]))
    return undefined;
  const listed = indexOf(table, fields, () => objectRule(table, { ...object, fields }));
  const unlisted = indexOf(table, object.fields, () => {
    const rule = objectRule(table, object);
    const surcharge = { key: "(unlisted tag)", rule: anyRule(table), missingCost: unknown };
    return { ...rule, fields: [...rule.fields, surcharge] };
  });
  return { kind: "untagged", branches: [listed, unlisted] };
}

function objectRule(
  table: RuleTable,
  object: ObjectDeclaration,
): Extract<MatchRule, { kind: "object" }> {
  const { additional, variantOf, source } = object;
  const fields = object.fields.map((field) => {
    const isTolerated = field.mayBeMissing || (field.default && !field.optional);
    const missingCost = isTolerated ? tolerated : field.optional ? 0 : mistake;
    return { key: field.key, rule: ruleOf(table, field.type), missingCost };
  });
  if (variantOf)
    fields.unshift({ key: variantOf.union.tag.key, rule: anyRule(table), missingCost: mistake });
  const isOpen = source.form === "properties" && source.additional;
  const closedCost = additional ? tolerated : table.strict ? mistake : lost;
  return {
    kind: "object",
    fields,
    undeclaredCost: isOpen ? 0 : closedCost,
    ...sizesOf(object.checks),
  };
}

function sizesOf(checks: readonly ValueCheck[] = []): { minSize: number; maxSize: number } {
  const sizes = { minSize: 0, maxSize: maxCount };
  for (const check of checks)
    if (check.kind === "size") sizes[check.operator === ">=" ? "minSize" : "maxSize"] = check.bound;
  return sizes;
}
