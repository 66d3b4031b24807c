/** Questions about a Go type that need the rest of its package. */
import { failure, quote } from "@jtdkit/core";
import type { GoPackage } from "./package.js";
import type { TypeDeclaration, TypeExpression, TypeReference } from "./source/declarations.js";

export function declarationOf(
  source: GoPackage,
  type: TypeExpression,
): TypeDeclaration | undefined {
  return type.is === "named" && !type.from ? source.types.get(type.name) : undefined;
}

/** What a declaration stands for, given the arguments of one use. */
export function instantiate(
  { parameters, type }: TypeDeclaration,
  use: TypeReference,
): TypeExpression {
  if (parameters.length === 0) return type;
  return mapType(type, (part) => {
    const isLocal = part.is === "named" && !part.from;
    return (isLocal && use.arguments[parameters.indexOf(part.name)]) || part;
  });
}

/** Rebuilds a type from the inside out, passing each part through `change`. */
export function mapType(
  type: TypeExpression,
  change: (part: TypeExpression) => TypeExpression,
): TypeExpression {
  const map = (inner: TypeExpression): TypeExpression => mapType(inner, change);
  switch (type.is) {
    case "named":
      return change({ ...type, arguments: type.arguments.map(map) });
    case "pointer":
      return change({ ...type, to: map(type.to) });
    case "slice":
    case "array":
      return change({ ...type, of: map(type.of) });
    case "map":
      return change({ ...type, key: map(type.key), of: map(type.of) });
    case "struct": {
      const fields = type.fields.map((field) => ({ ...field, type: map(field.type) }));
      return change({ ...type, fields });
    }
    default:
      return change(type);
  }
}

const longestChain = 1000;

/** Resolves a type name through its declarations, for as long as they pass a test. */
function follow(
  source: GoPackage,
  start: TypeExpression,
  passes: (declaration: TypeDeclaration) => boolean,
): TypeExpression {
  let type = start;
  for (let steps = 0; ; steps++) {
    const declaration = declarationOf(source, type);
    if (type.is !== "named" || !declaration || !passes(declaration)) return type;
    if (steps > longestChain) throw endless(declaration);
    type = instantiate(declaration, type);
  }
}

export function endless({ name, at }: Pick<TypeReference, "name" | "at">): Error {
  const message = `The declaration of ${quote(name)} never comes to an end.`;
  return failure("go-type-cycle", message, { location: at });
}

export function unalias(source: GoPackage, type: TypeExpression): TypeExpression {
  return follow(source, type, ({ isAlias }) => isAlias);
}

/** Ends at a type literal, a predeclared type or one of another package. */
export function underlying(source: GoPackage, type: TypeExpression): TypeExpression {
  return follow(source, type, () => true);
}

export function withoutPointer(type: TypeExpression): TypeExpression {
  return type.is === "pointer" ? type.to : type;
}

/** `int`, or `net/netip.Addr`; empty for a type literal. */
export function fullName(type: TypeExpression): string {
  if (type.is !== "named") return "";
  return type.from ? `${type.from.path ?? type.from.qualifier}.${type.name}` : type.name;
}

/** Beyond this, a generic type is taken to contain ever larger instances of itself. */
const longestInstance = 1000;

/** A key that is different for each instance of a generic type. */
export function identify(type: TypeExpression): string {
  const id = shortTypeName(type);
  if (type.is === "named" && id.length > longestInstance) throw endless(type);
  return id;
}

/**
 * A short spelling of a type. Text between `@` signs tells instances apart, and is left out of
 * definition names.
 */
export function shortTypeName(type: TypeExpression): string {
  switch (type.is) {
    case "named": {
      const name = type.from ? `${type.from.qualifier}.${type.name}` : type.name;
      return type.arguments.length > 0
        ? `${name}[${type.arguments.map(shortTypeName).join()}]`
        : name;
    }
    case "pointer":
      return `*${shortTypeName(type.to)}`;
    case "slice":
      return `list(${shortTypeName(type.of)})`;
    case "map":
      return `map(${shortTypeName(type.key)},${shortTypeName(type.of)})`;
    case "array":
      return `array(${shortTypeName(type.of)})@${JSON.stringify(type.length)}@`;
    case "struct":
      return `struct@${type.fields.map((field) => [field.name, shortTypeName(field.type), ...field.tag.values])}@`;
    default:
      return type.is;
  }
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
