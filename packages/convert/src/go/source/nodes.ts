import { failure, maxSchemaDepth } from "@jtdkit/core";
import type { SyntaxNode } from "@lezer/common";
import type { DocFinder } from "./comments.js";
import type { LocateOffset } from "./outline.js";

/** The file whose syntax tree is being read. */
export interface GoFileReader {
  readonly textOf: (node: SyntaxNode | null | undefined) => string;
  readonly locate: LocateOffset;
  readonly docOf: DocFinder;
  /** Import paths, by the name that the file knows them by. */
  readonly imports: ReadonlyMap<string, string>;
}

/** The children that are no keyword or punctuation. */
export function namedChildren(node: SyntaxNode | null | undefined): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling)
    if (/^[A-Z]/.test(child.name)) parts.push(child);
  return parts;
}

/** The specs of a declaration, with or without parentheses around them. */
export function specsOf(declaration: SyntaxNode): SyntaxNode[] {
  return namedChildren(declaration.getChild("SpecList") ?? declaration);
}

/** The depth for the children of a node. */
export function deeper({ locate }: GoFileReader, node: SyntaxNode, depth: number): number {
  if (depth < maxSchemaDepth) return depth + 1;
  const message = `This is nested deeper than the limit of ${maxSchemaDepth} levels.`;
  throw failure("schema-too-deep", message, { location: locate(node.from) });
}
