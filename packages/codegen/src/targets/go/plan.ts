/** The model as Go sees it: every declaration with its Go types, and the names that Go adds. */
import type { SchemaNode } from "@jtdkit/core";
import { firstAlongRefs } from "../../model/along-refs.js";
import { alongChain } from "../../model/recursion/chains.js";
import type {
  AliasDeclaration,
  Branch,
  Documented,
  EnumDeclaration,
  Field,
  Model,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
  UntaggedUnion,
} from "../../model/types.js";
import { behindAliases, innermostType, variantObjects } from "../../model/walk.js";
import { createScope, type Scope } from "../../naming/scope.js";
import { goMetadata, isDuration } from "./metadata.js";
import type { Setting } from "./setting.js";
import {
  anyType,
  canBeNil,
  type GoType,
  goTypeOf,
  isAlias,
  needsConversion,
  renamedAlias,
  scalarKindOf,
  type TypeContext,
  typeContext,
  variantType,
  wrapped,
} from "./types.js";

export type GoDeclaration =
  Alias | DefinedType | EnumDeclaration | Holder | Struct | UnionDeclaration;

interface TypeName extends Documented {
  readonly name: string;
  readonly type: GoType;
  readonly source: SchemaNode;
  readonly recursive: boolean;
  readonly constants?: AliasDeclaration["constants"];
}

/** `type Name = Type` */
export interface Alias extends TypeName {
  readonly kind: "alias";
  /** A function that stands in for `json.Unmarshal`, where that would misread the type. */
  readonly unmarshalName: string | undefined;
  /** The same for `json.Marshal`. */
  readonly marshalName: string | undefined;
}

/** `type Name Type` */
export interface DefinedType extends TypeName {
  readonly kind: "defined";
}

/** An untagged union: a struct with a field for each branch, of which one is not nil. */
export interface Holder extends Omit<TypeName, "type">, Omit<UntaggedUnion, "branches"> {
  readonly kind: "holder";
  readonly branches: readonly (Branch & { readonly held: GoType })[];
}

export interface Struct extends Omit<ObjectDeclaration, "fields"> {
  readonly fields: readonly StructField[];
  /** The union that this struct stands for, in an output with no methods. */
  readonly flattens?: UnionDeclaration;
}

export interface StructField extends Omit<Field, "type"> {
  readonly type: GoType;
  readonly source: SchemaNode;
  /** Optional, but held by value and with a default, so that zero does not mean absent. */
  readonly alwaysSet: boolean;
  /** The values that encoding leaves out. `empty` is a zero value, or a slice or map with no items. */
  readonly omits: "never" | "zero" | "empty";
  /** A second field, which tells a key that holds null, or a zero value, from an absent one. */
  readonly flag: { readonly name: string; readonly marks: "null" | "zero" } | undefined;
}

interface Planning extends TypeContext {
  /** The `goOptional` of a field, or else of its definition. */
  readonly choiceOf: (node: SchemaNode) => string | undefined;
}

export function plan(model: Model, setting: Setting): GoDeclaration[] {
  const definedNames = nameDefinedTypes(model, setting);
  const choiceOf = firstAlongRefs(model.schema, (node) => goMetadata(node, "goOptional"));
  const planning = (inRecursiveType: boolean): Planning => ({
    ...typeContext({ ...setting, definedNames, inRecursiveType }),
    choiceOf,
  });
  const [recursive, plain] = [planning(true), planning(false)];
  return model.declarations.flatMap((declaration): GoDeclaration[] => {
    const context = declaration.recursive ? recursive : plain;
    if (declaration.kind === "alias") {
      const { untagged } = declaration;
      if (!untagged) return planAlias(declaration, context);
      const branches = untagged.branches.map((branch) => planBranch(branch, context));
      return [{ ...declaration, ...untagged, kind: "holder", branches }];
    }
    if (declaration.kind === "union" && setting.options.modelsOnly) {
      return [flatten(declaration, context)];
    }
    return [declaration.kind === "object" ? planStruct(declaration, context) : declaration];
  });
}

/** The types that a declaration holds directly. */
export function typesIn(declaration: GoDeclaration): GoType[] {
  if (declaration.kind === "object") return declaration.fields.map(({ type }) => type);
  if (declaration.kind === "union") return declaration.variants.map(variantType);
  if (declaration.kind === "holder") return declaration.branches.map(({ held }) => held);
  return declaration.kind === "enum" ? [] : [declaration.type];
}

/** An alias is decoded in place at each use, so a long chain of them would make long code. */
const maxAliasDepth = 16;

/**
 * An alias has no methods, so a list, a map or a quoted integer needs a type of its own. An integer
 * or a timestamp gets one only as the root: elsewhere the value that holds it does the checking.
 * Under `compat` they are aliases as in the original, wherever Go allows.
 */
function nameDefinedTypes(
  model: Model,
  { scope, options }: Setting,
): Map<AliasDeclaration, string> {
  const behindRefs = alongChain<AliasDeclaration, AliasDeclaration>(
    renamedAlias,
    (alias, rest) => rest ?? alias,
  );
  const root = model.root.kind === "alias" && behindRefs(model.root);
  const depthOf = alongChain<AliasDeclaration, number>(
    (alias) =>
      alias.expandsForever
        ? undefined
        : renamedAlias({ ...alias, type: innermostType(alias.type) }),
    ({ type }, rest = 0) => rest + Number(type.kind === "list" || type.kind === "map"),
  );
  const names = new Map<AliasDeclaration, string>();
  for (const alias of model.declarations) {
    if (!isAlias(alias)) continue;
    const { name, type } = alias;
    const isChecked =
      type.kind === "integer" ||
      type.kind === "timestamp" ||
      (type.kind === "string" && isDuration(type.source));
    if (type.kind === "list" || type.kind === "map") {
      const staysAlias = options.compat && !alias.expandsForever && depthOf(alias) <= maxAliasDepth;
      if (!staysAlias) names.set(alias, name);
    } else if (options.modelsOnly) {
      // A type of its own would only hide the methods of time.Time.
    } else if (
      (isChecked && alias === root && !options.compat) ||
      (type.kind === "integer" && type.quoted)
    ) {
      // A pointer type cannot have methods either.
      names.set(alias, type.nullable ? scope.claim(`${name}Value`) : name);
    }
  }
  return names;
}

function planAlias(alias: AliasDeclaration, context: TypeContext): GoDeclaration[] {
  const { name } = alias;
  const type = goTypeOf(alias.type, context);
  const meaning = context.aliasType(alias);
  if (meaning.kind !== "alias") return [{ ...alias, kind: "defined", type }];

  const unmarshalName = isMisread(meaning) ? context.scope.claim(`Unmarshal${name}`) : undefined;
  const marshalName = isMiswritten(meaning) ? context.scope.claim(`Marshal${name}`) : undefined;
  const own: Alias = { ...alias, type: meaning.inner, unmarshalName, marshalName };
  const valueName = context.definedNames.get(alias);
  if (valueName === undefined || type.kind !== "pointer") return [own];
  const valueDoc = [`${valueName} is a ${name} that is not null.`];
  return [own, { ...alias, kind: "defined", name: valueName, doc: valueDoc, type: type.inner }];
}

/** Left to itself, encoding/json refuses 2.0 and leap seconds, and rounds numbers of no type. */
function isMisread(type: GoType): boolean {
  // It also makes no checks, and takes null for any item.
  if (type.checks || isContainer(type)) return true;
  if ("inner" in type) return isMisread(type.inner);
  return ["any", "integer", "timestamp", "duration"].includes(scalarKindOf(type) ?? "");
}

function isMiswritten(type: GoType): boolean {
  if (isContainer(type)) return needsConversion(type);
  return "inner" in type && isMiswritten(type.inner);
}

function isContainer({ kind }: GoType): boolean {
  return kind === "list" || kind === "map";
}

function planBranch(branch: Branch, context: TypeContext): Holder["branches"][number] {
  const type = goTypeOf(branch.type, context);
  return {
    ...branch,
    held: { ...(canBeNil(type) ? type : wrapped("pointer", type)), nullable: true },
  };
}

function planStruct(object: ObjectDeclaration, context: Planning): Struct {
  const scope = createScope(object.fields.map(({ name }) => name));
  return { ...object, fields: object.fields.map((field) => planField(field, scope, context)) };
}

function planField(field: Field, scope: Scope, context: Planning): StructField {
  const { options, defaults } = context;
  const { optional, threeState, type: use } = field;
  const { source } = use;
  const chosen = context.choiceOf(source);
  // Null needs a pointer, and so does a type that holds itself.
  const holdsItself = context.inRecursiveType && use.kind === "named" && use.declaration.recursive;
  const byValue = (chosen ?? options.optional) === "value" && !threeState && !holdsItself;
  const bare = goTypeOf(use, context);
  const wantsPointer = chosen === "pointer" || (optional && !byValue && use.kind !== "custom");
  const type = wantsPointer && !canBeNil(bare) ? wrapped("pointer", bare, use.acceptsNull) : bare;

  const isPlain = optional && byValue && type.kind !== "pointer";
  const alwaysSet = isPlain && defaults.isComplete(source);
  const hasFlag = optional && !isPlain && !options.modelsOnly;
  return {
    ...field,
    source,
    type,
    alwaysSet,
    omits: omissionOf(field, type, optional && !alwaysSet, options.allowMissing),
    flag: hasFlag ? flagOf(field, type, scope) : undefined,
  };
}

function omissionOf(
  { key, optional, type: use }: Field,
  type: GoType,
  canBeAbsent: boolean,
  allowMissing: boolean | undefined,
): StructField["omits"] {
  const tag = goMetadata(use.source, "goTags")?.json;
  const byTag = tag === key ? false : tag === `${key},omitempty` || undefined;
  const omitsEmpty = goMetadata(use.source, "goOmitEmpty") ?? byTag;
  if (omitsEmpty) return "empty";
  if (omitsEmpty === undefined && canBeAbsent) return "zero";
  return (optional || allowMissing) && !hasValidZero(use, type) ? "zero" : "never";
}

/** Whether the zero value is written as something that the schema allows. */
function hasValidZero(use: TypeUse, type: GoType): boolean {
  if (type.kind === "alias") return hasValidZero(use, type.inner);
  if (type.kind === "pointer") return use.acceptsNull;
  const target = behindAliases(use);
  if (target.kind !== "named") return true;
  const { declaration } = target;
  if (declaration.kind === "enum") {
    return (
      declaration.unknown !== undefined || declaration.members.some(({ value }) => value === "")
    );
  }
  if (declaration.kind === "union") return declaration.variants.some(({ value }) => value === "");
  return declaration.kind === "object";
}

function flagOf(field: Field, type: GoType, scope: Scope): StructField["flag"] {
  if (!canBeNil(type)) return { name: scope.claim(`${field.name}IsSet`), marks: "zero" };
  return field.threeState ? { name: scope.claim(`${field.name}IsNull`), marks: "null" } : undefined;
}

/** With no methods to choose a variant, a union is one struct with the keys of them all. */
function flatten(union: UnionDeclaration, context: Planning): Struct {
  const scope = createScope([union.tag.name]);
  const fields = new Map<string, StructField>();
  for (const field of variantObjects(union).flatMap((variant) => variant.fields)) {
    const planned = planField({ ...field, optional: true }, scope, context);
    const known = fields.get(field.key);
    if (!known)
      fields.set(field.key, { ...planned, name: scope.claim(field.name), alwaysSet: false });
    else if (known.type.code !== planned.type.code)
      fields.set(field.key, { ...known, type: anyType });
  }
  const { name, key } = union.tag;
  const tag: StructField = {
    ...{ name, key, doc: [], deprecated: undefined, source: { ...union.source, metadata: {} } },
    ...{ optional: false, threeState: false, alwaysSet: false, omits: "never", flag: undefined },
    type: { kind: "builtin", code: "string" },
  };
  return {
    ...union,
    kind: "object",
    fields: [tag, ...fields.values()],
    additional: undefined,
    flattens: union,
  };
}
