/** The traits that each type derives: the usual ones, and those that a flag or metadata asks for. */
import { type Diagnostic, describeValue, ownMember } from "@jtdkit/core";
import type { Declaration, Model, TypeUse } from "../../model/types.js";
import { innermostType, typesUsedBy, variantObjects } from "../../model/walk.js";
import { derivePaths, expectedDerives } from "./options.js";

/** The standard traits, which a type can derive only if all that it holds has them. */
const standardTraits = ["Eq", "PartialOrd", "Ord", "Hash", "Copy", "Default"] as const;
type StandardTrait = (typeof standardTraits)[number];

const alwaysImplemented = ["Debug", "Clone", "PartialEq", "Serialize", "Deserialize"];

/** The extra derives of each declaration, with the standard ones first. */
export function planDerives(
  { declarations }: Model,
  { derive, compat }: { readonly derive?: unknown; readonly compat: boolean },
  warn: (warning: Diagnostic) => void,
): Map<Declaration, string[]> {
  const byFlag = normalized(derivePaths(derive ?? "") ?? []);
  const byMetadata = new Map(declarations.map((each) => [each, askedByMetadata(each, warn)]));
  const plan = new Map(declarations.map((each) => [each, [] as string[]]));
  for (const trait of standardTraits) {
    const askers = declarations.filter((each) => byMetadata.get(each)?.includes(trait));
    if (askers.length === 0 && !byFlag.includes(trait)) continue;
    const unable = unableToDerive(declarations, trait, compat);
    for (const { name, source } of askers.filter((each) => unable.has(each))) {
      const message = `${name} cannot derive ${trait}, since it ${obstacles[trait]}.`;
      warn({ severity: "warning", code: "metadata-invalid", message, pointer: source.pointer });
    }
    const able = (byFlag.includes(trait) ? declarations : askers).filter((it) => !unable.has(it));
    for (const each of reachable(able, (holder) => neededBy(holder, trait)))
      plan.get(each)?.push(trait);
  }
  for (const [declaration, traits] of plan) {
    const asked = new Set([...byFlag, ...(byMetadata.get(declaration) ?? [])]);
    traits.push(...[...asked].filter((path) => !standardTraits.some((trait) => trait === path)));
  }
  return plan;
}

function askedByMetadata({ source }: Declaration, warn: (warning: Diagnostic) => void): string[] {
  const value = ownMember(source.metadata, "rustDerive") ?? "";
  const paths = derivePaths(value);
  if (paths) return normalized(paths);
  const message = `Expected ${expectedDerives} for rustDerive, found ${describeValue(value)}.`;
  warn({ severity: "warning", code: "metadata-invalid", message, pointer: source.pointer });
  return [];
}

/** Drops what would be implemented twice, and adds what `Ord` requires. */
function normalized(paths: readonly string[]): string[] {
  return paths
    .map((path) => path.replace(/^(::)?(std|core|serde)::(\w+::)?/, ""))
    .flatMap((path) => (path === "Ord" ? ["Eq", "PartialOrd", "Ord"] : [path]))
    .filter((path) => !alwaysImplemented.includes(path));
}

const obstacles: Readonly<Record<StandardTrait, string>> = {
  Eq: "holds a float",
  PartialOrd: "holds a map or an untyped value",
  Ord: "holds a float, a map or an untyped value",
  Hash: "holds a float, a map or an untyped value",
  Copy: "holds a string, a list, a map, a box or an untyped value",
  Default: "is an enum, or requires one or itself",
};

/** The kinds of type whose Rust types lack each trait. The user's own types are taken to have all. */
const kindsWithout: Readonly<Record<StandardTrait, readonly TypeUse["kind"][]>> = {
  Eq: ["float"],
  PartialOrd: ["map", "any"],
  Ord: ["float", "map", "any"],
  Hash: ["float", "map", "any"],
  Copy: ["string", "list", "map", "any"],
  Default: [],
};

function unableToDerive(
  declarations: readonly Declaration[],
  trait: StandardTrait,
  compat: boolean,
): Set<Declaration> {
  const holders = new Map(declarations.map((each) => [each, [] as Declaration[]]));
  for (const holder of declarations)
    for (const held of neededBy(holder, trait)) holders.get(held)?.push(holder);
  const unable = declarations.filter((each) => isUnableItself(each, trait, compat));
  return reachable(unable, (held) => holders.get(held) ?? []);
}

function isUnableItself(declaration: Declaration, trait: StandardTrait, compat: boolean): boolean {
  if (trait === "Default") {
    const isEnum =
      declaration.kind === "alias" ? !!declaration.untagged : declaration.kind !== "object";
    const isEndless = (type: TypeUse): boolean => type.kind === "named" && type.needsIndirection;
    return isEnum || requiredTypes(declaration).some(isEndless);
  }
  const lacking = kindsWithout[trait];
  const lacks = (type: TypeUse): boolean =>
    lacking.includes(type.kind) || ("item" in type && lacks(type.item));
  const types = typesUsedBy(declaration);
  if (types.some(lacks)) return true;
  if (trait === "Copy") {
    const hasOptional = declaration.kind === "object" && declaration.fields.some((f) => f.optional);
    const hasOption = hasOptional || types.some((type) => type.nullable || type.source.nullable);
    if (declaration.recursive || (compat && hasOption)) return true;
  }
  if (declaration.kind === "alias") return false;
  if (declaration.kind === "enum") return !!declaration.unknown && lacking.includes("string");
  const keepsKeys = declaration.kind === "object" ? declaration.additional : declaration.unknown;
  return !!keepsKeys && lacking.includes("any");
}

/** The declarations that must have the trait for this one to derive it. */
function neededBy(declaration: Declaration, trait: StandardTrait): Declaration[] {
  if (declaration.kind === "union") return variantObjects(declaration);
  const types =
    trait === "Default" ? requiredTypes(declaration) : typesUsedBy(declaration).map(innermostType);
  return types.flatMap((type) => (type.kind === "named" ? [type.declaration] : []));
}

/** The types that are held outside any `Option`. */
function requiredTypes(declaration: Declaration): TypeUse[] {
  const types =
    declaration.kind === "object"
      ? declaration.fields.flatMap(({ optional, type }) => (optional ? [] : [type]))
      : typesUsedBy(declaration);
  return types.filter(({ nullable }) => !nullable);
}

function reachable(
  start: readonly Declaration[],
  next: (declaration: Declaration) => readonly Declaration[],
): Set<Declaration> {
  const found = new Set(start);
  for (const each of found) for (const other of next(each)) found.add(other);
  return found;
}
