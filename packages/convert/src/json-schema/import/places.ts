import { formatPointer, isJsonObject, ownMember } from "@jtdkit/core";
import type { Document } from "../../conversion.js";
import { type Note, readNote } from "../note.js";

export interface SourceFile {
  readonly document: Document;
  /** From the folder of the main file, whose own path is empty. */
  readonly path: string;
}

/** A value in a source file. There is one for each pointer, so they compare by identity. */
export interface Place {
  readonly file: SourceFile;
  readonly parent?: Place;
  readonly key: string;
  readonly value: unknown;
  /** The draft's number or year: 4, 6, 7, 2019 or 2020. */
  readonly draft: number;
  /** The URI that a `$ref` here is relative to. */
  readonly base: string;
  /** Whether `#` means this place, for all inside it. */
  isResource: boolean;
  readonly children: Map<string, Place>;
}

export function rootPlace(file: SourceFile, base: string, draft: number): Place {
  const { value } = file.document;
  // OpenAPI 3.0 and Swagger take their schemas from draft 4.
  const isOld = /^(2|3\.0|3$)/.test(String(apiVersionOf(file)));
  return { ...createPlace({ file, base, draft: isOld ? 4 : draft }, "", value), isResource: true };
}

/** The version of OpenAPI, for a file that is such a document. */
export function apiVersionOf({ document: { value } }: SourceFile): unknown {
  return isJsonObject(value) ? (value.openapi ?? value.swagger) : undefined;
}

/** The place that some keys lead to. Its value is `undefined` where they lead nowhere. */
export function inside(start: Place, ...keys: readonly (string | number)[]): Place {
  return keys.map(String).reduce((parent, key) => {
    const place = parent.children.get(key) ?? {
      ...createPlace(parent, key, memberOf(parent.value, key)),
      parent,
    };
    parent.children.set(key, place);
    return place;
  }, start);
}

/** The members of an object or the items of an array. */
export function placesIn(place: Place): Place[] {
  const keys = typeof place.value === "object" ? Object.keys(place.value ?? {}) : [];
  return keys.map((key) => inside(place, key));
}

/** The place itself, and then all around it. */
export function outwardsFrom(start: Place): Place[] {
  const places: Place[] = [];
  for (let place: Place | undefined = start; place; place = place.parent) places.push(place);
  return places;
}

/** A schema, and those around it that it is a part or a branch of. */
export function holdersOf(start: Place): Place[] {
  const places = [start];
  for (const { parent } of places) {
    if (Array.isArray(parent?.value) && /^(all|any|one)Of$/.test(parent.key) && parent.parent)
      places.push(parent.parent);
  }
  return places;
}

export function pointerOf(place: Place): string {
  return formatPointer(
    outwardsFrom(place)
      .map(({ key }) => key)
      .reverse()
      .slice(1),
  );
}

export function noteAt(place: Place): Note | undefined {
  return readNote(memberOf(place.value, "$comment"));
}

export function idOf({ value, draft }: Pick<Place, "value" | "draft">): string | undefined {
  const id = memberOf(value, draft === 4 ? "id" : "$id");
  return typeof id === "string" ? id : undefined;
}

/** An absolute URI without its fragment. Text that makes none stands for itself. */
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

function createPlace(
  outer: Pick<Place, "file" | "base" | "draft"> | Place,
  key: string,
  value: unknown,
): Place {
  const draft = draftOf(memberOf(value, "$schema")) ?? outer.draft;
  // Before 2019-09 a ref hides the `$id` beside it. At a file's root, authors mean it all the same.
  const isHidden = draft < 2019 && "key" in outer && memberOf(value, "$ref") !== undefined;
  const id = isHidden ? "" : (idOf({ value, draft }) ?? "");
  const isResource = /^[^#]/.test(id);
  const base = isResource ? resolveUri(id, outer.base) : outer.base;
  return { file: outer.file, key, value, draft, base, isResource, children: new Map() };
}

function draftOf(uri: unknown): number | undefined {
  const [, number] =
    (typeof uri === "string" && /json-schema\.org\/draft[-/](\d+)/.exec(uri)) || [];
  return number ? Math.max(4, Number(number)) : undefined;
}
