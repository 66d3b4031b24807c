/** The class that holds the rules by which untagged unions choose among branches of one kind. */
import { maxCount } from "../../../model/checks.js";
import type { MatchRule, PrimitiveType, SizeRange } from "../../../model/types.js";
import { matchCosts } from "../../../model/unions/match-rules.js";
import type { Code } from "../../../print/code.js";
import type { GeneratedFile } from "../../../target.js";
import { type JavaFile, type JavaPackage, javaFile } from "../java-file.js";
import { block, literal, numberLiteral, withArguments } from "../syntax.js";
import { readNonNull } from "./read-value.js";

/** A line becomes about 20 bytes of a method, which may have 65,535. */
const linesPerMethod = 500;

export function rulesFile(rules: readonly MatchRule[], owner: JavaPackage): GeneratedFile {
  return javaFile(owner, owner.rulesClass, (file) => {
    const type = file.support("Rules");
    const parts: string[][] = [[]];
    for (const [id, rule] of rules.entries()) {
      if ((parts.at(-1)?.length ?? 0) > linesPerMethod) parts.push([]);
      parts.at(-1)?.push(...defineRule(id, rule, file).flatMap((text) => text.split("\n")));
    }
    const call = (part: Code): string =>
      `${file.method("define", (name) => block(`private static void ${name}()`, part))}();`;
    return {
      doc: "/** Tells apart the branches of untagged unions. Rules refer to each other by number. */",
      code: file.printClass(`final class ${owner.rulesClass}`, [
        [
          `static final ${type} RULES = new ${type}();`,
          `private static final double MISTAKE = ${type}.MISTAKE;`,
        ],
        block("static", parts.length === 1 ? parts : parts.map(call)),
      ]),
    };
  });
}

function defineRule(id: number, rule: MatchRule, file: JavaFile): string[] {
  const define = (method: string, ...items: (string | number)[]): string =>
    `${withArguments(`RULES.${method}`, [id, ...items].map(String))};`;
  const sizes = ({ minSize, maxSize }: SizeRange): string[] => [
    ...(minSize > 0 ? [define("require", `node -> node.size() >= ${numberLiteral(minSize)}`)] : []),
    ...(maxSize < maxCount ? [define("require", `node -> node.size() <= ${maxSize}`)] : []),
  ];
  switch (rule.kind) {
    case "any":
      return [define("any")];
    case "nullable":
      return [define("nullable", rule.inner)];
    case "scalar": {
      const read = readNonNull(rule.type, { file, parser: "in", name: `rule${id}` });
      return [define("scalar", literal(nodeTypeOf(rule.type)), `in -> ${read}`)];
    }
    case "enum":
      return [define("oneOf", cost(rule.unknownCost), ...rule.values.map(literal))];
    case "list":
      return [
        define("container", '"ARRAY"', rule.item),
        ...sizes(rule),
        ...(rule.unique ? [define("require", `node -> ${file.support("isUnique")}(node)`)] : []),
      ];
    case "map":
      return [define("container", '"OBJECT"', rule.item), ...sizes(rule)];
    case "object": {
      const members = rule.fields.map(
        (field) => `RULES.member(${literal(field.key)}, ${field.rule}, ${cost(field.missingCost)})`,
      );
      return [define("object", cost(rule.undeclaredCost), ...members), ...sizes(rule)];
    }
    case "tagged": {
      const variants = rule.variants.map(
        (variant) => `RULES.variant(${literal(variant.value)}, ${variant.rule})`,
      );
      return [define("tagged", literal(rule.tag), cost(rule.unknownCost), ...variants)];
    }
    case "untagged":
      return [define("untagged", ...rule.branches)];
  }
}

function cost(amount: number): string {
  return amount === matchCosts.mistake ? "MISTAKE" : numberLiteral(amount);
}

/** The name of Jackson's `JsonNodeType` for the values of a scalar. */
function nodeTypeOf(type: PrimitiveType): string {
  if (type.kind === "boolean") return "BOOLEAN";
  return type.kind === "float" || (type.kind === "integer" && !type.quoted) ? "NUMBER" : "STRING";
}
