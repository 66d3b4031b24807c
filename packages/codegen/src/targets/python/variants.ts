/** What the variants of a tagged union need beyond other objects. */
import type { ObjectDeclaration, UnionDeclaration } from "../../model/types.js";
import { variantObjects, variantTypeName } from "../../model/walk.js";
import { createScope } from "../../naming/scope.js";
import type { Code } from "../../print/code.js";
import { unionAnnotation } from "./annotation.js";
import type { Context } from "./classes.js";
import type { Names } from "./module.js";
import { block, bracketed } from "./syntax.js";

/** An attribute of a dataclass, and so a parameter of its constructor. */
export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly hasDefault: boolean;
}

const additionalNames = {
  snake: "additional_properties",
  camel: "additionalProperties",
  pascal: "AdditionalProperties",
};

/** Under `keepUnknown`, the class for any other tag: an open variant with no fields. */
export function unknownVariant(
  union: UnionDeclaration,
  { propertyFormat }: Context,
): ObjectDeclaration | undefined {
  if (!union.unknown) return undefined;
  return {
    kind: "object",
    name: union.unknown.typeName,
    source: union.source,
    recursive: false,
    doc: ["A variant that the schema lacks."],
    deprecated: undefined,
    fields: [],
    additional: { name: createScope([union.tag.name]).claim(additionalNames[propertyFormat]) },
    variantOf: { union, value: "" },
  };
}

/** The one tag that an object can have. The unknown variant has none. */
export function fixedTagOf({ name, variantOf }: ObjectDeclaration): string | undefined {
  return variantOf?.union.unknown?.typeName === name ? undefined : variantOf?.value;
}

/** A type checker cannot know that a base class has no other subclasses, but it can know a union. */
export function printAsVariant(union: UnionDeclaration, names: Names): Code {
  const types = union.variants.map((variant) =>
    variant.body.kind === "object" ? names.type(variant.body.name) : variantTypeName(variant),
  );
  if (union.unknown) types.push(names.type(union.unknown.typeName));
  if (types.length === 0) return false;
  const attributes = [union.tag, ...variantObjects(union).flatMap(({ fields }) => fields)];
  const method = createScope(attributes.map(({ name }) => name)).claim("as_variant");
  return block(
    `def ${method}(self) -> ${unionAnnotation(types, names)}:`,
    '"""This object, typed so that a match on it can be proved exhaustive."""',
    "return self  # type: ignore[return-value]",
  );
}

/**
 * Tells type checkers that a call with keywords may leave out the tag. A default could not, since
 * the tag is the first parameter, and positional calls depend on that.
 */
export function printTagOverloads(tag: string, others: readonly Parameter[], names: Names): Code {
  const self = [tag, ...others.map(({ name }) => name)].includes("self") ? "_self" : "self";
  const any = names.symbol("typing.Any");
  const rest = others.map(
    ({ name, type, hasDefault }) => `${name}: ${type}${hasDefault ? " = ..." : ""}`,
  );
  const signature = (...parameters: string[]): Code =>
    bracketed("def __init__(", [self, ...parameters], ") -> None: ...");
  const overload = `@${names.symbol("typing.overload")}`;
  return block(
    `if ${names.symbol("typing.TYPE_CHECKING")}:`,
    [overload, signature(`${tag}: ${names.symbol("builtins.str")}`, ...rest)],
    [overload, rest.length > 0 ? signature("*", ...rest) : signature()],
    signature(`*args: ${any}`, `**kwargs: ${any}`),
  );
}
