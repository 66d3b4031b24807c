import { compareCodePoints, isUnion, type SchemaNode } from "@jtdkit/core";
import { metadataText } from "../model/metadata.js";
import type { Declaration, Model, TypeUse } from "../model/types.js";
import { innermostType, typesUsedBy, untaggedOf, variantObjects } from "../model/walk.js";
import { spelled } from "./phrases.js";
import type { Link } from "./types.js";

/** A type that gets a section. */
export interface Topic {
  readonly declaration: Declaration;
  readonly link: Link;
  /** The name or key that it stands under. */
  readonly key: string;
  readonly usedBy: Link[];
}

export interface Outline {
  /** The root and each definition, followed by the types inside it. */
  readonly chapters: readonly (readonly Topic[])[];
  /** By source. A short enum or untagged union has none, since it is spelt out where it stands. */
  readonly topics: ReadonlyMap<SchemaNode, Topic>;
}

const maxPathLength = 100;

export function outlineOf(model: Model, rootName: string): Outline {
  const named = [
    ...(onlyHoldsDefinitions(model) ? [] : [[rootName, model.root] as const]),
    ...[...model.definitions].sort(([left], [right]) =>
      compareCodePoints(left.toLowerCase(), right.toLowerCase()),
    ),
  ];
  const chapters = named.map(([name, declaration]) =>
    topicsFrom(withoutNull(declaration), spelled(name), name, declaration.name),
  );
  const topics = new Map(chapters.flat().map((topic) => [topic.declaration.source, topic]));
  for (const { declaration, link } of topics.values()) {
    const text = shortened(link.text);
    for (const { declared, isRef, path, row } of usesIn(declaration)) {
      // The label of a nested type has the path already.
      const user = { ...link, text: isRef && row ? text + path : text, row };
      topics.get(declared.source)?.usedBy.push(user);
    }
  }
  return { chapters, topics };
}

export function onlyHoldsDefinitions({ schema }: Model): boolean {
  return schema.root.form === "empty" && !isUnion(schema.root) && schema.definitions.size > 0;
}

/** Code needs two types for a nullable definition, where a reader needs one. */
function withoutNull(declaration: Declaration): Declaration {
  const type = declaration.kind === "alias" ? declaration.type : undefined;
  return type?.kind === "named" && type.source.form !== "ref" ? type.declaration : declaration;
}

function topicsFrom(declaration: Declaration, path: string, key: string, anchor: string): Topic[] {
  const chosen = metadataText(declaration.source, "name");
  const text = chosen === undefined ? path : spelled(chosen);
  const inner = usesIn(declaration).flatMap(({ declared, isRef, path, key: innerKey }) =>
    isRef || isShortEnum(declared)
      ? []
      : topicsFrom(declared, shortened(text + path), innerKey ?? key, declared.name),
  );
  return [
    { declaration, link: { kind: "link", text, section: anchor }, key, usedBy: [] },
    ...inner,
  ];
}

function shortened(path: string): string {
  if (path.length <= maxPathLength) return path;
  return `…${path.slice(-maxPathLength).replace(/^\p{Cs}/u, "")}`;
}

function isShortEnum(declaration: Declaration): boolean {
  return (
    declaration.kind === "enum" &&
    declaration.members.length <= 5 &&
    declaration.members.every(({ doc }) => doc.length === 0) &&
    metadataText(declaration.source, "name") === undefined
  );
}

/** An untagged union of a few branches about which there is nothing to say but their types. */
function isShortUnion(declaration: Declaration): boolean {
  const branches = untaggedOf(declaration)?.branches;
  const nestsUnion = typesUsedBy(declaration)
    .map(innermostType)
    .some((type) => type.kind === "named" && type.source.form === "empty");
  return (
    branches !== undefined &&
    branches.length <= 4 &&
    !nestsUnion &&
    branches.every(({ doc, deprecated }) => doc.length === 0 && deprecated === undefined) &&
    metadataText(declaration.source, "name") === undefined
  );
}

/** Where one type holds another that is declared. */
interface Use {
  readonly declared: Declaration;
  readonly isRef: boolean;
  /** From the holder, such as `.items[]`. */
  readonly path: string;
  readonly key?: string;
  readonly row?: string;
}

function usesIn(declaration: Declaration): Use[] {
  switch (declaration.kind) {
    case "enum":
      return [];
    case "alias":
      return declaration.untagged
        ? usesInBranches(declaration, "")
        : usesThrough(declaration.type, "");
    case "object":
      return declaration.fields.flatMap(({ type, key, name }) =>
        usesThrough(type, `.${spelled(key)}`).map((use) => ({ ...use, key, row: name })),
      );
    case "union":
      return variantObjects(declaration).map((declared) => ({
        declared,
        isRef: false,
        path: `(${spelled(declared.variantOf?.value ?? "")})`,
      }));
  }
}

function usesThrough(type: TypeUse, path: string): Use[] {
  if (type.kind === "list") return usesThrough(type.item, `${path}[]`);
  if (type.kind === "map") return usesThrough(type.item, `${path}.*`);
  if (type.kind !== "named") return [];
  const isRef = type.source.form === "ref";
  if (!isRef && isShortUnion(type.declaration)) return usesInBranches(type.declaration, path);
  return [{ declared: type.declaration, isRef, path }];
}

function usesInBranches(union: Declaration, path: string): Use[] {
  return (untaggedOf(union)?.branches ?? []).flatMap(({ type, label }) =>
    usesThrough(type, path).map((use) => {
      // A union also has the branches of the unions that it refers to.
      const isRef =
        use.isRef || !type.source.pointer.startsWith(`${union.source.pointer}/metadata/`);
      return {
        ...use,
        isRef,
        path: isRef ? path : `${path}(${spelled(label)})${use.path.slice(path.length)}`,
      };
    }),
  );
}
