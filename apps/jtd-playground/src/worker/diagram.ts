/** Lays a schema's types out from left to right, each beside the first type that uses it. */
import {
  buildModel,
  commonOptions,
  type Declaration,
  resolveOptions,
  type TypeUse,
  typescript,
} from "@jtdkit/codegen";
import { escapeControls, type ParsedSchema } from "@jtdkit/core";
import type { DiagramBox, TypeDiagram } from "../protocol.js";

/** The page's stylesheet sets the diagram in a monospace font of 12 pixels. */
const characterWidth = 7.25;
const rowHeight = 20;
const titleHeight = 30;
const padding = 10;
const columnGap = 48;
const boxGap = 18;
const margin = 20;
const mostRows = 24;
const longestText = 28;

/** Past this many, a picture explains nothing. Those nearest the root are kept. */
export const mostDiagramTypes = 150;

interface Row {
  readonly label: string;
  readonly type: string;
  readonly link?: { readonly target: Declaration; readonly isRef: boolean };
}

interface TypeNode {
  readonly declaration: Declaration;
  readonly rows: readonly Row[];
  readonly column: number;
  /** The row through which it was first reached. */
  readonly parent?: { readonly index: number; readonly row: number };
}

/** The diagram, and how many types it leaves out. Types have the names that TypeScript gives them. */
export function layOutTypes(
  schema: ParsedSchema,
  rootName: string,
  offsetOf: (pointer: string) => number,
): { readonly diagram: TypeDiagram; readonly omitted: number } {
  const { declarations } = buildModel(schema, typescript, {
    ...resolveOptions(commonOptions, { rootName, omitRoot: true }),
    ...resolveOptions(typescript.options, {}),
  });
  const nodes = assignColumns(declarations);
  const boxes = placeBoxes(nodes, offsetOf);
  const indexes = new Map(nodes.map(({ declaration }, index) => [declaration, index]));
  const arrows = nodes.flatMap(({ rows }, from) =>
    rows.flatMap(({ link }, row) => {
      const to = link && indexes.get(link.target);
      if (!link || to === undefined) return [];
      const path = arrowPath(boxes[from] as DiagramBox, row, boxes[to] as DiagramBox);
      return [{ from, to, path, isRef: link.isRef }];
    }),
  );
  const width = Math.max(0, ...boxes.map((box) => box.x + box.width)) + columnGap;
  const height = Math.max(0, ...boxes.map((box) => box.y + box.height)) + margin;
  return { diagram: { width, height, boxes, arrows }, omitted: declarations.length - nodes.length };
}

/** Walks breadth first from each type that no other uses, and then from those on cycles. */
function assignColumns(declarations: readonly Declaration[]): TypeNode[] {
  const rows = new Map(declarations.map((declaration) => [declaration, rowsOf(declaration)]));
  const used = new Set([...rows.values()].flat().map(({ link }) => link?.target));
  const nodes: TypeNode[] = [];
  const add = (declaration: Declaration, column: number, parent?: TypeNode["parent"]): void => {
    const own = rows.get(declaration);
    if (!own || nodes.length === mostDiagramTypes) return;
    rows.delete(declaration);
    nodes.push({ declaration, rows: shorten(own), column, parent });
  };
  const starts = declarations.filter((each) => each.source.pointer === "" || !used.has(each));
  for (const start of [...starts, ...declarations]) {
    let index = nodes.length;
    add(start, 0);
    for (let node = nodes[index]; node; node = nodes[++index]) {
      for (const [row, { link }] of node.rows.entries()) {
        if (link) add(link.target, node.column + 1, { index, row });
      }
    }
  }
  return nodes;
}

function rowsOf(declaration: Declaration): Row[] {
  switch (declaration.kind) {
    case "object":
      return declaration.fields.map(({ key, optional, type }) =>
        rowOf(optional ? `${key}?` : key, type),
      );
    case "enum":
      return declaration.members.map(({ value }) => ({ label: JSON.stringify(value), type: "" }));
    case "union":
      return declaration.variants.map(({ value, body }) => ({
        label: `${declaration.tag.key}: ${JSON.stringify(value)}`,
        type: "",
        link: body.kind === "object" ? { target: body, isRef: false } : undefined,
      }));
    case "alias":
      return (
        declaration.untagged?.branches.map(({ type }) => rowOf("|", type)) ?? [
          rowOf("=", declaration.type),
        ]
      );
  }
}

function rowOf(label: string, use: TypeUse): Row {
  const orNull = (text: string): string => (use.nullable ? `${text} | null` : text);
  if (use.kind === "list" || use.kind === "map") {
    const { type, link } = rowOf(label, use.item);
    const list = use.item.nullable ? `(${type})[]` : `${type}[]`;
    return { label, type: orNull(use.kind === "list" ? list : `map<${type}>`), link };
  }
  if (use.kind === "named") {
    const link = { target: use.declaration, isRef: use.source.form === "ref" };
    return { label, type: orNull(use.declaration.name), link };
  }
  if (use.kind === "custom") return { label, type: use.code };
  return { label, type: orNull("type" in use ? use.type : use.kind) };
}

/** Cuts a long type down, but keeps every row from which an arrow starts. */
function shorten(rows: readonly Row[]): readonly Row[] {
  let room = mostRows - rows.filter(({ link }) => link).length;
  const kept = rows.filter(({ link }) => link || room-- > 0);
  const cut = rows.length - kept.length;
  return cut > 1 ? [...kept, { label: `… ${cut} more`, type: "" }] : rows;
}

function clip(text: string): string {
  const characters = [...escapeControls(text)];
  // Long names tend to differ at their ends, so the middle goes.
  const excess = characters.length - longestText;
  if (excess > 0) characters.splice(longestText / 2, excess + 1, "…");
  return characters.join("");
}

/** East Asian characters and emoji take two cells of a monospace font. */
function cellsOf(text: string): number {
  return text.replace(/[\u2e80-\u{10ffff}]/gu, "__").length;
}

function placeBoxes(
  nodes: readonly TypeNode[],
  offsetOf: (pointer: string) => number,
): DiagramBox[] {
  const widths: number[] = [];
  const contents = nodes.map(({ declaration, rows, column }) => {
    const name = clip(declaration.name);
    const isUntagged = declaration.kind === "alias" && declaration.untagged;
    const kind = isUntagged ? "union" : declaration.kind;
    const clipped = rows.map(({ label, type }, index) => ({
      label: clip(label),
      type: clip(type),
      y: titleHeight + 4 + rowHeight * (index + 0.5),
    }));
    const lines = [name + kind, ...clipped.map(({ label, type }) => label + type)];
    const cells = Math.max(...lines.map(cellsOf)) + 2;
    widths[column] = Math.max(widths[column] ?? 0, Math.ceil(cells * characterWidth) + 2 * padding);
    return { name, kind, rows: clipped, offset: offsetOf(declaration.source.pointer) };
  });
  const bottoms: number[] = [];
  const boxes: DiagramBox[] = [];
  for (const [index, { column, parent }] of nodes.entries()) {
    const content = contents[index] as (typeof contents)[number];
    const x = widths.slice(0, column).reduce((left, width) => left + width + columnGap, margin);
    const y = Math.max(bottoms[column] ?? margin, (parent && boxes[parent.index]?.y) ?? 0);
    const height =
      titleHeight + (content.rows.length > 0 ? content.rows.length * rowHeight + 8 : 0);
    bottoms[column] = y + height + boxGap;
    boxes.push({ ...content, x, y, width: widths[column] ?? 0, height });
  }
  return boxes;
}

/** A curve from the end of a row to a title. One that leads back reaches the title from the right. */
function arrowPath(from: DiagramBox, row: number, to: DiagramBox): string {
  const [startX, startY] = [from.x + from.width, from.y + (from.rows[row]?.y ?? 0)];
  const endY = to.y + titleHeight / 2;
  const isOnward = to.x > from.x;
  const endX = isOnward ? to.x : to.x + to.width;
  const reach = columnGap * (isOnward ? 0.55 : 0.8);
  const approach = isOnward ? endX - reach : endX + reach;
  return `M${startX} ${startY}C${startX + reach} ${startY} ${approach} ${endY} ${endX} ${endY}`;
}
