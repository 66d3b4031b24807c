import type { Declaration, Model, ObjectDeclaration, UnionDeclaration } from "../../model/types.js";
import { textsInJson } from "../../model/walk.js";
import { createScope } from "../../naming/scope.js";
import { type Code, indent, render, spaced } from "../../print/code.js";
import { supportLibrary } from "../../print/support.js";
import {
  checkConditions,
  checkerCall,
  checkerOf,
  conditionsOf,
  createValidatorContext,
  firstMistake,
  jsonCondition,
  type Operand,
  parameters,
  takesDepth,
  type ValidatorContext,
} from "./conditions.js";
import { declarationsWithDefaults, type FillContext, fillerOf, printFilling } from "./defaults.js";
import { block, callWithArray, caseOf, returning, switchOn } from "./statements.js";
import supportSource from "./support.ts?raw";
import { literal } from "./syntax.js";
import { printMatchRules, printUntaggedChecks } from "./unions.js";

/** The functions of each type, then their helpers. None runs on import, so bundlers can drop them. */
export function printValidators(model: Model, { decoders }: { decoders: boolean }): Code[] {
  const { schema, declarations, globalNames } = model;
  const support = supportLibrary(supportSource.replace(/^export /gm, "")).select();
  const used = new Set<string>();
  const use = (helper: string): string => {
    used.add(helper);
    return support.use(helper);
  };
  const context = {
    ...createValidatorContext(schema.extensions, use),
    filled: declarationsWithDefaults(declarations),
  };
  const scope = createScope(globalNames);
  const mistakeType = scope.claim(use("Mistake"));
  const ruleType = scope.claim("MatchRule");
  // The helpers name no global type, and only an enum can hide a global value.
  const enums = new Set(declarations.flatMap(({ kind, name }) => (kind === "enum" ? name : [])));
  const unhidden = (code: string): string =>
    code.replace(/\b[A-Z]\w+(?=[.()<])/g, (name) =>
      enums.has(name) ? `globalThis.${name}` : name,
    );
  const hasOwn = unhidden("Object.prototype.hasOwnProperty.call(value, key)");
  const functions = declarations.map((declaration) =>
    spaced([
      printGuards(context, declaration),
      decoders && printDecoder(context, declaration),
      printChecker(context, declaration, { mistakeType, hasOwn }),
    ]),
  );
  const rules = used.has("nearest") && printMatchRules(context, model.matchRules, ruleType);
  const helpers = support
    .parts()
    .map((helper) =>
      unhidden(helper.replace(/\bMistake\b/g, mistakeType).replace(/\bMatchRule\b/g, ruleType)),
    );
  return [...functions, rules, ...helpers];
}

function printGuards(context: ValidatorContext, declaration: Declaration): Code {
  const { name } = declaration;
  const call = checkerCall(context, declaration, { value: "value", depth: "0" });
  return spaced([
    block(`export function is${name}(value: unknown): value is ${name} {`, `return !${call};`),
    block(
      `export function assert${name}(value: unknown): asserts value is ${name} {`,
      `${context.use("raise")}(${call});`,
    ),
  ]);
}

function printDecoder(context: FillContext, declaration: Declaration): Code {
  const { name } = declaration;
  const opening = `export function decode${name}(value: unknown): ${name} {`;
  if (!context.filled.has(declaration))
    return block(opening, [`assert${name}(value);`, "return value;"]);
  const filler = fillerOf(declaration);
  return spaced([
    block(opening, [
      `const filled = ${filler}(value, 0);`,
      `assert${name}(filled);`,
      "return filled;",
    ]),
    block(
      `function ${filler}(value: unknown, depth: number): unknown {`,
      printFilling(context, declaration),
    ),
  ]);
}

/** What depends on the names that the schema's own types take. */
interface Spellings {
  readonly mistakeType: string;
  /** Whether `value` owns `key`. Engines optimise exactly this spelling inside a `for…in`. */
  readonly hasOwn: string;
}

function printChecker(
  context: ValidatorContext,
  declaration: Declaration,
  spellings: Spellings,
): Code {
  const body = printChecks(context, declaration, spellings);
  // A parameter that nothing reads needs an underscore under `noUnusedParameters`.
  const code = render(body, "").replace(/"(?:[^"\\]|\\.)*"/g, "");
  const parameter = (name: string): string => (code.split(/\W/).includes(name) ? name : `_${name}`);
  const depth = takesDepth(context, declaration) ? `, ${parameter("depth")}: number` : "";
  const signature = `(${parameter("value")}: unknown${depth}): ${spellings.mistakeType} | false`;
  return block(`function ${checkerOf(declaration)}${signature} {`, body);
}

function printChecks(
  context: ValidatorContext,
  declaration: Declaration,
  spellings: Spellings,
): Code {
  switch (declaration.kind) {
    case "alias":
      return declaration.untagged
        ? printUntaggedChecks(context, declaration.untagged)
        : returning(conditionsOf(context, declaration.type, parameters));
    case "enum": {
      if (declaration.unknown)
        return `return typeof value !== "string" && ${context.use("mistake")}("a string", value);`;
      const values = textsInJson(declaration).map(literal);
      return `${callWithArray(`return ${context.use("expectOneOf")}(value, `, values)};`;
    }
    case "object":
      return printObjectChecks(context, declaration, spellings);
    case "union":
      return printUnionChecks(context, declaration);
  }
}

/** One pass over the keys, in a loop of the type's own, so that the engine learns its layout. */
function printObjectChecks(
  context: ValidatorContext,
  object: ObjectDeclaration,
  spellings: Spellings,
): Code {
  const { use } = context;
  const { fields, variantOf, additional, checks } = object;
  // Reading a member by its name is much faster than by `key`.
  const memberAt = (key: string): Operand => ({ value: `value[${key}]`, depth: "depth + 1" });
  const members = fields.map(({ key, optional, type }) => {
    const member = memberAt(literal(key));
    const conditions = conditionsOf(context, type, member);
    // The user's own type has no condition, but must still be there.
    if (conditions.length === 0)
      conditions.push(`${member.value} === undefined && ${use("mistake")}("a value", undefined)`);
    return { key, optional, condition: firstMistake(conditions) };
  });
  if (variantOf) {
    const { key } = variantOf.union.tag;
    const condition = `${use("expectOneOf")}(value[${literal(key)}], [${literal(variantOf.value)}])`;
    members.unshift({ key, optional: false, condition });
  }
  const required = members.flatMap(({ key, optional }) => (optional ? [] : literal(key)));
  const cases = members.map(({ key, optional, condition }) =>
    caseOf(key, [!optional && "missing--;", `wrong = ${condition};`, "break;"]),
  );
  const otherwise = additional
    ? jsonCondition(context, memberAt("key"))
    : `${use("undeclared")}(key)`;
  const lacking =
    required.length > 0
      ? [callWithArray(`missing > 0 && ${use("expectKeys")}(value, `, required)]
      : [];
  return [
    `if (!${use("hasMembers")}(value, (value as object)?.constructor))`,
    indent(`return ${use("mistake")}("an object", value);`),
    `if (depth >= ${use("maxDepth")}) return ${use("tooDeep")}();`,
    required.length > 0 && `let missing = ${required.length};`,
    block("for (const key in value) {", [
      `if (!${spellings.hasOwn}) continue;`,
      `let wrong: ${spellings.mistakeType} | false;`,
      switchOn("key", cases, `wrong = ${otherwise};`),
      // A member that is undefined counts as absent.
      `if (wrong && value[key] !== undefined) return ${use("below")}(key, wrong);`,
      required.length > 0 && "if (wrong) missing++;",
    ]),
    returning([...lacking, ...checkConditions(context, checks, "value")]),
  ];
}

function printUnionChecks(context: ValidatorContext, union: UnionDeclaration): Code {
  const { use } = context;
  const key = literal(union.tag.key);
  const cases = union.variants.map(({ value, body }) =>
    caseOf(
      value,
      returning(body.kind === "object" ? [checkerCall(context, body, parameters)] : []),
    ),
  );
  const values = union.variants.map(({ value }) => literal(value));
  const otherwise = union.unknown
    ? returning([`${use("expectTag")}(value, ${key})`, jsonCondition(context, parameters)])
    : `${callWithArray(`return ${use("wrongTag")}(value, ${key}, `, values)};`;
  return switchOn(`${use("memberOf")}(value, ${key})`, cases, otherwise);
}
