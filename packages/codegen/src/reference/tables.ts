import type {
  Declaration,
  EnumDeclaration,
  ObjectDeclaration,
  UnionDeclaration,
  UntaggedUnion,
} from "../model/types.js";
import { type Describer, isDeprecated, proseOf } from "./describe.js";
import type { Outline } from "./outline.js";
import { code, joined, paragraphs, quoted, spelled } from "./phrases.js";
import type { Column, Table, TableRow } from "./types.js";

/** The members of a type, without the columns that would be empty. */
export function tableOf(
  declaration: Declaration,
  describe: Describer,
  outline: Outline,
): Table | undefined {
  switch (declaration.kind) {
    case "alias":
      return (
        declaration.untagged &&
        table(["Type", "Constraints", "Description"], branchRows(declaration.untagged, describe))
      );
    case "enum":
      return table(["Value", "Description"], valueRows(declaration));
    case "union":
      return table(["Tag", "Variant", "Description"], variantRows(declaration, outline));
    case "object":
      return table(
        ["Field", "Type", "Required", "Default", "Constraints", "Description"],
        [...tagRows(declaration), ...fieldRows(declaration, describe)],
      );
  }
}

function table(columns: readonly Column[], rows: readonly TableRow[]): Table | undefined {
  if (rows.length === 0) return undefined;
  const used = columns.map((_, index) => rows.some(({ cells }) => cells[index]?.length));
  const isUsed = (_: unknown, index: number) => used[index];
  return {
    columns: columns.filter(isUsed),
    rows: rows.map((row) => ({ ...row, cells: row.cells.filter(isUsed) })),
  };
}

function valueRows({ members }: EnumDeclaration): TableRow[] {
  return members.map(({ name, value, doc }) => ({
    anchor: name,
    deprecated: false,
    cells: [[code(quoted(value))], joined(paragraphs(doc), "\n\n")],
  }));
}

function variantRows({ variants }: UnionDeclaration, { topics }: Outline): TableRow[] {
  return variants.map(({ name, value, body: { source } }) => {
    const link = topics.get(source)?.link;
    return {
      anchor: name,
      deprecated: isDeprecated(source),
      cells: [[code(quoted(value))], link ? [link] : [], joined(proseOf(source), "\n\n")],
    };
  });
}

function branchRows({ branches }: UntaggedUnion, describe: Describer): TableRow[] {
  return branches.map(({ name, type, deprecated }) => ({
    anchor: name,
    deprecated: deprecated !== undefined,
    cells: [
      describe.branch(type),
      describe.constraints(type.source),
      joined(proseOf(type.source), "\n\n"),
    ],
  }));
}

function tagRows({ variantOf }: ObjectDeclaration): TableRow[] {
  if (!variantOf) return [];
  const key = code(spelled(variantOf.union.tag.key));
  const cells = [[key], [code(quoted(variantOf.value))], ["yes"], [], [], []];
  // No field's name has a hyphen.
  return [{ anchor: "union-tag", deprecated: false, cells }];
}

function fieldRows({ fields }: ObjectDeclaration, describe: Describer): TableRow[] {
  return fields.map(({ name, key, type, optional, deprecated }) => ({
    anchor: name,
    deprecated: deprecated !== undefined,
    cells: [
      [code(spelled(key))],
      describe.type(type),
      [optional ? "no" : "yes"],
      describe.default(type.source),
      describe.constraints(type.source),
      joined(proseOf(type.source), "\n\n"),
    ],
  }));
}
