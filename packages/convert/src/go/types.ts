/** Questions about a Go type that need the rest of its package. */
import { failure, quote } from "@jtdkit/core";
import type { Package } from "./package.js";
import type { GoType, Named, TypeDeclaration } from "./source/declarations.js";

export function declarationOf(source: Package, type: GoType): TypeDeclaration | undefined {
  return type.is === "named" && !type.from ? source.types.get(type.name) : undefined;
}

/** What a declaration stands for, given the arguments of one use. */
export function instantiate({ parameters, type }: TypeDeclaration, use: Named): GoType {
  const replace = (inner: GoType): GoType => {
    switch (inner.is) {
      case "named": {
        const argument = inner.from ? undefined : use.arguments[parameters.indexOf(inner.name)];
        return argument ?? { ...inner, arguments: inner.arguments.map(replace) };
      }
      case "pointer":
        return { ...inner, to: replace(inner.to) };
      case "slice":
      case "array":
        return { ...inner, of: replace(inner.of) };
      case "map":
        return { ...inner, key: replace(inner.key), of: replace(inner.of) };
      case "struct":
        return {
          ...inner,
          fields: inner.fields.map((field) => ({ ...field, type: replace(field.type) })),
        };
      default:
        return inner;
    }
  };
  return parameters.length > 0 ? replace(type) : type;
}

const longestChain = 1000;

/** Follows the declarations that pass a test. */
function follow(
  source: Package,
  start: GoType,
  passes: (declaration: TypeDeclaration) => boolean,
): GoType {
  let type = start;
  for (let steps = 0; ; steps++) {
    const declaration = declarationOf(source, type);
    if (type.is !== "named" || !declaration || !passes(declaration)) return type;
    if (steps > longestChain) throw endless(declaration);
    type = instantiate(declaration, type);
  }
}

export function endless({ name, at }: Pick<Named, "name" | "at">): Error {
  const message = `The declaration of ${quote(name)} never comes to an end.`;
  return failure("go-type-cycle", message, { location: at });
}

export function unalias(source: Package, type: GoType): GoType {
  return follow(source, type, ({ isAlias }) => isAlias);
}

/** Ends at a type literal, a predeclared type or one of another package. */
export function underlying(source: Package, type: GoType): GoType {
  return follow(source, type, () => true);
}

export function withoutPointer(type: GoType): GoType {
  return type.is === "pointer" ? type.to : type;
}

/** `int`, or `net/netip.Addr`; empty for a type literal. */
export function fullName(type: GoType): string {
  if (type.is !== "named") return "";
  return type.from ? `${type.from.path ?? type.from.qualifier}.${type.name}` : type.name;
}

/** Beyond this, a generic type is taken to contain ever larger instances of itself. */
const longestInstance = 1000;

/** Tells the instances of a generic type apart. */
export function identify(type: GoType): string {
  const id = spell(type);
  if (type.is === "named" && id.length > longestInstance) throw endless(type);
  return id;
}

/** A short spelling. What stands between `@` signs is no part of a definition's name. */
export function spell(type: GoType): string {
  switch (type.is) {
    case "named": {
      const name = type.from ? `${type.from.qualifier}.${type.name}` : type.name;
      return type.arguments.length > 0 ? `${name}[${type.arguments.map(spell).join()}]` : name;
    }
    case "pointer":
      return `*${spell(type.to)}`;
    case "slice":
      return `list(${spell(type.of)})`;
    case "map":
      return `map(${spell(type.key)},${spell(type.of)})`;
    case "array":
      return `array(${spell(type.of)})@${JSON.stringify(type.length)}@`;
    case "struct":
      return `struct@${type.fields.map((field) => [field.name, spell(field.type), ...field.tag.values])}@`;
    default:
      return type.is;
  }
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
