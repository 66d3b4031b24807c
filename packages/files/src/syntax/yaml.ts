import { maxDataDepth } from "@jtdkit/core";
import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { maxDocumentBytes, megabyte, tooDeepMessage } from "../limits.js";
import { repeatedKey } from "./json-syntax.js";
import { Fault, type SourceOutline } from "./positions.js";
import { composeDocuments } from "./yaml-compose.js";
import { checkTag, scalarValue } from "./yaml-scalars.js";

/** What a node is to JTD, which decides whether `yes` is text there. */
type Role = "schema" | "definitions" | "boolean" | "data";

export interface YamlOptions {
  readonly kind: Exclude<Role, "boolean">;
  readonly uniqueKeys: boolean;
  readonly exactIntegers?: boolean;
}

/** A node as JSON. Its size and depth count what its aliases stand for. */
export interface YamlValue extends SourceOutline {
  readonly value: unknown;
  readonly size: number;
  readonly depth: number;
  readonly children?: ReadonlyMap<string, YamlValue> | readonly YamlValue[];
}

interface Conversion extends YamlOptions {
  /** Whether the document declares `%YAML 1.1`. */
  readonly isVersion11: boolean;
  readonly anchors: Map<string, ParsedNode>;
  readonly targets: Map<Alias, ParsedNode | undefined>;
  /** Anchored nodes are converted once for each role, so aliases cost no time. */
  readonly anchored: Map<ParsedNode, Partial<Record<Role, YamlValue>>>;
  readonly unfinished: Set<ParsedNode>;
}

const keywordRoles: ReadonlyMap<string, Role> = new Map([
  ["definitions", "definitions"],
  ["properties", "definitions"],
  ["optionalProperties", "definitions"],
  ["mapping", "definitions"],
  ["elements", "schema"],
  ["values", "schema"],
  ["nullable", "boolean"],
  ["additionalProperties", "boolean"],
  // The way to the schemas in a file of Elm ports.
  ["modules", "definitions"],
  ["flags", "schema"],
  ["ports", "definitions"],
]);

export type YamlParser = typeof parseYaml;

/** The documents of a YAML text that are not empty. Throws a `Fault`. */
export function* parseYaml(text: string, options: YamlOptions): Generator<YamlValue> {
  if (/^\s*```/.test(text)) {
    const message = "Expected YAML, found a Markdown code fence. Remove the fence lines.";
    throw new Fault(text.indexOf("`"), "yaml-syntax", message);
  }
  // YAML also ends a line with a lone carriage return, which the library does not.
  // Each document may have a byte-order mark. Both replacements keep all offsets.
  const source = text.replace(/\r(?!\n)/g, "\n").replace(/\n\uFEFF(?=---|[%#])/g, "\n\n");
  for (const { errors, contents, directives } of composeDocuments(source)) {
    const [error] = errors;
    if (error?.code === "RESOURCE_EXHAUSTION") {
      throw new Fault(error.pos[0], "data-too-deep", tooDeepMessage);
    }
    if (error) {
      const message = `Expected YAML: ${error.message}.${invisibleCause(source, error.pos[0])}`;
      throw new Fault(error.pos[0], "yaml-syntax", message);
    }
    if (!contents || contents.range[0] === contents.range[1]) continue;
    const conversion: Conversion = {
      ...options,
      isVersion11: directives.yaml.version === "1.1",
      anchors: new Map(),
      targets: new Map(),
      anchored: new Map(),
      unfinished: new Set(),
    };
    yield convert(conversion, contents, options.kind);
  }
}

/** Names the whitespace on the line of an error that looks like spaces, and is not to YAML. */
function invisibleCause(source: string, offset: number): string {
  const [line = ""] = source.slice(source.lastIndexOf("\n", offset) + 1).split("\n", 1);
  if (/^ *\t/.test(line)) return " This line is indented with a tab: use spaces.";
  return line.includes("\u00a0") ? " This line holds a no-break space: use a plain one." : "";
}

function convert(conversion: Conversion, node: ParsedNode, role: Role): YamlValue {
  if (isAlias(node)) return convertAnchored(conversion, resolveAlias(conversion, node), role);
  if (!node.anchor) return convertContent(conversion, node, role);
  if (!conversion.anchored.has(node)) conversion.anchors.set(node.anchor, node);
  return convertAnchored(conversion, node, role);
}

function resolveAlias(
  { anchors, targets, unfinished }: Conversion,
  alias: Alias.Parsed,
): ParsedNode {
  const target = targets.get(alias) ?? anchors.get(alias.source);
  targets.set(alias, target);
  if (target && !unfinished.has(target)) return target;
  const problem = target ? "stands inside its own anchor" : "has no anchor before it";
  throw new Fault(alias.range[0], "yaml-alias", `The alias *${alias.source} ${problem}.`);
}

function convertAnchored(conversion: Conversion, node: ParsedNode, role: Role): YamlValue {
  const byRole = conversion.anchored.get(node) ?? {};
  conversion.anchored.set(node, byRole);
  conversion.unfinished.add(node);
  byRole[role] ??= convertContent(conversion, node, role);
  conversion.unfinished.delete(node);
  return byRole[role];
}

function convertContent(conversion: Conversion, node: ParsedNode, role: Role): YamlValue {
  const converted = isScalar(node)
    ? convertScalar(conversion, node, role)
    : convertCollection(conversion, node, role);
  checkTag(node, converted.value);
  return converted;
}

function convertCollection(conversion: Conversion, node: ParsedNode, role: Role): YamlValue {
  const start = node.range[0];
  if (isMap(node)) {
    const members = convertMembers(conversion, node, role);
    const value = Object.fromEntries(Array.from(members, ([key, { value }]) => [key, value]));
    return { start, value, children: members, ...measure(start, members) };
  }
  const items = (node as YAMLSeq.Parsed).items.map((item) => convert(conversion, item, "data"));
  const value = items.map((item) => item.value);
  return { start, value, children: items, ...measure(start, items.entries()) };
}

function convertScalar(
  { exactIntegers, isVersion11, kind }: Conversion,
  scalar: Scalar.Parsed,
  role: Role,
): YamlValue {
  // In a schema `no` is an enum value in any version.
  const wordBooleans = role === "boolean" || (isVersion11 && kind === "data");
  const value = scalarValue(scalar, { wordBooleans, oldNumbers: isVersion11, exactIntegers });
  return { start: scalar.range[0], value, size: scalar.source.length + 1, depth: 0 };
}

/** A map's own keys win over merged ones, wherever `<<` stands. */
function convertMembers(
  conversion: Conversion,
  map: YAMLMap.Parsed,
  role: Role,
): Map<string, YamlValue> {
  const members = new Map<string, YamlValue>();
  const ownKeys = new Set<string>();
  for (const { key: keyNode, value: node } of map.items) {
    const keyStart = keyNode.range[0];
    const key = keyText(conversion, keyNode);
    if (key === "<<" && isScalar(keyNode) && keyNode.type === "PLAIN" && node) {
      for (const [name, member] of mergedMembers(conversion, node, role)) {
        if (!members.has(name)) members.set(name, member);
      }
      continue;
    }
    if (conversion.uniqueKeys && ownKeys.has(key)) throw repeatedKey(key, keyStart);
    ownKeys.add(key);
    const member = node
      ? convert(conversion, node, memberRole(role, key))
      : { start: keyStart, value: null, size: 1, depth: 0 };
    members.set(key, { ...member, keyStart });
  }
  return members;
}

function memberRole(role: Role, key: string): Role {
  if (role === "definitions") return "schema";
  return (role === "schema" && keywordRoles.get(key)) || "data";
}

/** A key is the text that its author wrote: `1.0` and `null` are not converted. */
function keyText(conversion: Conversion, key: ParsedNode): string {
  const node = isAlias(key) ? resolveAlias(conversion, key) : key;
  if (!isScalar(node)) {
    throw new Fault(key.range[0], "yaml-key", "Expected a string as a key, found a list or a map.");
  }
  if (node.anchor) conversion.anchors.set(node.anchor, node);
  return node.source;
}

function* mergedMembers(
  conversion: Conversion,
  node: ParsedNode,
  role: Role,
): Generator<[string, YamlValue]> {
  const list = isAlias(node) ? resolveAlias(conversion, node) : node;
  const sources = "items" in list && !isMap(list) ? list.items : [node];
  for (const source of sources) {
    const { children } = convert(conversion, source, role);
    if (children instanceof Map) yield* children;
    else throw new Fault(source.range[0], "yaml-merge", 'Expected a map or maps after "<<".');
  }
}

function measure(
  start: number,
  children: Iterable<[string | number, YamlValue]>,
): { size: number; depth: number } {
  let size = 2;
  let depth = 1;
  for (const [key, child] of children) {
    size += child.size + (typeof key === "string" ? key.length : 0);
    depth = Math.max(depth, child.depth + 1);
  }
  if (depth > maxDataDepth) throw new Fault(start, "data-too-deep", tooDeepMessage);
  if (size > maxDocumentBytes) {
    const message = `Its aliases expand past the limit of ${maxDocumentBytes / megabyte} MB.`;
    throw new Fault(start, "yaml-too-large", message);
  }
  return { size, depth };
}
