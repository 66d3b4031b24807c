import { failure, isJsonObject, maxDataDepth, maxSchemaDepth, parsePointer } from "@jtdkit/core";
import type { Document } from "../../../conversion.js";
import {
  childNodes,
  nodeAt,
  pointerOf,
  resolveUri,
  rootNodeOf,
  type SourceNode,
  schemaIdOf,
  selfAndAncestors,
} from "./source-nodes.js";

/** Takes a path from the main file's folder, and gives `undefined` where there is no such file. */
export type ReadFile = (path: string) => Promise<Document | undefined> | Document | undefined;

interface SchemaIndex {
  readonly readFile: ReadFile | undefined;
  readonly byPath: Map<string, SourceNode | undefined>;
  readonly byDocument: Map<Document, SourceNode>;
  /** What each `$id` and anchor names. */
  readonly byUri: Map<string, SourceNode>;
  /** The schemas that have a `$ref`. It grows as files are read. */
  readonly referrers: SourceNode[];
  /** The schemas that have a `$recursiveRef` or a `$dynamicRef`, and no `$ref`. */
  readonly dynamicReferrers: SourceNode[];
  /** The schemas that such a ref may lead to, by their anchor. A `$recursiveAnchor` has no name. */
  readonly dynamicAnchors: { readonly name: string; readonly place: SourceNode }[];
}

/**
 * Reads the files at `paths` and all that refs lead to, and finds what each schema with a `$ref`
 * points at.
 */
export async function resolveReferences(
  root: SourceNode,
  readFile: ReadFile | undefined,
  paths: readonly string[] = [],
): Promise<{ targets: Map<SourceNode, SourceNode>; files: SourceNode[] }> {
  const known: SchemaIndex = {
    readFile,
    byPath: new Map(),
    byDocument: new Map([[root.file.document, root]]),
    byUri: new Map(),
    referrers: [],
    dynamicReferrers: [],
    dynamicAnchors: [],
  };
  index(known, root, 0);
  const files = new Set<SourceNode>();
  for (const path of paths) {
    const file = await open(known, root, path);
    if (!file)
      throw failure("input-unreadable", "There is no such file.", { location: { file: path } });
    files.add(file);
  }
  const targets = new Map<SourceNode, SourceNode>();
  // What is missing at first may be named by an `$id` in a file that a later ref brings in.
  for (let count = -1; count < known.byUri.size; ) {
    count = known.byUri.size;
    for (const referrer of known.referrers) {
      const target = targets.get(referrer) ?? (await resolve(known, referrer));
      if (target) targets.set(referrer, target);
    }
  }
  for (const referrer of known.dynamicReferrers) {
    const target = resolveDynamic(known, referrer);
    if (target) targets.set(referrer, target);
  }
  return { targets, files: [...files] };
}

/** The keyword by which a schema refers to another. */
export function refKeywordOf(place: SourceNode): string {
  const keywords = ["$ref", "$recursiveRef", "$dynamicRef"];
  return keywords.find((key) => typeof nodeAt(place, key).value === "string") ?? "$ref";
}

/** The schemas that more than one `$ref` points at. */
export function sharedTargetsOf(targets: ReadonlyMap<SourceNode, SourceNode>): Set<SourceNode> {
  const seen = new Set<SourceNode>();
  const shared = new Set<SourceNode>();
  for (const [from, target] of targets)
    if (isJsonObject(from.value)) (seen.has(target) ? shared : seen).add(target);
  return shared;
}

const keywordsWithData = ["const", "enum", "default", "examples", "example"];
const keywordsWithNames = [
  "properties",
  "patternProperties",
  "dependentSchemas",
  "dependencies",
  "$defs",
  "definitions",
  "schemas",
  "responses",
];

function index(known: SchemaIndex, place: SourceNode, depth: number, hasNames = false): void {
  const { value, base } = place;
  if (depth > maxDataDepth) {
    const message = `The schema contains itself, or nests deeper than the limit of ${maxSchemaDepth} levels.`;
    throw failure("schema-too-deep", message, { location: place.file.document.locate?.("") });
  }
  if (isJsonObject(value) && !hasNames) {
    if (typeof value.$ref === "string") known.referrers.push(place);
    else if (place.draft >= 2019 && (value.$recursiveRef ?? value.$dynamicRef))
      known.dynamicReferrers.push(place);
    if (value.$recursiveAnchor === true && place.isResource)
      known.dynamicAnchors.push({ name: "", place });
    if (typeof value.$dynamicAnchor === "string")
      known.dynamicAnchors.push({ name: value.$dynamicAnchor, place });
    const anchors = [value.$anchor, value.$dynamicAnchor, schemaIdOf(place)?.split("#")[1]];
    const uris = anchors.flatMap((anchor) => (anchor ? [`${base}#${anchor}`] : []));
    for (const uri of place.isResource ? [base, ...uris] : uris) {
      if (!known.byUri.has(uri)) known.byUri.set(uri, place);
    }
  }
  if (place.key === "discriminator" && !hasNames) {
    const entries = childNodes(nodeAt(place, "mapping"));
    known.referrers.push(...entries.filter((entry) => typeof entry.value === "string"));
  }
  for (const child of childNodes(place)) {
    if (!hasNames && keywordsWithData.includes(child.key)) continue;
    index(known, child, depth + 1, !hasNames && keywordsWithNames.includes(child.key));
  }
}

async function resolve(known: SchemaIndex, from: SourceNode): Promise<SourceNode | undefined> {
  const [address = "", ...fragments] = refAt(from).split("#");
  const fragment = decode(fragments.join("#"));
  const resource = selfAndAncestors(from).find(({ isResource }) => isResource) ?? from;
  if (address === "") {
    // A schema picked from a larger file may also point into that file.
    return find(known, resource, fragment) ?? find(known, rootOf(from), fragment);
  }
  const named = known.byUri.get(resolveUri(address, from.base));
  if (named) return find(known, named, fragment);
  const own = nodeAt(resource, "$defs", address);
  if (fragment === "" && own.value !== undefined) return own;
  const path = localPath(address, from);
  if (path === undefined) return undefined;
  for (const ending of ["", ".json", ".yaml", ".yml"]) {
    const root = await open(known, from, path + ending);
    if (root) return find(known, root, fragment);
  }
  return findInPackage(known, from, path, fragment);
}

/** A dynamic ref is a plain one, unless a second schema has its anchor and could take its place. */
function resolveDynamic(known: SchemaIndex, from: SourceNode): SourceNode | undefined {
  const keyword = refKeywordOf(from);
  const ref = String(nodeAt(from, keyword).value);
  if (!ref.startsWith("#")) return undefined;
  const name = decode(ref.slice(1));
  // API documents put `$recursiveAnchor` on a schema with no `$id`, and mean that schema.
  const scope = selfAndAncestors(from).find(
    (place) =>
      place.isResource ||
      (keyword === "$recursiveRef" && nodeAt(place, "$recursiveAnchor").value === true),
  );
  const target = find(known, scope, name);
  const anchored = known.dynamicAnchors.filter((anchor) => anchor.name === name);
  return anchored.length > 1 && anchored.some(({ place }) => place === target) ? undefined : target;
}

/** An entry of a discriminator's mapping is a ref itself, or the name of a schema. */
function refAt(from: SourceNode): string {
  const { value } = from;
  if (typeof value !== "string") return String(nodeAt(from, "$ref").value);
  const named = nodeAt(rootOf(from), "components", "schemas", value);
  return named.value === undefined ? value : `#${encodeURI(pointerOf(named))}`;
}

function rootOf(place: SourceNode): SourceNode {
  return selfAndAncestors(place).at(-1) ?? place;
}

function find(
  known: SchemaIndex,
  resource: SourceNode | undefined,
  fragment: string,
): SourceNode | undefined {
  if (!resource) return undefined;
  const keys = parsePointer(fragment);
  const place = keys ? nodeAt(resource, ...keys) : known.byUri.get(`${resource.base}#${fragment}`);
  return place?.value === undefined ? undefined : place;
}

/** A URL is local only if it is that of a file, or lies beside the `$id` of the one that names it. */
function localPath(address: string, from: SourceNode): string | undefined {
  const folder = rootOf(from).base.replace(/[^/]*$/, "");
  const uri = resolveUri(address, from.base);
  // A URL cannot climb above its root, as a path can.
  const hasUrl = /^https?:/.test(folder) && !address.startsWith("..");
  const isBeside = hasUrl && uri.startsWith(folder);
  const path = decode(isBeside ? uri.slice(folder.length) : address.replace(fileScheme, ""));
  // The path of `file:///C:/a.json` is `/C:/a.json`, which Windows knows as `C:/a.json`.
  const [, drive, rest = ""] = /^\/?([a-z])[:|]([/\\].*)$/is.exec(path) ?? [];
  if (drive) return `${drive}:${rest.replaceAll("\\", "/")}`;
  return /^([a-z][\w+.-]*:|[/\\]{2})/i.test(path) ? undefined : path;
}

/** The start of a URL for a file on this machine. With another host, the `//` stays and is refused. */
const fileScheme = /^file:(\/\/(localhost)?(?=\/|[a-z]:))?/i;

/** How far above a file the root of its repository is looked for. */
const deepestPackage = 10;

/** The Collector's `./sub/package.name`, `/package.name` and `package#/$defs/name`. */
async function findInPackage(
  known: SchemaIndex,
  from: SourceNode,
  path: string,
  fragment: string,
): Promise<SourceNode | undefined> {
  const [, folder, name] = fragment ? [path, path] : (/^(.+)\.([^./@]+)$/.exec(path) ?? []);
  if (folder === undefined) return undefined;
  const folders = folder.startsWith("/")
    ? Array.from({ length: deepestPackage }, (_, depth) => `${"../".repeat(depth)}.${folder}`)
    : [folder];
  for (const candidate of folders) {
    const schema = await open(known, from, `${candidate}/config.schema.yaml`);
    const metadata = await open(known, from, `${candidate}/metadata.yaml`);
    const config = metadata && Object.assign(nodeAt(metadata, "config"), { isResource: true });
    const pointer = fragment || `/$defs/${name}`;
    const target = find(known, schema, pointer) ?? find(known, config, pointer);
    if (target) return target;
  }
  return undefined;
}

async function open(
  known: SchemaIndex,
  from: SourceNode,
  relative: string,
): Promise<SourceNode | undefined> {
  const path = joinPath(from.file.path, relative);
  if (known.byPath.has(path)) return known.byPath.get(path);
  const document = await known.readFile?.(path);
  if (document && !known.byDocument.has(document)) {
    const root = rootNodeOf({ document, path }, `local://${known.byDocument.size}/`, from.draft);
    known.byDocument.set(document, root);
    index(known, root, 0);
  }
  known.byPath.set(path, document && known.byDocument.get(document));
  return known.byPath.get(path);
}

/** Resolves a path against the folder of a file. `..` stops at the root of an absolute path. */
function joinPath(file: string, path: string): string {
  const isAbsolute = /^([a-z]:)?\//i.test(path);
  const parts: string[] = isAbsolute ? [] : file.split("/").slice(0, -1);
  for (const part of path.split("/")) {
    const isAtRoot = parts.length === 1 && /^([a-z]:)?$/i.test(parts[0] as string);
    if (part === "." || (part === ".." && isAtRoot)) continue;
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else parts.push(part);
  }
  return parts.join("/");
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
