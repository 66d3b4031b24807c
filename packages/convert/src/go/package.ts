import { failure, maxSchemaDepth, quote } from "@jtdkit/core";
import type {
  Constant,
  ConstantExpression,
  Declarations,
  TypeDeclaration,
} from "./source/declarations.js";

/** The declarations of all files, by name. */
export interface GoPackage {
  readonly types: ReadonlyMap<string, TypeDeclaration>;
  /** Second declarations, as files for different platforms have them. */
  readonly rivals: ReadonlyMap<string, TypeDeclaration>;
  readonly constants: ReadonlyMap<string, Constant>;
  /** By the name of their type. */
  readonly typedConstants: ReadonlyMap<string, readonly Constant[]>;
  readonly methods: ReadonlyMap<string, readonly string[]>;
  readonly evaluated: Map<Constant, Evaluated>;
}

/** What could be evaluated of a constant. */
export interface Evaluated {
  readonly type?: string;
  readonly value?: string | number;
}

export function packageOf(files: readonly Declarations[]): GoPackage {
  requireOnePackage(files);
  const types = new Map<string, TypeDeclaration>();
  const rivals = new Map<string, TypeDeclaration>();
  for (const declaration of files.flatMap((file) => file.types))
    (types.has(declaration.name) ? rivals : types).set(declaration.name, declaration);
  const constants = files.flatMap((file) => file.constants).filter(({ name }) => name !== "_");
  const typedConstants = new Map<string, Constant[]>();
  const methods = new Map<string, string[]>();
  const source: GoPackage = {
    types,
    rivals,
    constants: new Map(constants.map((constant) => [constant.name, constant])),
    typedConstants,
    methods,
    evaluated: new Map(),
  };
  const add = <Item>(lists: Map<string, Item[]>, type: string, item: Item): void => {
    const name = withoutAlias(source, type);
    const list = lists.get(name) ?? [];
    list.push(item);
    lists.set(name, list);
  };
  for (const { receiver, name } of files.flatMap((file) => file.methods))
    add(methods, receiver, name);
  for (const constant of constants) {
    const { type } = evaluateConstant(source, constant);
    if (type !== undefined) add(typedConstants, type, constant);
  }
  return source;
}

function requireOnePackage([first, ...others]: readonly Declarations[]): void {
  const other = others.find(({ packageName }) => packageName !== first?.packageName);
  if (!first || !other) return;
  const message = `Expected package ${quote(first.packageName)}, as in ${first.file}, found ${quote(other.packageName)}.`;
  throw failure("go-package-mixed", message, { location: { file: other.file } });
}

function withoutAlias({ types }: GoPackage, start: string): string {
  const names = new Set([start]);
  for (const name of names) {
    const { isAlias, type } = types.get(name) ?? {};
    if (isAlias && type?.is === "named" && !type.from) names.add(type.name);
  }
  return [...names].at(-1) ?? start;
}

export function evaluateConstant(source: GoPackage, constant: Constant, depth = 0): Evaluated {
  const known = source.evaluated.get(constant);
  if (known) return known;
  // A placeholder during evaluation, so that a constant that refers to itself cannot loop.
  source.evaluated.set(constant, {});
  const { type, value } = evaluate(source, constant.value, depth + 1);
  const result = { type: constant.type ?? type, value };
  source.evaluated.set(constant, result);
  return result;
}

const longestValue = 10_000;

/** Follows names, conversions and sums of strings. */
export function evaluate(source: GoPackage, expression: ConstantExpression, depth = 0): Evaluated {
  if (expression.is === "literal") return { value: expression.value };
  if (depth > maxSchemaDepth) return {};
  if (expression.is === "name") {
    const constant = source.constants.get(expression.name);
    return constant ? evaluateConstant(source, constant, depth) : {};
  }
  if (expression.is === "conversion") {
    const { type, of } = expression;
    const { value } = evaluate(source, of, depth + 1);
    return source.types.has(type) || type === "string" ? { type, value } : {};
  }
  const operands = expression.operands.map((operand) => evaluate(source, operand, depth + 1));
  const isText =
    expression.operator === "+" &&
    operands.every(({ value }) => typeof value === "string" && value.length < longestValue);
  return {
    type: operands.find(({ type }) => type)?.type,
    value: isText ? operands.map(({ value }) => value).join("") : undefined,
  };
}
