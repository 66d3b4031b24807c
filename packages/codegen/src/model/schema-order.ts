import type { Declaration } from "./types.js";

/** Puts members back in the author's order. It runs after naming, so that it changes no name. */
export function restoreSchemaOrder(declaration: Declaration): void {
  const { source } = declaration;
  if (declaration.kind === "enum" && source.form === "enum") {
    declaration.members = inOrder(declaration.members, ({ value }) => value, source.values);
  } else if (declaration.kind === "union" && source.form === "discriminator") {
    declaration.variants = inOrder(
      declaration.variants,
      ({ value }) => value,
      source.mapping.keys(),
    );
  } else if (declaration.kind === "object" && source.form === "properties") {
    const keys = [...source.required.keys(), ...source.optional.keys()];
    declaration.fields = inOrder(declaration.fields, ({ key }) => key, keys);
  }
}

function inOrder<T>(
  members: readonly T[],
  keyOf: (member: T) => string,
  keys: Iterable<string>,
): T[] {
  const byKey = new Map(members.map((member) => [keyOf(member), member]));
  return [...keys].flatMap((key) => byKey.get(key) ?? []);
}
