/** OpenAPI's `discriminator`: the tag that it implies, and the schemas that extend its holder. */
import { childNodes, nodeAt, type SourceNode } from "./source-nodes.js";

type Targets = ReadonlyMap<SourceNode, SourceNode>;

/** The key of a schema's tag. Swagger writes just that, and OpenAPI 3 an object around it. */
export function tagKeyOf(holder: SourceNode): string | undefined {
  return [nodeAt(holder, "discriminator"), nodeAt(holder, "discriminator", "propertyName")]
    .map(({ value }) => value)
    .find((value) => typeof value === "string");
}

function mappingOf(holder: SourceNode): SourceNode[] {
  return childNodes(nodeAt(holder, "discriminator", "mapping"));
}

/** The keys that `mapping` gives a schema, or else the schema's name. */
export function impliedTagValues(
  targets: Targets,
  holder: SourceNode,
  variant: SourceNode,
): string[] {
  const mapped = mappingOf(holder)
    .filter((entry) => targets.get(entry) === variant || entry.value === variant.key)
    .map(({ key }) => key);
  const stated = ["x-discriminator-value", "x-ms-discriminator-value"]
    .map((keyword) => nodeAt(variant, keyword).value)
    .find((value) => typeof value === "string");
  return mapped.length > 0 ? mapped : [stated ?? variant.key];
}

export function hasBranches(place: SourceNode): boolean {
  return ["oneOf", "anyOf"].some((keyword) => nodeAt(place, keyword).value !== undefined);
}

/** For each schema with a discriminator, the named schemas that extend it through `allOf`. */
export function findSubtypes(targets: Targets): Map<SourceNode, SourceNode[]> {
  const children = new Map<SourceNode, SourceNode[]>();
  const mapped = new Set<SourceNode>();
  const bases = new Set<SourceNode>();
  for (const [{ parent }, target] of targets) {
    if (tagKeyOf(target) !== undefined) bases.add(target);
    if (parent?.key === "mapping") mapped.add(target);
  }
  for (const [{ parent }, target] of targets) {
    const child = parent?.key === "allOf" ? parent.parent : undefined;
    // A property is often wrapped in `allOf` just to describe it, and extends nothing.
    const isNamed = !child?.parent || /^(schemas|definitions|\$defs)$/.test(child.parent.key);
    if (child && (isNamed || mapped.has(child)))
      children.set(target, [...(children.get(target) ?? []), child]);
  }
  const subtypes = new Map<SourceNode, SourceNode[]>();
  for (const base of bases) {
    const family = new Set([base]);
    for (const member of family) for (const child of children.get(member) ?? []) family.add(child);
    if (family.size > 1) subtypes.set(base, [...family].slice(1));
  }
  return subtypes;
}

/**
 * The schemas that a value of a base type may be. The base is one of them if its mapping says so,
 * or if its name can be a tag.
 */
export function variantsOf(
  targets: Targets,
  base: SourceNode,
  subtypes: readonly SourceNode[],
): SourceNode[] {
  const mapped = mappingOf(base).flatMap((entry) => targets.get(entry) ?? []);
  const tag = nodeAt(base, "properties", tagKeyOf(base) ?? "");
  const isFreeText = ["enum", "$ref", "allOf"].every((key) => !nodeAt(tag, key).value);
  return [
    ...new Set([...mapped, ...subtypes, ...(mapped.length === 0 && isFreeText ? [base] : [])]),
  ];
}

/** Whether a schema requires a key, by itself or through what it extends. */
export function requiresKey(targets: Targets, start: SourceNode, key: string): boolean {
  const places = new Set([start]);
  for (const place of places) {
    if (childNodes(nodeAt(place, "required")).some(({ value }) => value === key)) return true;
    for (const part of childNodes(nodeAt(place, "allOf"))) places.add(targets.get(part) ?? part);
  }
  return false;
}
