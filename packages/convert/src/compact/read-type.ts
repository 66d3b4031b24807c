import {
  type Diagnostic,
  DiagnosticError,
  describeValue,
  didYouMean,
  formatPointer,
  isJsonObject,
  type JsonObject,
  maxSchemaDepth,
  quote,
  quoteChoices,
} from "@jtdkit/core";
import { type Document, locationIn, schemaTooDeep } from "../conversion.js";

const simpleNames = ["number", "string", "boolean", "null", "bottom", "$"] as const;

type CompactForm =
  | { readonly kind: (typeof simpleNames)[number] }
  | { readonly kind: "array" | "map"; readonly item: CompactType }
  | { readonly kind: "object"; readonly fields: readonly (readonly [string, CompactType])[] }
  | { readonly kind: "union"; readonly members: readonly CompactType[] };

/** A type of the compact notation, whichever way it was spelt. */
export type CompactType = CompactForm & { readonly pointer: string; readonly nullable?: boolean };

interface ReadContext {
  readonly document: Document;
  readonly mistakes: Diagnostic[];
  readonly pointer: string;
  readonly depth: number;
}

/**
 * The keys that can hold the content of each kind. If `kind` is absent, the first one present
 * decides it.
 */
const contentKeys = new Map([
  ["object", ["fields", "object"]],
  ["union", ["types", "union"]],
  ["simple", ["type"]],
  ["array", ["type"]],
]);

const constructors = new Map<unknown, string>([
  [Number, "number"],
  [String, "string"],
  [Boolean, "boolean"],
]);

const wrapperHint = 'The fields of an object go inside {"fields": …}.';

/** Throws a `DiagnosticError` with every mistake. */
export function readCompactType(document: Document): CompactType {
  const mistakes: Diagnostic[] = [];
  const type = read(document.value, { document, mistakes, pointer: "", depth: 1 });
  if (mistakes.length > 0) throw new DiagnosticError(mistakes);
  return type;
}

function read(json: unknown, spot: ReadContext): CompactType {
  const { document, pointer, depth } = spot;
  if (depth > maxSchemaDepth) throw schemaTooDeep(locationIn(document, pointer));
  const text = constructors.get(json) ?? json;
  if (typeof text === "string") return readText(text, spot);
  if (isJsonObject(json)) return readWrapper(json, spot);
  if (!Array.isArray(json)) return refuse(spot, "a type", describeValue(json));
  if (json.length !== 1) return refuse(spot, "one item type", String(json.length));
  return { kind: "array", item: read(json[0], below(spot, 0)), pointer };
}

/** A name, and after it any number of `[]` and `[string]`. The last is the outermost. */
function readText(text: string, spot: ReadContext): CompactType {
  const { pointer } = spot;
  const open = text.lastIndexOf("[");
  if (open >= 0 && text.endsWith("]")) {
    const key = text.slice(open + 1, -1).trim();
    if (key !== "" && key !== "string") refuse(spot, '"string" for the keys of a map', quote(key));
    return { kind: key ? "map" : "array", item: read(text.slice(0, open), below(spot)), pointer };
  }
  const kind = simpleNames.find((name) => name === text.trim());
  if (kind) return { kind, pointer };
  return refuse(spot, quoteChoices(simpleNames), quote(text), didYouMean(text, simpleNames));
}

function readWrapper(json: JsonObject, spot: ReadContext): CompactType {
  const kinds = [...contentKeys.keys()];
  const keyOf = (kind: string): string | undefined =>
    contentKeys.get(kind)?.find((key) => Object.hasOwn(json, key));
  const { kind = kinds.find(keyOf), nullable = false } = json;
  if (kind === undefined) {
    const keys = quoteChoices([...new Set([...contentKeys.values()].flat())]);
    return refuse(spot, keys, "none of them", ` ${wrapperHint}`);
  }
  if (typeof kind !== "string" || !kinds.includes(kind))
    return refuse(at(spot, "kind"), quoteChoices(kinds), describeValue(kind));
  const key = keyOf(kind);
  if (!key) return refuse(spot, quoteChoices(contentKeys.get(kind) ?? []), "no such key");
  const known = ["kind", key, "nullable"];
  for (const stray of Object.keys(json).filter((name) => !known.includes(name))) {
    const hint = didYouMean(stray, known) || ` ${wrapperHint}`;
    refuse(at(spot, stray), quoteChoices(known), quote(stray), hint);
  }
  if (typeof nullable !== "boolean")
    refuse(at(spot, "nullable"), "true or false", describeValue(nullable));
  const shape = readContent(kind, json[key], at(spot, key));
  return { ...shape, pointer: spot.pointer, nullable: nullable === true };
}

function readContent(kind: string, content: unknown, spot: ReadContext): CompactForm {
  const found = describeValue(content);
  switch (kind) {
    case "array":
      return { kind, item: read(content, below(spot)) };
    case "object":
      if (!isJsonObject(content)) return refuse(spot, "an object of fields", found);
      return {
        kind,
        fields: Object.keys(content).map((name) => [name, read(content[name], below(spot, name))]),
      };
    case "union":
      if (!Array.isArray(content)) return refuse(spot, "an array of types", found);
      return { kind, members: content.map((member, index) => read(member, below(spot, index))) };
    default:
      if (typeof content === "string" || constructors.has(content)) return read(content, spot);
      return refuse(spot, "the name of a type", found, ' An array needs "kind": "array".');
  }
}

function at(spot: ReadContext, ...tokens: (string | number)[]): ReadContext {
  return { ...spot, pointer: spot.pointer + formatPointer(tokens) };
}

function below(spot: ReadContext, ...tokens: (string | number)[]): ReadContext {
  return { ...at(spot, ...tokens), depth: spot.depth + 1 };
}

/** Notes a mistake, and returns a stand-in so that reading can go on. */
function refuse(spot: ReadContext, expected: string, found: string, hint = ""): CompactType {
  const { document, mistakes, pointer } = spot;
  const message = `Expected ${expected}, found ${found}.${hint}`;
  const place = locationIn(document, pointer);
  mistakes.push({ severity: "error", code: "compact-invalid", message, ...place });
  return { kind: "bottom", pointer };
}
