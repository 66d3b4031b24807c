/** `Validate`, which checks what Go's types leave open: enums, tags, `x:checks` and the user's hooks. */
import { childrenOf, formatPointer, resolveRefs, type SchemaNode } from "@jtdkit/core";
import { allAlongRefs } from "../../../model/along-refs.js";
import { nodesHolding } from "../../../model/recursion/holding.js";
import type { UnionDeclaration } from "../../../model/types.js";
import { type Code, hasLines, indent } from "../../../print/code.js";
import type { Context } from "../context.js";
import { presenceOf } from "../json/encode.js";
import { goMetadata } from "../metadata.js";
import type { Alias, GoDeclaration, Holder, Struct, StructField } from "../plan.js";
import { block, docComment, literal, parenthesized, switchOn, variadicCall } from "../syntax.js";
import { type GoType, variantType } from "../types.js";
import { checkStatements, type Subject } from "./checks.js";

interface Validation extends Context {
  /** The schemas in which there is something to check, however deep. */
  readonly checked: ReadonlySet<SchemaNode>;
  /** The functions of the user's that a node names, and then those that its refs lead to. */
  readonly hooksOf: (node: SchemaNode) => readonly string[];
}

export function printValidation(context: Context): Code[] {
  const { schema, validates, declared } = context;
  if (!validates) return [];
  const validation: Validation = {
    ...context,
    checked: nodesHolding(schema, canFail),
    hooksOf: allAlongRefs(schema, (node) => goMetadata(node, "goValidate")),
  };
  return [...declared.values()].flatMap((declaration) =>
    declaration.kind === "alias"
      ? printFunction(declaration, validation)
      : printMethods(declaration, validation),
  );
}

function canFail(node: SchemaNode): boolean {
  return (
    node.form === "enum" ||
    node.form === "discriminator" ||
    node.checks !== undefined ||
    goMetadata(node, "goValidate") !== undefined ||
    goMetadata(node, "goOptional") === "pointer"
  );
}

const whole: Subject = { value: "v", at: "at" };

/** An alias has no methods. Only the root needs a function, since the others are checked in place. */
function printFunction({ name, type, source }: Alias, validation: Validation): Code[] {
  const { helpers, schema, scope } = validation;
  if (source !== schema.root) return [];
  const statements = checkValue(validation, type, source, whole);
  if (!hasLines(statements)) return [];
  const own = scope.claim(`Validate${name}`);
  const check = `return ${helpers.use("jtdValidate")}(func(${parameters(validation)}) {`;
  return [
    [
      docComment({ doc: [`${own} reports every way in which v breaks its schema.`] }),
      block(`func ${own}(v ${name}) error`, check, indent(statements), "})"),
    ],
  ];
}

function parameters({ helpers }: Validation): string {
  return `c *${helpers.use("jtdChecker")}, at string`;
}

function printMethods(declaration: Exclude<GoDeclaration, Alias>, validation: Validation): Code[] {
  const { helpers, checked } = validation;
  const { name, source } = declaration;
  const check = helpers.named("Check");
  const isChecked = checked.has(source);
  const result = isChecked ? `${helpers.use("jtdValidate")}(v.${check})` : "nil";
  return [
    !memberNames(declaration).includes("Validate") && [
      "// Validate reports every way in which v breaks its schema.",
      block(`func (v ${name}) Validate() error`, `return ${result}`),
    ],
    isChecked &&
      block(`func (v ${name}) ${check}(${parameters(validation)})`, body(declaration, validation)),
  ];
}

function memberNames(declaration: GoDeclaration): string[] {
  if (declaration.kind === "object") return declaration.fields.map(({ name }) => name);
  if (declaration.kind === "holder") return declaration.branches.map(({ name }) => name);
  if (declaration.kind !== "union") return [];
  return [declaration.tag, ...declaration.variants].map(({ name }) => name);
}

function body(declaration: Exclude<GoDeclaration, Alias>, validation: Validation): Code {
  const { source } = declaration;
  const hook = hookCalls(validation.hooksOf(source), whole);
  switch (declaration.kind) {
    case "defined": {
      const { type } = declaration;
      const value = type.kind === "builtin" ? `${type.code}(v)` : "v";
      return [checkValue(validation, type, source, { ...whole, value }, false), hook];
    }
    case "enum": {
      const choices = declaration.members.map(({ name }) => name);
      return [variadicCall(validation.helpers.use("jtdExpectOneOf"), "c, at, v", choices), hook];
    }
    case "object":
      return [structBody(declaration, validation), hook];
    case "union":
      return [unionBody(declaration, validation), hook];
    case "holder": {
      const checkBranch = ({ name, held, type }: Holder["branches"][number]): Code =>
        checkValue(validation, held, type.source, { ...whole, value: `v.${name}` });
      return [declaration.branches.map(checkBranch), hook];
    }
  }
}

function structBody(struct: Struct, validation: Validation): Code {
  const { name, source, fields, additional, variantOf } = struct;
  const { helpers } = validation;
  let size: Code;
  if (Object.keys(source.checks ?? {}).length > 0) {
    const tests = fields.flatMap((field) => presenceOf(field, helpers) ?? []);
    const always = fields.length - tests.length + (variantOf ? 1 : 0);
    size = [
      `size := ${always}${additional ? ` + len(v.${additional.name})` : ""}`,
      tests.map((test) => block(`if ${test}`, "size++")),
      checkStatements(validation, source, { kind: "declared", code: name }, whole, "size"),
    ];
  }
  return [size, fields.map((field) => checkField(field, validation))];
}

function checkField(field: StructField, validation: Validation): Code {
  const { name, key, source, optional, flag } = field;
  if (!validation.checked.has(source)) return undefined;
  const type = optional ? { ...field.type, nullable: true } : field.type;
  const subject = { value: `v.${name}`, at: `at+${literal(formatPointer([key]))}` };
  const statements = checkValue(validation, type, source, subject);
  const usesNil = type.kind === "pointer" || type.kind === "list" || type.kind === "map";
  const test =
    !usesNil &&
    flag?.marks !== "null" &&
    hasLines(statements) &&
    presenceOf(field, validation.helpers);
  return test ? block(`if ${test}`, statements) : statements;
}

function unionBody({ tag, variants }: UnionDeclaration, validation: Validation): Code {
  const fixed = `c, at+${literal(formatPointer([tag.key]))}, v.${tag.name}`;
  const tags = variants.map(({ constantName = "" }) => constantName);
  const cases = variants.map((variant) => {
    const subject = { ...whole, value: `v.${variant.name}` };
    const statements = checkValue(validation, variantType(variant), variant.body.source, subject);
    return [variant.constantName, statements] as const;
  });
  return [
    variadicCall(validation.helpers.use("jtdExpectOneOf"), fixed, tags),
    switchOn(`v.${tag.name}`, cases),
  ];
}

function checkValue(
  validation: Validation,
  type: GoType,
  source: SchemaNode,
  subject: Subject,
  callsHooks = true,
): Code {
  const { value, at } = subject;
  if (!validation.checked.has(source)) return undefined;
  if (type.kind === "alias") return checkValue(validation, type.inner, source, subject, callsHooks);
  if (type.kind === "pointer") {
    const inner = checkValue(
      validation,
      type.inner,
      source,
      { value: `*${value}`, at },
      callsHooks,
    );
    return [
      !type.nullable && `c.expect(${value} != nil, ${at}, "a value", nil)`,
      hasLines(inner) && block(`if ${value} != nil`, inner),
    ];
  }
  const hooks = validation.hooksOf(source);
  if (type.kind === "declared") {
    const own = validation.declared.get(type.code)?.source as SchemaNode;
    const check = `${parenthesized(value.replace(/^\*/, ""))}.${validation.helpers.named("Check")}`;
    return [
      validation.checked.has(own) && `${check}(c, ${at})`,
      // The type's own method calls its hook.
      hookCalls(hooks.slice(0, hooks.length - validation.hooksOf(own).length), subject),
    ];
  }
  const { node } = resolveRefs(validation.schema, source);
  const statements = [
    checkStatements(validation, node, type, subject),
    checkReplacedEnum(validation, node, type, subject),
    checkItems(validation, node, type, subject),
    callsHooks && hookCalls(hooks, subject),
  ];
  const mayBeNil = type.nullable && (type.kind === "list" || type.kind === "map");
  return mayBeNil && hasLines(statements) ? block(`if ${value} != nil`, statements) : statements;
}

function checkReplacedEnum(
  { helpers }: Validation,
  node: SchemaNode,
  type: GoType,
  { value, at }: Subject,
): Code {
  if (node.form !== "enum" || type.code !== "string") return undefined;
  const choices = [...node.values, ...(type.nullable ? [""] : [])].map(literal);
  return variadicCall(helpers.use("jtdExpectOneOf"), `c, ${at}, ${value}`, choices);
}

function checkItems(
  validation: Validation,
  node: SchemaNode,
  type: GoType,
  subject: Subject,
): Code {
  if (type.kind !== "list" && type.kind !== "map") return undefined;
  const [item = node] = childrenOf(node);
  const statements = checkValue(validation, type.inner, item, whole);
  if (!hasLines(statements)) return undefined;
  const each = validation.helpers.use(type.kind === "list" ? "jtdEachItem" : "jtdEachValue");
  const head = `${each}(${subject.at}, ${subject.value}, func(at string, v ${type.inner.code}) {`;
  return [head, indent(statements), "})"];
}

function hookCalls(hooks: readonly string[], { value, at }: Subject): string[] {
  return hooks.map((hook) => `c.add(${at}, ${hook}(${value}))`);
}
