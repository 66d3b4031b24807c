/** A schema's reference manual, worded but not yet marked up. Every string in it is plain text. */
export interface Reference {
  readonly title: string;
  readonly introduction: readonly Phrase[];
  /** The root, then the definitions. */
  readonly chapters: readonly Chapter[];
}

export interface Chapter {
  readonly main: TypeSection;
  /** The types that are written inside it, at any depth. */
  readonly nested: readonly TypeSection[];
}

/** One type. */
export interface TypeSection {
  /** Its name in the schema, or the keys that lead to it: `order.items[]`. */
  readonly label: string;
  /** ASCII letters, digits and `_`, distinct even without regard to case. */
  readonly anchor: string;
  readonly kind: "object" | "enum" | "union" | "variant" | "list" | "map" | "scalar" | "alias";
  readonly deprecated: boolean;
  readonly description: readonly Phrase[];
  readonly facts: readonly Fact[];
  readonly table: Table | undefined;
  /** JSON. Absent where no valid value was found that is small enough to show. */
  readonly example: string | undefined;
  readonly usedBy: readonly Link[];
}

export interface Fact {
  readonly name: string;
  readonly value: Phrase;
}

/** Fields, enum values, variants or branches. */
export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly TableRow[];
}

export type Column =
  | "Field"
  | "Value"
  | "Tag"
  | "Variant"
  | "Type"
  | "Required"
  | "Default"
  | "Constraints"
  | "Description";

export interface TableRow {
  /** Distinct within its section. */
  readonly anchor: string;
  readonly deprecated: boolean;
  readonly cells: readonly Phrase[];
}

export type Phrase = readonly Span[];

/** Only a string can hold a line break. */
export type Span = string | Link | { readonly kind: "code" | "warning"; readonly text: string };

export interface Link {
  readonly kind: "link";
  readonly text: string;
  readonly section: string;
  readonly row?: string;
}
