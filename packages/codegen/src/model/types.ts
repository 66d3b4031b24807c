/** The model that every target prints: declarations with final names, and the types between them. */
import type {
  CheckName,
  CheckOperator,
  FloatType,
  Int64Type,
  IntegerType,
  ParsedSchema,
  SchemaNode,
} from "@jtdkit/core";

/** One schema, lowered and named for one target. */
export interface Model {
  readonly schema: ParsedSchema;
  /** Under `omitRoot` it may be missing from `declarations`. Files can still be named after it. */
  readonly root: Declaration;
  /** By their names in the schema, sorted. */
  readonly definitions: ReadonlyMap<string, Declaration>;
  /** The root, then each definition, each followed by the types that are declared inside it. */
  readonly declarations: readonly Declaration[];
  /** Every name in the top-level scope. A target that derives more names must avoid these. */
  readonly globalNames: readonly string[];
  /** What `Branch.rule` indexes. Empty unless two branches of an untagged union share a kind. */
  readonly matchRules: readonly MatchRule[];
}

/** A type with a name of its own. */
export type Declaration = AliasDeclaration | EnumDeclaration | ObjectDeclaration | UnionDeclaration;

/** What the schema says about a declaration or a field. */
export interface Documented {
  /** Lines of the user's text, free of control characters but not yet escaped for any language. */
  readonly doc: readonly string[];
  /** The reason, on one line and possibly empty, where `metadata.deprecated` is set. */
  readonly deprecated: string | undefined;
}

/** What a comment is made of. An enum's member, for one, cannot be deprecated. */
export type Described = Pick<Documented, "doc"> & Partial<Documented>;

interface DeclarationBase extends Documented {
  name: string;
  readonly source: SchemaNode;
  /** Whether the type can contain itself, by any route. */
  recursive: boolean;
}

/** A root or definition that is not itself an enum, object or union, or that is nullable. */
export interface AliasDeclaration extends DeclarationBase {
  readonly kind: "alias";
  type: TypeUse;
  /** Whether it reaches itself through aliases alone, which few languages' aliases can express. */
  expandsForever: boolean;
  /**
   * Under the feature `unions`, makes this the declaration of an untagged union, which may be nested
   * in another type. `type` is then `any`, and only stands in for the branches.
   */
  readonly untagged?: UntaggedUnion;
  /** For a target that `printsConstants`: the named values of a number type that is never null. */
  readonly constants?: readonly IntegerConstant[];
}

/** A value from `metadata.enumValues`. It is named as a member of an enum would be. */
export interface IntegerConstant {
  name: string;
  /** What it is named after: its entry in `metadata.enumNames`. */
  readonly label: string;
  readonly value: number;
  readonly doc: readonly string[];
}

/** A value of any one of several types. Like an enum it is never null: its uses add that. */
export interface UntaggedUnion {
  /** In the schema's order. None is nullable, and none is an untagged union itself. */
  branches: readonly Branch[];
  /** One for each kind that some branch takes. Any other kind of value is an error. */
  choices: readonly BranchChoice[];
  /** Those kinds, for that error's message: `a string or an array`. */
  expected: string;
}

/** A kind of JSON value other than null. */
export type BranchKind = "boolean" | "number" | "string" | "array" | "object";

/** One of the types of an untagged union. */
export interface Branch extends Documented {
  /** Its name as a member of the union. */
  name: string;
  /** What it is named after: its definition, or its kind, such as `string list`. */
  readonly label: string;
  readonly type: TypeUse;
  /** One kind, unless the branch is of the empty form or a custom type. */
  readonly kinds: readonly BranchKind[];
  /** An index into `Model.matchRules`, where another branch shares a kind with this one. */
  rule?: number;
}

/**
 * The branches for one kind of value. Of several, a decoder takes the first whose `rule` has the
 * lowest cost for the value. It decodes as that branch alone, whose error is then the union's.
 */
export interface BranchChoice {
  readonly kind: BranchKind;
  /** No two have the same rule. */
  readonly candidates: readonly Branch[];
}

/**
 * How to work out the cost of reading a JSON value as a type; see `matchCosts`. A value of the wrong
 * kind costs one mistake. Every `rule`, `item`, `inner` and branch is an index of another rule.
 */
export type MatchRule =
  /** Costs nothing. */
  | { readonly kind: "any" }
  /** Nothing for null, and otherwise the cost under `inner`. */
  | { readonly kind: "nullable"; readonly inner: number }
  /** One mistake if decoding this type fails, checks included. */
  | { readonly kind: "scalar"; readonly type: PrimitiveType }
  | { readonly kind: "enum"; readonly values: readonly string[]; readonly unknownCost: number }
  /** The sum over the items, and one mistake if two are equal where they must be `unique`. */
  | ({ readonly kind: "list"; readonly item: number; readonly unique: boolean } & SizeRange)
  | ({ readonly kind: "map"; readonly item: number } & SizeRange)
  /** The sum over the fields, and `undeclaredCost` for each other key. */
  | ({
      readonly kind: "object";
      readonly fields: readonly { key: string; rule: number; missingCost: number }[];
      readonly undeclaredCost: number;
    } & SizeRange)
  /** The cost under the variant's rule. A tag that is absent or no string is one mistake. */
  | {
      readonly kind: "tagged";
      readonly tag: string;
      readonly variants: readonly { value: string; rule: number }[];
      readonly unknownCost: number;
    }
  /** The lowest cost under any branch. Remember it for each value, or time can be exponential. */
  | { readonly kind: "untagged"; readonly branches: readonly number[] };

/** A count of items or keys outside this range is one mistake. */
export interface SizeRange {
  readonly minSize: number;
  readonly maxSize: number;
}

/** One of the `x:checks`, to be run on the JSON value once that is known to have the right type. */
export type ValueCheck = {
  readonly name: CheckName;
  /** For the error's message: `maximum 10`. It holds the user's text, not yet escaped. */
  readonly expected: string;
} & (
  | {
      readonly kind: "number";
      readonly operator: CheckOperator;
      /** A bigint for a 64-bit integer. A float32 is compared before it is rounded. */
      readonly bound: number | bigint;
    }
  | {
      /**
       * `instant` compares a timestamp's epoch milliseconds, rounded down. `length` counts a string's
       * UTF-16 units, and `size` an array's items or all the keys that an object has in the input.
       */
      readonly kind: "instant" | "length" | "size";
      readonly operator: CheckOperator;
      readonly bound: number;
    }
  /** `step` is positive, and may be beyond the range of the value's type. */
  | { readonly kind: "multiple"; readonly step: bigint }
  /** No two items are equal as JSON: `1` equals `1.0`, and the order of keys does not count. */
  | { readonly kind: "unique" }
  /** `source` is in the target's `patternDialect`, and must be found somewhere in the string. */
  | { readonly kind: "pattern"; readonly source: string }
);

/** A string with a fixed set of values. */
export interface EnumDeclaration extends DeclarationBase {
  readonly kind: "enum";
  members: readonly EnumMember[];
  /** Under `keepUnknown`, the member that stands for any other string, and keeps it. */
  readonly unknown?: { name: string };
}

/** One value of an enum. */
export interface EnumMember {
  name: string;
  readonly value: string;
  readonly doc: readonly string[];
}

/** The properties form, which may be a variant of a union. */
export interface ObjectDeclaration extends DeclarationBase {
  readonly kind: "object";
  /** Required fields first. A variant's tag is not among them. */
  fields: readonly Field[];
  /** The member that keeps undeclared keys. A closed object has it only under `keepUnknown`. */
  readonly additional: { name: string } | undefined;
  variantOf?: { readonly union: UnionDeclaration; readonly value: string };
  /** Under the feature `checks`, the bounds on its number of keys. */
  readonly checks?: readonly ValueCheck[];
}

/** One declared key of an object. */
export interface Field extends Documented {
  name: string;
  /** The key in JSON. */
  readonly key: string;
  readonly type: TypeUse;
  readonly optional: boolean;
  /** Optional and able to be null, so that absent, null and present are three states. */
  readonly threeState: boolean;
  /** Under `defaults`: where the key is absent, decode this JSON as if it had stood there. */
  default?: { readonly value: unknown; readonly json: string };
  /** Under `allowMissing`: required, with no default, and yet it may be absent. */
  mayBeMissing?: boolean;
}

/** The discriminator form: a union whose `tag` says which variant a value is. */
export interface UnionDeclaration extends DeclarationBase {
  readonly kind: "union";
  readonly tag: { name: string; readonly key: string };
  /** None for an empty mapping. */
  variants: readonly Variant[];
  /** Under `keepUnknown`, the variant for any other tag, which keeps the whole object. */
  readonly unknown?: {
    /** Its name as a member of the union. */
    name: string;
    /** A top-level name, for a language in which it needs a type. */
    typeName: string;
  };
}

/** One entry of a union's mapping. */
export interface Variant {
  /** Its name as a member of the union; it differs from the tag's. */
  name: string;
  /** The name of a top-level constant for the tag's value, under `globalConstants`. */
  constantName?: string;
  readonly value: string;
  readonly body: ObjectDeclaration | CustomType;
}

/** The type of a field, an item, a branch or an alias. */
export type TypeUse = PrimitiveType | ListType | MapType | NamedType | CustomType;

interface TypeUseBase {
  readonly source: SchemaNode;
  /** Whether this use adds null to a type that lacks it, and so needs the language's wrapper. */
  readonly nullable: boolean;
  /** Whether null is valid here for any reason: `nullable`, the empty form, or a ref to either. */
  readonly acceptsNull: boolean;
  /** Under the feature `checks`, on a scalar, list or map. Null is never checked. */
  readonly checks?: readonly ValueCheck[];
}

/** The empty form (`any`) or the type form. */
export type PrimitiveType = TypeUseBase &
  (
    | { readonly kind: "any" | "boolean" | "string" | "timestamp" }
    | { readonly kind: "float"; readonly type: FloatType }
    | {
        readonly kind: "integer";
        readonly type: IntegerType | Int64Type;
        /** Written in JSON as a string of digits. Only a 64-bit integer can be. */
        readonly quoted: boolean;
      }
  );

/** The elements form. */
export interface ListType extends TypeUseBase {
  readonly kind: "list";
  readonly item: TypeUse;
}

/** The values form. */
export interface MapType extends TypeUseBase {
  readonly kind: "map";
  readonly item: TypeUse;
}

/** A use of a declaration, through a ref or in place. */
export interface NamedType extends TypeUseBase {
  readonly kind: "named";
  readonly declaration: Declaration;
  /** On a cycle that passes no list or map: held by value, the type would have no finite size. */
  needsIndirection: boolean;
  /** The same where optional and nullable values are pointers already, and so break a cycle. */
  needsPointer: boolean;
}

/** The user's own code, from metadata such as `goType`. It stands as written, null included. */
export interface CustomType extends TypeUseBase {
  readonly kind: "custom";
  readonly code: string;
}
