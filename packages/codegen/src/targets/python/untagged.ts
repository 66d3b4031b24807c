/** What both kinds of decoder need for untagged unions: their types, their order and their rules. */
import { maxCount } from "../../model/checks.js";
import { strongComponents } from "../../model/recursion/strong-components.js";
import type {
  AliasDeclaration,
  Declaration,
  MatchRule,
  SizeRange,
  TypeUse,
  UntaggedUnion,
} from "../../model/types.js";
import { matchCosts } from "../../model/unions/match-rules.js";
import { innermostType, typesUsedBy, untaggedOf } from "../../model/walk.js";
import { type Code, indent } from "../../print/code.js";
import { annotation, standardTypes, unionAnnotation } from "./annotation.js";
import type { IntegerText } from "./checks.js";
import type { Context } from "./classes.js";
import { asExpression, bracketed, literal } from "./syntax.js";

/** An untagged union inside another type is a bare `Union`, with no class around it. */
export function isBareUnion(
  declaration: Declaration,
  { topLevel }: Context,
): declaration is AliasDeclaration & { untagged: UntaggedUnion } {
  return untaggedOf(declaration) !== undefined && !topLevel.has(declaration);
}

/** A `Union` is evaluated as the module loads, so it goes after the classes and unions in it. */
export function bareUnionsLast(
  declarations: readonly Declaration[],
  context: Context,
): Declaration[] {
  const unions = new Set<Declaration>(declarations.filter((each) => isBareUnion(each, context)));
  const held = (union: Declaration): Declaration[] =>
    typesUsedBy(union)
      .map(innermostType)
      .flatMap((type) =>
        type.kind === "named" && unions.has(type.declaration) ? type.declaration : [],
      );
  return [
    ...declarations.filter((each) => !unions.has(each)),
    ...strongComponents([...unions], held).keys(),
  ];
}

/** A 64-bit integer in a string stays a string here, or nothing would say to write it as one. */
export function branchType(type: TypeUse): TypeUse | IntegerText {
  if (type.kind === "list" || type.kind === "map") return { ...type, item: branchType(type.item) };
  if (type.kind !== "integer" || !type.quoted) return type;
  return { ...type, kind: "string", integer: type.type };
}

export function untaggedAnnotation({ branches }: UntaggedUnion, context: Context): string {
  const { module } = context;
  const style = standardTypes(context);
  return unionAnnotation(
    branches.map(({ type }) => annotation(branchType(type), module, style)),
    module,
  );
}

/** `scalarDecoder` writes a Python function that raises a `ValueError` for data of another type. */
export function printRules(
  rules: readonly MatchRule[],
  { module: { helper } }: Context,
  scalarDecoder: (type: TypeUse) => string,
): Code {
  if (rules.length === 0) return false;
  const cost = (value: number): string =>
    value === matchCosts.mistake ? helper("_MISTAKE") : String(value);
  const call = (name: string, ...values: (string | number)[]): string =>
    `${helper(`_${name}_rule`)}(${values.join(", ")})`;
  const braced = (items: readonly string[]): string => asExpression(bracketed("{", items, "}"));
  const sized = ({ minSize, maxSize }: SizeRange, rule: string): string =>
    minSize > 0 || maxSize < maxCount ? call("sized", minSize, maxSize, rule) : rule;
  const print = (rule: MatchRule): string => {
    switch (rule.kind) {
      case "any":
        return call("any");
      case "nullable":
        return call("nullable", rule.inner);
      case "scalar":
        return call("scalar", scalarDecoder(rule.type));
      case "enum":
        return call("enum", braced(rule.values.map(literal)), cost(rule.unknownCost));
      case "list": {
        const list = sized(rule, call("items", '"array"', rule.item));
        return rule.unique ? call("unique", list) : list;
      }
      case "map":
        return sized(rule, call("items", '"object"', rule.item));
      case "object": {
        const fields = rule.fields.map(
          (field) => `${literal(field.key)}: (${field.rule}, ${cost(field.missingCost)})`,
        );
        return sized(rule, call("object", cost(rule.undeclaredCost), braced(fields)));
      }
      case "tagged": {
        const variants = rule.variants.map((each) => `${literal(each.value)}: ${each.rule}`);
        return call("tagged", literal(rule.tag), cost(rule.unknownCost), braced(variants));
      }
      case "untagged":
        return call("untagged", ...rule.branches);
    }
  };
  return [
    `${helper("_RULES")}.update({`,
    indent(rules.map((rule, index) => `${index}: ${print(rule)},`)),
    "})",
  ];
}
