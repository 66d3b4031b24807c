/** The model as Go sees it: every declaration with its Go types, and the names that Go adds. */
import type { SchemaNode } from "@jtdkit/core";
import { firstAlongRefs } from "../../model/along-refs.js";
import { alongChain } from "../../model/chains.js";
import type {
  AliasDeclaration,
  Documented,
  EnumDeclaration,
  Field,
  Model,
  ObjectDeclaration,
  UnionDeclaration,
} from "../../model/types.js";
import { variantObjects } from "../../model/walk.js";
import { createScope, type Scope } from "../../naming/scope.js";
import { goMetadata, isDuration } from "./metadata.js";
import type { Setting } from "./setting.js";
import {
  anyType,
  canBeNil,
  type GoType,
  goTypeOf,
  renamedAlias,
  scalarKindOf,
  type TypeContext,
  typeContext,
  wrapped,
} from "./types.js";

export type GoDeclaration = Alias | DefinedType | EnumDeclaration | Struct | UnionDeclaration;

interface TypeName extends Documented {
  readonly name: string;
  readonly type: GoType;
  readonly source: SchemaNode;
  readonly recursive: boolean;
}

/** `type Name = Type` */
export interface Alias extends TypeName {
  readonly kind: "alias";
  /** A function that stands in for `json.Unmarshal`, where that would misread the type. */
  readonly unmarshalName: string | undefined;
}

/** `type Name Type` */
export interface DefinedType extends TypeName {
  readonly kind: "defined";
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
    if (declaration.kind === "alias") return planAlias(declaration, context);
    if (declaration.kind === "union" && setting.options.modelsOnly) {
      return [flatten(declaration, context)];
    }
    return [declaration.kind === "object" ? planStruct(declaration, context) : declaration];
  });
}

/**
 * An alias has no methods, so a list, a map or a quoted integer needs a type of its own. An integer
 * or a timestamp gets one only as the root: elsewhere the value that holds it does the checking.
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
  const names = new Map<AliasDeclaration, string>();
  for (const alias of model.declarations) {
    if (alias.kind !== "alias") continue;
    const { name, type } = alias;
    const isChecked =
      type.kind === "integer" ||
      type.kind === "timestamp" ||
      (type.kind === "string" && isDuration(type.source) && !options.compat);
    if (type.kind === "list" || type.kind === "map") {
      names.set(alias, name);
    } else if (options.modelsOnly) {
      // A type of its own would only hide the methods of time.Time.
    } else if ((isChecked && alias === root) || (type.kind === "integer" && type.quoted)) {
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
  const own: Alias = { ...alias, type: meaning.inner, unmarshalName };
  const valueName = context.definedNames.get(alias);
  if (valueName === undefined || type.kind !== "pointer") return [own];
  const valueDoc = [`${valueName} is a ${name} that is not null.`];
  return [own, { ...alias, kind: "defined", name: valueName, doc: valueDoc, type: type.inner }];
}

/** Left to itself, encoding/json refuses 2.0 and leap seconds, and rounds numbers of no type. */
function isMisread(type: GoType): boolean {
  if ("inner" in type) return isMisread(type.inner);
  return ["any", "integer", "timestamp", "duration"].includes(scalarKindOf(type) ?? "");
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
    flag: hasFlag ? flagOf(field, type, scope) : undefined,
  };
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
    ...{ optional: false, threeState: false, alwaysSet: false, flag: undefined },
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
