/** The model as Go sees it: every declaration with its Go types, and the names that Go adds. */
import type {
  AliasDeclaration,
  Declaration,
  Documented,
  EnumDeclaration,
  Field,
  Model,
  ObjectDeclaration,
  UnionDeclaration,
} from "../../model/types.js";
import { createScope, type Scope } from "../../naming/scope.js";
import { aliasType, canBeNil, type GoType, goTypeOf, type TypeContext, wrapped } from "./types.js";

export type GoDeclaration = Alias | DefinedType | EnumDeclaration | Struct | UnionDeclaration;

/** `type Name = Type` */
export interface Alias extends Documented {
  readonly kind: "alias";
  readonly name: string;
  readonly type: GoType;
  /** A function that stands in for `json.Unmarshal`, where that would misread the type. */
  readonly unmarshalName: string | undefined;
}

/** `type Name Type` */
export interface DefinedType extends Documented {
  readonly kind: "defined";
  readonly name: string;
  readonly type: GoType;
}

export interface Struct extends Omit<ObjectDeclaration, "fields"> {
  readonly fields: readonly StructField[];
}

export interface StructField extends Omit<Field, "type"> {
  readonly type: GoType;
  /** A second field, which tells a key that holds null, or a zero value, from an absent one. */
  readonly flag: { readonly name: string; readonly marks: "null" | "zero" } | undefined;
}

export function plan(model: Model): GoDeclaration[] {
  const scope = createScope(model.globalNames);
  const definedNames = nameDefinedTypes(model, scope);
  return model.declarations.flatMap((declaration): GoDeclaration[] => {
    const context = { schema: model.schema, definedNames, inRecursiveType: declaration.recursive };
    if (declaration.kind === "alias") return planAlias(declaration, context, scope);
    return [declaration.kind === "object" ? planStruct(declaration, context) : declaration];
  });
}

/**
 * An alias has no methods, so a list, a map or a quoted integer needs a type of its own. An integer
 * or a timestamp gets one only as the root: elsewhere the value that holds it does the checking.
 */
function nameDefinedTypes(model: Model, scope: Scope): Map<AliasDeclaration, string> {
  const root = behindRefs(model.root);
  const names = new Map<AliasDeclaration, string>();
  for (const alias of model.declarations) {
    if (alias.kind !== "alias") continue;
    const { name, type } = alias;
    const isChecked = type.kind === "integer" || type.kind === "timestamp";
    if (type.kind === "list" || type.kind === "map") {
      names.set(alias, name);
    } else if ((isChecked && alias === root) || (type.kind === "integer" && type.quoted)) {
      // A pointer type cannot have methods either.
      names.set(alias, type.nullable ? scope.claim(`${name}Value`) : name);
    }
  }
  return names;
}

function behindRefs(declaration: Declaration): Declaration {
  return declaration.kind === "alias" && declaration.type.kind === "named"
    ? behindRefs(declaration.type.declaration)
    : declaration;
}

function planAlias(alias: AliasDeclaration, context: TypeContext, scope: Scope): GoDeclaration[] {
  const { name, doc, deprecated } = alias;
  const type = goTypeOf(alias.type, context);
  const meaning = aliasType(alias, context);
  if (meaning.kind !== "alias") return [{ kind: "defined", name, doc, deprecated, type }];

  const unmarshalName = isMisread(meaning) ? scope.claim(`Unmarshal${name}`) : undefined;
  const own: Alias = { kind: "alias", name, doc, deprecated, type: meaning.inner, unmarshalName };
  const valueName = context.definedNames.get(alias);
  if (valueName === undefined || type.kind !== "pointer") return [own];
  const valueDoc = [`${valueName} is a ${name} that is not null.`];
  return [own, { kind: "defined", name: valueName, doc: valueDoc, deprecated, type: type.inner }];
}

/** Left to itself, encoding/json refuses 2.0 and leap seconds, and rounds numbers of no type. */
function isMisread(type: GoType): boolean {
  if ("inner" in type) return isMisread(type.inner);
  return type.kind === "builtin" && !/^(bool|string|float)/.test(type.code);
}

function planStruct(object: ObjectDeclaration, context: TypeContext): Struct {
  const scope = createScope(object.fields.map(({ name }) => name));
  const fields = object.fields.map((field): StructField => {
    const bare = goTypeOf(field.type, context);
    const isPointer = field.optional && !canBeNil(bare) && field.type.kind !== "custom";
    const type = isPointer ? wrapped("pointer", bare, field.threeState) : bare;
    return { ...field, type, flag: flagOf(field, type, scope) };
  });
  return { ...object, fields };
}

function flagOf(field: Field, type: GoType, scope: Scope): StructField["flag"] {
  if (!field.optional) return undefined;
  if (!canBeNil(type)) return { name: scope.claim(`${field.name}IsSet`), marks: "zero" };
  return field.threeState ? { name: scope.claim(`${field.name}IsNull`), marks: "null" } : undefined;
}
