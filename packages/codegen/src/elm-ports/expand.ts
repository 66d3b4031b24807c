import { failure, maxSchemaDepth } from "@jtdkit/core";
import { metadataText } from "../model/metadata.js";
import { alongChain } from "../model/recursion/chains.js";
import type {
  AliasDeclaration,
  Declaration,
  Model,
  NamedType,
  ObjectDeclaration,
  TypeUse,
} from "../model/types.js";
import { wordsOf } from "../naming/words.js";

/** What a declaration is to be named after. */
export interface Site {
  readonly text: string;
  /** The text of the declaration that first used it. */
  readonly parent?: string;
}

/** The declarations of one Elm module, not yet named. */
export interface Expanded {
  /** One for each payload. */
  readonly payloads: readonly Declaration[];
  readonly sites: ReadonlyMap<Declaration, Site>;
}

/** What a chain of aliases comes to. */
interface Unaliased {
  readonly type: TypeUse;
  readonly nullable: boolean;
  /** The name of the last recursive definition on the way. */
  readonly ownName: string | undefined;
}

interface Expansion {
  readonly skipAliases: (type: TypeUse) => Unaliased;
  readonly sites: Map<Declaration, Site>;
  readonly copies: Map<string, Declaration>;
}

/**
 * elm-duet names a type after the place that uses it, so a definition is declared once for each name
 * that it gets. A recursive one goes by its own name, which is what ends the copying.
 */
export function expander(model: Model): (payloads: readonly [string, Declaration][]) => Expanded {
  const skipAliases = aliasSkipper(model);
  return (wanted) => {
    const expansion: Expansion = { skipAliases, sites: new Map(), copies: new Map() };
    const payloads = wanted.map(([text, payload]) => expandPayload(expansion, payload, text));
    // The map grows as it is read, since a chain of definitions may be longer than the call stack.
    for (const [copy, { text }] of expansion.sites) {
      if (copy.kind !== "alias" || copy.expandsForever) fill(expansion, copy, text);
    }
    return { payloads, sites: expansion.sites };
  };
}

function aliasSkipper({ definitions }: Model): Expansion["skipAliases"] {
  const ownNames = new Map(
    [...definitions].flatMap(([name, each]) => (each.recursive ? [[each, name]] : [])),
  );
  return alongChain<TypeUse, Unaliased>(aliased, (type, rest) => ({
    type: rest?.type ?? type,
    nullable: rest?.nullable || type.nullable,
    ownName: rest?.ownName ?? (type.kind === "named" ? ownNames.get(type.declaration) : undefined),
  }));
}

function aliased(type: TypeUse): TypeUse | undefined {
  if (type.kind !== "named" || type.declaration.kind !== "alias") return undefined;
  return type.declaration.expandsForever ? undefined : type.declaration.type;
}

function expandPayload(expansion: Expansion, payload: Declaration, text: string): Declaration {
  const { source, doc, deprecated } = payload;
  const type = expandType(expansion, useOf(payload), { text });
  if (type.kind === "named" && !type.nullable) {
    const { declaration } = type;
    const own = expansion.sites.get(declaration)?.text ?? "";
    const isNamedAlike = wordsOf(own).join() === wordsOf(text).join();
    if (isNamedAlike || metadataText(declaration.source, "name")) return declaration;
  }
  const alias: AliasDeclaration = {
    kind: "alias",
    name: "",
    source,
    doc,
    deprecated,
    type,
    recursive: false,
    expandsForever: false,
  };
  expansion.sites.set(alias, { text });
  return alias;
}

function useOf(declaration: Declaration): NamedType {
  const plain = {
    nullable: false,
    acceptsNull: false,
    needsIndirection: false,
    needsPointer: false,
  };
  return { kind: "named", declaration, source: declaration.source, ...plain };
}

function expandType(expansion: Expansion, use: TypeUse, start: Site, depth = 1): TypeUse {
  if (depth > maxSchemaDepth) {
    const message = `Through its refs, the schema nests deeper than the limit of ${maxSchemaDepth} levels.`;
    throw failure("schema-too-deep", message, { pointer: use.source.pointer });
  }
  const { type, nullable, ownName } = expansion.skipAliases(use);
  const site = { ...start, text: ownName ?? start.text };
  if (type.kind === "named") {
    return { ...type, nullable, declaration: copyOf(expansion, type.declaration, site) };
  }
  if (type.kind !== "list" && type.kind !== "map") return { ...type, nullable };
  const text = site.text + (type.kind === "list" ? "Elements" : "Values");
  return {
    ...type,
    nullable,
    item: expandType(expansion, type.item, { ...site, text }, depth + 1),
  };
}

function copyOf<Kind extends Declaration>(
  { copies, sites }: Expansion,
  original: Kind,
  site: Site,
): Kind {
  const { source } = original;
  const variantOf = original.kind === "object" ? original.variantOf : undefined;
  const text = metadataText(source, "name") ?? site.text;
  const origin = source.form === "empty" ? "" : source.pointer;
  const key = JSON.stringify([
    text,
    original.kind,
    origin,
    variantOf?.union.tag.key,
    variantOf?.value,
  ]);
  const copy = copies.get(key) ?? { ...original };
  // Unions may share a variant's record, and only one of them deprecate it.
  if (original.deprecated === undefined) Object.assign(copy, { deprecated: undefined });
  copies.set(key, copy);
  if (!sites.has(copy)) sites.set(copy, { ...site, text });
  return copy as Kind;
}

/** Replaces what a copy still shares with its original. */
function fill(expansion: Expansion, copy: Declaration, parent: string): void {
  switch (copy.kind) {
    case "alias":
      copy.type = expandType(expansion, copy.type, { text: parent });
      return;
    case "enum":
      copy.members = copy.members.map((member) => ({ ...member }));
      return;
    case "object": {
      const fields = copy.fields.map((field) => ({
        ...field,
        type: expandType(expansion, field.type, { text: field.key, parent }),
      }));
      Object.assign(copy, { fields, additional: undefined });
      return;
    }
    case "union":
      copy.variants = copy.variants.map(({ name, value, body }) => {
        const text = body.source.form === "empty" ? `${copy.tag.key}_${value}` : value;
        return {
          name,
          value,
          body: copyOf(expansion, body as ObjectDeclaration, { text, parent }),
        };
      });
  }
}
