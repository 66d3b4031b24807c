import type { SchemaNode } from "@jtdkit/core";
import type { Declaration } from "../model/types.js";
import type { Scope } from "./scope.js";

/** How one kind of name is written in a language. */
export interface NameStyle {
  readonly case: "pascal" | "camel" | "snake" | "upper-snake";
  /**
   * The letters that may stay: `unicode` (the default) keeps the widely supported scripts,
   * `letters` drops their combining marks, and `ascii` transliterates them.
   */
  readonly alphabet?: "unicode" | "letters" | "ascii";
  /** Lower-case words to write in capitals, such as `id`. */
  readonly initialisms?: ReadonlySet<string>;
  /** Put `X` before a name whose first letter has no capital, as Go's exported names need. */
  readonly needsCapital?: boolean;
  /** Such a name gains a trailing `_`. For a type, `kind` says what is being declared. */
  readonly isReserved?: (name: string, kind?: Declaration["kind"]) => boolean;
}

/** How a language writes each kind of name. */
export interface NamingRules {
  readonly type: NameStyle;
  readonly field: NameStyle;
  /** The name that a field's metadata gives it in this language, to be taken as written. */
  readonly chosenFieldName?: (node: SchemaNode) => string | undefined;
  readonly enumMember: NameStyle;
  /** A variant as a member of its union; like a field unless given. */
  readonly variant?: NameStyle;
  /** A branch as a member of its untagged union; like a variant unless given. */
  readonly branch?: NameStyle;
  /** Enum members and tags are top-level constants named `<Type><Value>`. */
  readonly globalConstants?: boolean;
  /** Each type is a file, so two names must differ in more than case. */
  readonly filePerType?: boolean;
  /** A member may not have the name of the type that holds it. */
  readonly membersAvoidOwner?: boolean;
  /** What the code spells as the JSON does, leaving the names of these unused. */
  readonly asWritten?: readonly NameSubject["role"][];
}

/** The part of a schema that a name stands for. */
export interface NameSubject {
  readonly role: "type" | "property" | "value" | "variant" | "tag";
  /** For a value its enum, and for a tag its union. */
  readonly source: SchemaNode;
  /** The key or value. A type has none. */
  readonly text?: string;
}

/** A name as it is given out. It is not the wanted one if that was taken. */
export interface NameGrant {
  readonly scope: Scope;
  readonly subject: NameSubject;
  readonly wanted: string;
  readonly name: string;
}

export interface Naming extends NamingRules {
  /** Spell names as the original jtd-codegen does. */
  readonly compat: boolean;
  /** The root's `metadata.name` gives way to the name that the user chose. */
  readonly isRootNameChosen?: boolean;
  readonly shortVariantNames?: boolean;
  readonly onNamed?: (grant: NameGrant) => void;
}

/** The words of a list that is written with spaces or line breaks between them. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Whether Windows takes a file of this name for a device, whatever its extension. */
export function isWindowsDevice(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name);
}
