/** The model that every target prints: declarations with final names, and the types between them. */
import type { FloatType, Int64Type, IntegerType, ParsedSchema, SchemaNode } from "@jtdkit/core";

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
}

export type Declaration = AliasDeclaration | EnumDeclaration | ObjectDeclaration | UnionDeclaration;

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
}

export interface EnumDeclaration extends DeclarationBase {
  readonly kind: "enum";
  members: readonly EnumMember[];
}

export interface EnumMember {
  name: string;
  readonly value: string;
  readonly doc: readonly string[];
}

export interface ObjectDeclaration extends DeclarationBase {
  readonly kind: "object";
  /** Required fields first. A variant's tag is not among them. */
  fields: readonly Field[];
  /** The member that keeps undeclared keys; absent from a closed object. */
  readonly additional: { name: string } | undefined;
  variantOf?: { readonly union: UnionDeclaration; readonly value: string };
}

export interface Field extends Documented {
  name: string;
  /** The key in JSON. */
  readonly key: string;
  readonly type: TypeUse;
  readonly optional: boolean;
  /** Optional and able to be null, so that absent, null and present are three states. */
  readonly threeState: boolean;
}

export interface UnionDeclaration extends DeclarationBase {
  readonly kind: "union";
  readonly tag: { name: string; readonly key: string };
  /** None for an empty mapping. */
  variants: readonly Variant[];
}

export interface Variant {
  /** Its name as a member of the union; it differs from the tag's. */
  name: string;
  /** The name of a top-level constant for the tag's value, under `globalConstants`. */
  constantName?: string;
  readonly value: string;
  readonly body: ObjectDeclaration | CustomType;
}

export type TypeUse = PrimitiveType | ListType | MapType | NamedType | CustomType;

interface TypeUseBase {
  readonly source: SchemaNode;
  /** Whether this use adds null to a type that lacks it, and so needs the language's wrapper. */
  readonly nullable: boolean;
  /** Whether null is valid here for any reason: `nullable`, the empty form, or a ref to either. */
  readonly acceptsNull: boolean;
}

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

export interface ListType extends TypeUseBase {
  readonly kind: "list";
  readonly item: TypeUse;
}

export interface MapType extends TypeUseBase {
  readonly kind: "map";
  readonly item: TypeUse;
}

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
