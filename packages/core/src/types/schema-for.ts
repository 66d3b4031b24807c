import type { Checks, FloatType, Int64Type, IntegerType } from "../schema/schema.js";
import type { Describes, IfStrict } from "./infer.js";

/**
 * The schemas for an existing type. `Definitions` maps the name of each definition to its type.
 * A `?` needs `optionalProperties`, a `| null` needs `nullable`, and neither needs the other.
 *
 * @example
 * const schema: SchemaFor<{ tags?: string[] }> = {
 *   optionalProperties: { tags: { elements: { type: "string" } } },
 * };
 */
export type SchemaFor<Data, Definitions = Record<never, never>> = IfStrict<
  Node<Data, Definitions> &
    Describes<Data> &
    Group<"definitions", { [Name in keyof Definitions]: Node<Definitions[Name], Definitions> }>
>;

interface Annotations {
  readonly metadata?: { readonly [key: string]: unknown };
  readonly "x:checks"?: Checks;
}

type Node<Data, Definitions> = unknown extends Data
  ? Annotations & { readonly nullable?: boolean } & { readonly [Keyword in FormKeyword]?: never }
  : Annotations &
      (
        | (Form<NonNullable<Data>, Definitions> & Nullable<Data>)
        | (UntaggedUnion<NonNullable<Data>, Definitions> & Nullable<Data>)
        | (Ref<NonNullable<Data>, Definitions> & Nullable<Data>)
        | (null extends Data ? Ref<Data, Definitions> & { readonly nullable?: boolean } : never)
      );

type FormKeyword =
  | "ref"
  | "type"
  | "enum"
  | "elements"
  | "values"
  | "properties"
  | "optionalProperties"
  | "discriminator";

type Nullable<Data> = null extends Data
  ? { readonly nullable: true }
  : { readonly nullable?: false };

type Ref<Data, Definitions> = {
  [Name in keyof Definitions]: [Data, Definitions[Name]] extends [Definitions[Name], Data]
    ? { readonly ref: Name }
    : never;
}[keyof Definitions];

type Form<Data, Definitions> = [Data] extends [boolean]
  ? boolean extends Data
    ? { readonly type: "boolean" }
    : never
  : [Data] extends [number]
    ? { readonly type: number extends Data ? IntegerType | FloatType : never }
    : [Data] extends [bigint]
      ?
          | { readonly type: Int64Type }
          | { readonly type: "string"; readonly metadata: { readonly format: Int64Type } }
      : [Data] extends [string]
        ? string extends Data
          ? { readonly type: "string" | "timestamp" }
          : { readonly enum: AllOf<Data> }
        : [Data] extends [Date | string]
          ? { readonly type: "timestamp" }
          : [Data] extends [readonly (infer Item)[]]
            ? // Not a tuple, and not a union of arrays.
              Item[] extends Data
              ? { readonly elements: Node<Item, Definitions> }
              : never
            : [Data] extends [object]
              ? ObjectForm<Data, Definitions>
              : never;

type ObjectForm<Data, Definitions> =
  | (true extends IsUnion<Data>
      ? never
      : [keyof Declared<Data>, string] extends [never, keyof Data]
        ? [Data[keyof Data]] extends [never]
          ? Properties<Record<never, never>, Definitions>
          : { readonly values: Node<Data[keyof Data], Definitions> }
        : Properties<Declared<Data>, Definitions>)
  | Discriminators<Data, keyof Data, Definitions>;

/** One for each possible tag. A mapped type over `keyof Data` would take each variant by itself. */
type Discriminators<Data, Tag extends keyof Data, Definitions> = Tag extends string
  ? string extends Tag
    ? never
    : Discriminator<Data, Tag, Definitions>
  : never;

type Discriminator<Data, Tag extends keyof Data, Definitions> = [Data[Tag]] extends [string]
  ? string extends Data[Tag]
    ? never
    : {
        readonly discriminator: Tag;
        readonly mapping: {
          readonly [Name in Data[Tag] & string]: Annotations &
            Nullable<never> &
            Properties<Omit<Declared<Tagged<Data, Tag, Name>>, Tag>, Definitions>;
        };
      }
  : never;

/** For the `union` extension. Its objects are one branch each, or all one discriminator. */
type UntaggedUnion<Data, Definitions, Objects = Exclude<Data, Scalar | readonly unknown[]>> =
  | UnionOf<ScalarBranches<Data> | Boxed<Exclude<Data, Scalar>>, Definitions>
  | (true extends IsUnion<Objects>
      ? UnionOf<
          ScalarBranches<Data> | Boxed<Extract<Data, readonly unknown[]>> | [Objects],
          Definitions
        >
      : never);

type Scalar = boolean | number | bigint | string | Date;

/** The type of a branch is kept in a tuple, so that `"a" | "b"` stays one branch. */
type ScalarBranches<
  Data,
  Kind = [boolean] | [number] | [bigint] | [string] | [Date],
> = Kind extends [infer Wide]
  ? [Extract<Data, Wide>] extends [never]
    ? never
    : [Extract<Data, Wide>]
  : never;

type Boxed<Data> = Data extends unknown ? [Data] : never;

/** Up to five branches may come in any order, each once. Of more, only their number is checked. */
type UnionOf<Branches, Definitions> =
  true extends IsUnion<Branches>
    ? { readonly [Keyword in FormKeyword]?: never } & {
        readonly metadata: {
          readonly union: Count<Branches> extends 2 | 3 | 4 | 5
            ? EveryOrder<Branches, Definitions>
            : readonly AnyBranch<Branches, Definitions>[] & {
                readonly length: Count<Branches>;
              } & { readonly 0: unknown };
        };
      }
    : never;

type Count<Members> = AllOf<Members> extends { length: infer Length } ? Length : never;

type AnyBranch<Branch, Definitions> = Branch extends [infer Data] ? Node<Data, Definitions> : never;

type EveryOrder<Branches, Definitions, First = Branches> = [Branches] extends [never]
  ? readonly []
  : First extends unknown
    ? readonly [AnyBranch<First, Definitions>, ...EveryOrder<Exclude<Branches, First>, Definitions>]
    : never;

type Tagged<Data, Tag extends keyof Data, Name> = Data extends unknown
  ? Name extends Data[Tag]
    ? Data
    : never
  : never;

type Properties<Data, Definitions> = { readonly additionalProperties?: boolean } & ([
  keyof Data,
] extends [never]
  ? Group<"properties", Data> &
      Group<"optionalProperties", Data> &
      ({ readonly properties: object } | { readonly optionalProperties: object })
  : Group<"properties", Members<Omit<Data, OptionalKeys<Data>>, Definitions>> &
      Group<"optionalProperties", Members<Pick<Data, OptionalKeys<Data>>, Definitions>>);

type Members<Data, Definitions> = {
  readonly [Key in keyof Data]-?: Node<Exclude<Data[Key], undefined>, Definitions>;
};

/** A keyword that holds schemas by name. It may be left out if there are none. */
type Group<Keyword extends string, Schemas> = [keyof Schemas] extends [never]
  ? { readonly [Key in Keyword]?: Record<string, never> }
  : { readonly [Key in Keyword]: Schemas };

/** Without an index signature. */
type Declared<Data> = { [Key in keyof Data as string extends Key ? never : Key]: Data[Key] };

type OptionalKeys<Data> = {
  [Key in keyof Data]-?: Record<never, never> extends Pick<Data, Key> ? Key : never;
}[keyof Data];

type IsUnion<Data, Whole = Data> = Data extends unknown
  ? [Whole] extends [Data]
    ? never
    : true
  : never;

/** A list as long as the union. Since a schema may not repeat a value, that makes it complete. */
type AllOf<Values, Left = Values, List extends unknown[] = []> = [Left] extends [never]
  ? Readonly<List>
  : List["length"] extends 500
    ? readonly Values[]
    : AllOf<Values, Exclude<Left, OneOf<Left>>, [...List, Values]>;

/** Some member of a union: an intersection of functions is inferred from as its last overload. */
type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Member
    ? Member
    : never
  : never;
