/**
 * The stages of an import. A JSON Schema is read into an `Expression`, whose leaves are `Atom`s.
 * That is multiplied out into `Alternative`s, and those become the narrowest JTD form that takes all.
 */
import type { JsonKind } from "@jtdkit/core";
import type { SourceNode } from "./source/source-nodes.js";

/** The keywords of one schema that bear on its verdicts. Each is well formed, and of its draft. */
export interface Keywords {
  readonly type?: readonly (JsonKind | "integer")[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly format?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly required?: readonly string[];
  readonly minProperties?: number;
  readonly maxProperties?: number;
  /** The keywords that hold subschemas, which are read through their source nodes. */
  readonly [keyword: string]: unknown;
}

/** A schema as logic: its own keywords, joined with the other schemas that apply to the same value. */
export type Expression =
  | Atom
  | {
      readonly is: "ref";
      readonly target: SourceNode;
      readonly place: SourceNode;
      /** Set where it means a base type's own members, not the union of what extends it. */
      readonly isToBase?: boolean;
    }
  | { readonly is: "all"; readonly parts: readonly Expression[] }
  | {
      readonly is: "any";
      readonly parts: readonly Expression[];
      /** Set for a `oneOf`, where only one part may fit. It holds the keywords beside the `oneOf`. */
      readonly oneOf?: Atom;
    };

/** The keywords of one schema object, apart from those that combine it with others. */
export interface Atom {
  readonly is: "atom";
  readonly place: SourceNode;
  /** The schema's own keywords, without `$ref`, `allOf`, `anyOf`, `oneOf` and `not`. */
  readonly keywords: Keywords;
  /** Set for the definition that our own export writes for timestamps. */
  readonly isTimestamp?: boolean;
  /** The values that OpenAPI's `discriminator`, or an `if`, gives the tag of this branch. */
  readonly tag?: {
    readonly key: string;
    readonly values: readonly string[];
    /** The definition that the branch refers to. */
    readonly variant?: SourceNode;
    /** Set where the branch takes no other value, even if it does not become a variant. */
    readonly isEnforced?: boolean;
  };
}

/** One way to satisfy an expression: by satisfying all of these atoms. */
export interface Alternative {
  readonly atoms: readonly Atom[];
  /** The kinds of value that may do so. */
  readonly kinds: readonly JsonKind[];
  /** The only values that may, where `enum` or `const` lists them. */
  readonly values?: readonly unknown[];
}
