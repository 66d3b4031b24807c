import { singular } from "@jtdkit/core";
import { enumValueName } from "../model/integers.js";
import { metadataText } from "../model/metadata.js";
import type { Declaration } from "../model/types.js";
import { variantObjects } from "../model/walk.js";
import {
  about,
  assignNames,
  type NameRequest,
  orDefaultName,
  scopeFor,
  tellApart,
  textRequest,
} from "./assign.js";
import { avoidReserved } from "./identifier.js";
import type { Origin } from "./origin.js";
import { originalSingular, originalWordsOf } from "./original-spelling.js";
import type { NameStyle, Naming } from "./rules.js";
import type { Scope } from "./scope.js";
import { wordsOf } from "./words.js";

type Words = readonly string[];

interface TypeNaming {
  readonly naming: Naming;
  readonly origins: ReadonlyMap<Declaration, Origin>;
  readonly scope: Scope;
  /** The words that the names inside each named declaration start with. */
  readonly stems: Map<Declaration, Words>;
  readonly parents: Map<NameRequest, Declaration | undefined>;
}

/** Names every declaration and top-level constant, and returns all those names. */
export function nameTypes(origins: ReadonlyMap<Declaration, Origin>, naming: Naming): string[] {
  const scope = scopeFor(naming, naming.type, [], naming.filePerType);
  const state: TypeNaming = { naming, origins, scope, stems: new Map(), parents: new Map() };
  const declarations = [...origins.keys()];
  const name = (group: readonly Declaration[]): void => {
    const unnamed = group.filter((declaration) => !state.stems.has(declaration));
    assignNames(
      scope,
      unnamed.map((declaration) => typeRequest(state, declaration)),
      naming,
    );
  };
  const nameConstants = (declaration: Declaration): void => {
    if (naming.globalConstants) assignNames(scope, constantRequests(state, declaration), naming);
  };

  for (const declaration of declarations) takeChosenName(state, declaration);
  const [topLevel = [], ...nestedLevels] = byDepth(origins);
  name(topLevel.slice(0, 1));
  name(topLevel);
  if (naming.compat) {
    // The original numbers clashes in the order of its walk, with a union's variants together.
    for (const declaration of declarations) {
      name([declaration]);
      if (declaration.kind === "union") name(variantObjects(declaration));
      else nameConstants(declaration);
    }
  } else {
    nestedLevels.forEach(name);
    declarations.filter(({ kind }) => kind === "enum").forEach(nameConstants);
  }
  declarations.filter(({ kind }) => kind === "union").forEach(nameConstants);
  declarations.filter(({ kind }) => kind === "alias").forEach(nameConstants);
  // Last, so that `keepUnknown` renames nothing.
  const unknowns = declarations.flatMap((declaration) => unknownRequests(state, declaration));
  assignNames(scope, unknowns, naming);
  return scope.names();
}

function unknownRequests({ naming, stems }: TypeNaming, owner: Declaration): NameRequest[] {
  const prefix = stems.get(owner);
  const request = (
    text: string,
    style: NameStyle,
    accept: NameRequest["accept"],
  ): NameRequest[] => [textRequest(naming, { text, prefix, style, lead: "other", accept })];
  if (owner.kind === "union" && owner.unknown) {
    const { unknown } = owner;
    return request("unknown variant", naming.type, (name) => {
      unknown.typeName = name;
    });
  }
  if (owner.kind !== "enum" || !owner.unknown || !naming.globalConstants) return [];
  const { unknown } = owner;
  return request("unknown value", naming.enumMember, (name) => {
    unknown.name = name;
  });
}

function byDepth(origins: ReadonlyMap<Declaration, Origin>): Declaration[][] {
  const depths = new Map<Declaration | undefined, number>();
  const levels: Declaration[][] = [];
  for (const [declaration, { parent }] of origins) {
    const depth = (depths.get(parent) ?? -1) + 1;
    depths.set(declaration, depth);
    levels[depth] ??= [];
    levels[depth].push(declaration);
  }
  return levels;
}

/** `metadata.name`, exactly as written where that is a type's name in every language. */
function takeChosenName(state: TypeNaming, declaration: Declaration): void {
  const text = metadataText(declaration.source, "name");
  // Behind a nullable root or definition, the alias has taken this name already.
  const [first] = state.origins.get(declaration)?.steps ?? [];
  if (text === undefined || !first) return;
  const { naming, scope, stems } = state;
  // The original ignores `metadata.name`.
  if (naming.compat || (first.role === "root" && naming.isRootNameChosen)) return;
  const subject = { role: "type", source: declaration.source } as const;
  const accept = (name: string): void => {
    declaration.name = name;
    stems.set(declaration, wordsOf(text));
  };
  if (/^[A-Z][A-Za-z0-9]{0,99}$/.test(text)) {
    const wanted = avoidReserved(text, naming.type, declaration.kind);
    accept(scope.claim(wanted));
    naming.onNamed?.({ scope, subject, wanted, name: declaration.name });
  } else {
    const request = textRequest(naming, { text, style: naming.type, lead: "type", accept });
    assignNames(scope, [{ ...request, subject, kind: declaration.kind }], naming);
  }
}

function typeRequest(state: TypeNaming, declaration: Declaration): NameRequest {
  const { naming, stems, parents } = state;
  const origin = state.origins.get(declaration) as Origin;
  const { parent, steps } = origin;
  const [first] = steps;
  const text = first && "text" in first ? first.text : undefined;
  const stem = (parent && stems.get(parent)) ?? [];
  const isShort =
    first?.role === "branch" || (first?.role === "variant" && naming.shortVariantNames);
  const joined = (own: Words): Words => (isShort ? withoutRepeat(stem, own) : [...stem, ...own]);
  const inPlace = (own: Words): Words =>
    steps.reduce((words, step) => ("text" in step ? words : singular(words)), joined(own));
  const words = naming.compat
    ? originalWords(state, origin)
    : inPlace(text === undefined ? [] : wordsOf(text));
  const byRole = [...words, steps.at(-1)?.role ?? "value"];
  const request: NameRequest = {
    text: text ?? "",
    subject: { role: "type", source: declaration.source },
    style: naming.type,
    lead: "type",
    kind: declaration.kind,
    words: orDefaultName(words),
    // Siblings differ in their own text; other rivals only in the part that they play.
    alternatives: (rival) =>
      rival &&
      text !== undefined &&
      parents.get(rival) === parent &&
      wordsOf(rival.text).join("") === wordsOf(text).join("")
        ? [...tellApart(text).map(inPlace), byRole]
        : [byRole],
    accept(name, chosen) {
      declaration.name = name;
      // The types inside a union's only object read better without that word: `CardBrand`.
      const isOnlyObject = first?.role === "branch" && text === "object" && steps.length === 1;
      const own = chosen === byRole || naming.compat ? words : chosen;
      stems.set(declaration, isOnlyObject && chosen === request.words ? stem : own);
    },
  };
  parents.set(request, parent);
  return request;
}

/** Joins a union's words and a variant's, and says the word that they share once. */
function withoutRepeat(stem: Words, own: Words): Words {
  const shared = own.length > 1 && [own[0], own.at(-1)].includes(stem.at(-1));
  return [...(shared ? stem.slice(0, -1) : stem), ...own];
}

/** The original makes the singular of a key as it is written, before splitting it into words. */
function originalWords({ origins, stems }: TypeNaming, { parent, steps }: Origin): Words {
  const outer = parent?.kind === "alias" && !parent.untagged ? origins.get(parent) : undefined;
  const [first, ...containers] = [...(outer?.steps ?? []), ...steps];
  const text = containers.reduce(originalSingular, first && "text" in first ? first.text : "");
  const stem = parent && !outer ? stems.get(parent) : undefined;
  return [...(stem ?? []), ...originalWordsOf(text)];
}

function constantRequests({ naming, stems }: TypeNaming, owner: Declaration): NameRequest[] {
  const stem = stems.get(owner) ?? [];
  const request = (text: string, prefix: Words, accept: NameRequest["accept"]): NameRequest =>
    textRequest(naming, { text, prefix, style: naming.enumMember, lead: "value", accept });
  if (owner.kind === "enum") {
    return owner.members
      .map((member) =>
        request(enumValueName(owner.source, member.value) ?? member.value, stem, (name) => {
          member.name = name;
        }),
      )
      .map((each) => about("value", owner.source, each));
  }
  if (owner.kind === "alias") {
    return (owner.constants ?? []).map((constant) =>
      request(constant.label, stem, (name) => {
        constant.name = name;
      }),
    );
  }
  if (owner.kind !== "union") return [];
  return owner.variants.map((variant) =>
    request(variant.value, [...stem, ...wordsOf(owner.tag.key)], (name) => {
      variant.constantName = name;
    }),
  );
}
