import type { Declaration, Model, ObjectDeclaration, UnionDeclaration } from "../../model/types.js";
import { textsInJson } from "../../model/walk.js";
import { createScope } from "../../naming/scope.js";
import { type Code, indent, spaced } from "../../print/code.js";
import { supportLibrary } from "../../print/support.js";
import {
  anyCondition,
  type Checking,
  checkerOf,
  conditionsOf,
  constraintsOf,
  createChecking,
} from "./conditions.js";
import supportSource from "./support.ts?raw";
import { lineWidth, literal } from "./syntax.js";

/** The functions of each type, then their helpers. None runs on import, so bundlers can drop them. */
export function printValidators({ schema, declarations, globalNames }: Model): Code[] {
  const support = supportLibrary(supportSource.replace(/^export /gm, "")).select();
  const checking = createChecking(schema.extensions, support.use);
  support.use("Mistake");
  const mistakeType = createScope(globalNames).claim("Mistake");
  // The helpers name no global type, and only an enum can hide a global value.
  const enums = new Set(declarations.flatMap(({ kind, name }) => (kind === "enum" ? name : [])));
  const fitted = (helper: string): string =>
    helper
      .replace(/\bMistake\b/g, mistakeType)
      .replace(/\b[A-Z]\w+(?=[.()])/g, (name) => (enums.has(name) ? `globalThis.${name}` : name));
  const functions = declarations.map((type) => printFunctions(checking, type, mistakeType));
  return [...functions, ...support.parts().map(fitted)];
}

function printFunctions(checking: Checking, declaration: Declaration, mistakeType: string): Code {
  const { name } = declaration;
  const checker = checkerOf(declaration);
  const body = printChecks(checking, declaration);
  return spaced([
    block(
      `export function is${name}(value: unknown): value is ${name} {`,
      `return !${checker}(value);`,
    ),
    block(
      `export function assert${name}(value: unknown): asserts value is ${name} {`,
      `${checking.use("raise")}(${checker}(value));`,
    ),
    block(
      `function ${checker}(${body ? "" : "_"}value: unknown): ${mistakeType} | false {`,
      body ?? returning([]),
    ),
  ]);
}

function printChecks(checking: Checking, declaration: Declaration): Code {
  switch (declaration.kind) {
    case "alias": {
      const conditions = conditionsOf(checking, declaration.type, "value");
      return conditions.length > 0 ? returning(conditions) : undefined;
    }
    case "enum":
      return listCall(
        `return ${checking.use("expectOneOf")}(value, `,
        textsInJson(declaration),
        ";",
      );
    case "object":
      return printObjectChecks(checking, declaration);
    case "union":
      return printUnionChecks(checking, declaration);
  }
}

function printObjectChecks(checking: Checking, object: ObjectDeclaration): Code {
  const { use } = checking;
  const { fields, variantOf, additional, source } = object;
  const required = fields.flatMap(({ key, optional }) => (optional ? [] : key));
  const cases = fields.map(({ key, type }) =>
    caseOf(key, returning(conditionsOf(checking, type, "member"))),
  );
  if (variantOf) {
    const { key } = variantOf.union.tag;
    required.unshift(key);
    cases.unshift(
      caseOf(key, `return ${use("expectOneOf")}(member, [${literal(variantOf.value)}]);`),
    );
  }
  const otherwise = additional ? anyCondition(checking, "member") : `${use("undeclared")}(key)`;
  const parameters = additional && cases.length === 0 ? "member" : "member, key";
  const members = [
    `${use("expectMap")}(value, (${parameters}) => {`,
    indent(
      "if (member === undefined) return false;",
      switchOn("key", cases, `return ${otherwise};`),
    ),
  ];
  const constraints = constraintsOf(checking, source, "value");
  const steps: ((end: string) => Code)[] = [(end) => [members, `})${end}`]];
  if (required.length > 0)
    steps.push((end) => listCall(`${use("expectKeys")}(value, `, required, end));
  for (const constraint of constraints) steps.push((end) => constraint + end);
  const lines = steps.map((step, index) => step(index < steps.length - 1 ? " ||" : ""));
  return ["return (", indent(lines), ");"];
}

function printUnionChecks({ use }: Checking, { tag, variants }: UnionDeclaration): Code {
  const key = literal(tag.key);
  const cases = variants.map(({ value, body }) =>
    caseOf(value, returning(body.kind === "object" ? [`${checkerOf(body)}(value)`] : [])),
  );
  const values = variants.map(({ value }) => value);
  const otherwise = listCall(`return ${use("wrongTag")}(value, ${key}, `, values, ";");
  return switchOn(`${use("memberOf")}(value, ${key})`, cases, otherwise);
}

function block(opening: string, body: Code): Code {
  return [opening, indent(body), "}"];
}

function switchOn(subject: string, cases: readonly Code[], otherwise: Code): Code {
  if (cases.length === 0) return otherwise;
  return block(`switch (${subject}) {`, [cases, "default:", indent(otherwise)]);
}

function caseOf(text: string, body: Code): Code {
  return [`case ${literal(text)}:`, indent(body)];
}

function returning(conditions: readonly string[]): Code {
  const oneLine = `return ${conditions.join(" || ") || "false"};`;
  if (oneLine.length <= lineWidth || conditions.length === 1) return oneLine;
  return ["return (", indent(conditions.join(" ||\n")), ");"];
}

/** Ends the call that `start` opens with a list of texts. */
function listCall(start: string, texts: readonly string[], end: string): Code {
  const items = texts.map(literal);
  const oneLine = `${start}[${items.join(", ")}])${end}`;
  if (oneLine.length <= lineWidth) return oneLine;
  return [`${start}[`, indent(items.map((item) => `${item},`)), `])${end}`];
}
