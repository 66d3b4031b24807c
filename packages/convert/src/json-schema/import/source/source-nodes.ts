import { formatPointer, isJsonObject, ownMember } from "@jtdkit/core";
import type { Document } from "../../../conversion.js";
import { type RoundTripNote, readNote } from "../../note.js";

export interface JsonSchemaFile {
  readonly document: Document;
  /** From the folder of the main file, whose own path is empty. */
  readonly path: string;
}

/** A value in a source file. There is one for each pointer, so they compare by identity. */
export interface SourceNode {
  readonly file: JsonSchemaFile;
  readonly parent?: SourceNode;
  readonly key: string;
  readonly value: unknown;
  /** The draft's number or year: 4, 6, 7, 2019 or 2020. */
  readonly draft: number;
  /** The URI that a `$ref` here is relative to. */
  readonly base: string;
  /** Whether `#` refers to this node, in the refs below it. */
  isResource: boolean;
  readonly children: Map<string, SourceNode>;
}

export function rootNodeOf(file: JsonSchemaFile, base: string, draft: number): SourceNode {
  const { value } = file.document;
  // OpenAPI 3.0 and Swagger take their schemas from draft 4.
  const isOld = /^(2|3\.0|3$)/.test(String(apiVersionOf(file)));
  return { ...createNode({ file, base, draft: isOld ? 4 : draft }, "", value), isResource: true };
}

/** The version of OpenAPI, for a file that is such a document. */
export function apiVersionOf({ document: { value } }: JsonSchemaFile): unknown {
  return isJsonObject(value) ? (value.openapi ?? value.swagger) : undefined;
}

/** The node that some keys lead to. Its value is `undefined` where they lead nowhere. */
export function nodeAt(start: SourceNode, ...keys: readonly (string | number)[]): SourceNode {
  return keys.map(String).reduce((parent, key) => {
    const place = parent.children.get(key) ?? {
      ...createNode(parent, key, memberOf(parent.value, key)),
      parent,
    };
    parent.children.set(key, place);
    return place;
  }, start);
}

/** The members of an object or the items of an array. */
export function childNodes(place: SourceNode): SourceNode[] {
  const keys = typeof place.value === "object" ? Object.keys(place.value ?? {}) : [];
  return keys.map((key) => nodeAt(place, key));
}

/** The node, then its parent, and so on up to the root of the file. */
export function selfAndAncestors(start: SourceNode): SourceNode[] {
  const places: SourceNode[] = [];
  for (let place: SourceNode | undefined = start; place; place = place.parent) places.push(place);
  return places;
}

/** A schema, and each schema that holds it through `allOf`, `anyOf` or `oneOf`. */
export function enclosingSchemas(start: SourceNode): SourceNode[] {
  const places = [start];
  for (const { parent } of places) {
    if (Array.isArray(parent?.value) && /^(all|any|one)Of$/.test(parent.key) && parent.parent)
      places.push(parent.parent);
  }
  return places;
}

export function pointerOf(place: SourceNode): string {
  return formatPointer(
    selfAndAncestors(place)
      .map(({ key }) => key)
      .reverse()
      .slice(1),
  );
}

export function noteAt(place: SourceNode): RoundTripNote | undefined {
  return readNote(memberOf(place.value, "$comment"));
}

export function schemaIdOf({
  value,
  draft,
}: Pick<SourceNode, "value" | "draft">): string | undefined {
  const id = memberOf(value, draft === 4 ? "id" : "$id");
  return typeof id === "string" ? id : undefined;
}

/** Resolves a URI and drops its fragment. Text that is not a valid URI is used as it is. */
export function resolveUri(reference: string, base: string): string {
  return (URL.canParse(reference, base) ? new URL(reference, base).href : reference).replace(
    /#.*/s,
    "",
  );
}

function memberOf(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return /^(0|[1-9]\d*)$/.test(key) ? value[Number(key)] : undefined;
  return isJsonObject(value) ? ownMember(value, key) : undefined;
}

function createNode(
  outer: Pick<SourceNode, "file" | "base" | "draft"> | SourceNode,
  key: string,
  value: unknown,
): SourceNode {
  const draft = draftOf(memberOf(value, "$schema")) ?? outer.draft;
  // Before 2019-09 a ref hides the `$id` beside it. At a file's root, authors mean it all the same.
  const isHidden = draft < 2019 && "key" in outer && memberOf(value, "$ref") !== undefined;
  const id = isHidden ? "" : (schemaIdOf({ value, draft }) ?? "");
  const isResource = /^[^#]/.test(id);
  const base = isResource ? resolveUri(id, outer.base) : outer.base;
  return { file: outer.file, key, value, draft, base, isResource, children: new Map() };
}

function draftOf(uri: unknown): number | undefined {
  const [, number] =
    (typeof uri === "string" && /json-schema\.org\/draft[-/](\d+)/.exec(uri)) || [];
  return number ? Math.max(4, Number(number)) : undefined;
}
