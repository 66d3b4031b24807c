import type { Extension } from "../extensions/extensions.js";
import type { FloatType, Int64Type, IntegerType } from "../schema/schema.js";

/** The options that change the type of the data. */
export interface InferOptions {
  /** Use this definition instead of the root. */
  readonly ref?: string;
  /** Hold timestamps as RFC 3339 text, which is the default, or as `Date`s. */
  readonly timestamps?: "string" | "date";
  /** Give objects with `additionalProperties` an index signature, at the price of hidden typos. */
  readonly indexSignatures?: boolean;
  /** Accept an unknown enum value, variant or key, and keep it. See `UnknownValue`. */
  readonly keepUnknown?: boolean;
  /** Fill absent keys from `metadata.default`. They are then required in the type. */
  readonly defaults?: boolean;
  /** Read numbers, booleans, `null` and lists from the text of a query string or a form. */
  readonly coerce?: boolean;
  readonly extensions?: readonly Extension[];
}

/**
 * Under `keepUnknown`, an enum value or a tag that the schema does not list. At run time it is the
 * plain string. Typing it as `string` would stop a `switch` from narrowing to the known variants.
 */
export type UnknownValue = Unlisted;

declare enum Unlisted {
  Value = "(a string that the schema does not list)",
}

/**
 * `Then`, or an error message if `strictNullChecks` is off, where the compiler cannot tell optional
 * from required.
 */
export type IfStrict<Then> = undefined extends string
  ? 'The types of jtdkit need "strictNullChecks" or "strict" in tsconfig.json.'
  : Then;

/**
 * The data that a schema describes. It is `unknown` where the schema's type says too little.
 *
 * @example
 * const schema = { properties: { at: { type: "timestamp" } } } as const;
 * type Event = Infer<typeof schema, { timestamps: "date" }>; // { at: Date }
 */
export type Infer<S, Options extends InferOptions = Record<never, never>> = unknown extends S
  ? unknown
  : IfStrict<Root<S, Options, Held<Options, "required">>>;

/** What `is` proves. It fills in no default. */
export type InferGuarded<S, Options> = Root<S, Options, Held<Options, "as-declared">>;

/** What `stringify` takes. */
export type InferWritable<S, Options> = Root<S, Options, Held<Options, "as-declared", Date>>;

/** What Standard Schema's `validate` takes: the data, or the JSON or the query for it. */
export type InferInput<S, Options> = Root<
  S,
  Options,
  {
    timestamp: Timestamp<Option<Options, "timestamps">> | string;
    number: bigint | number;
    digits: bigint | string;
    text: true extends Option<Options, "coerce"> ? string : never;
    defaulted: Defaulted<Options, "optional">;
  }
>;

type Held<Options, KeysWithDefault, OtherTimestamp = never> = {
  timestamp: Timestamp<Option<Options, "timestamps">> | OtherTimestamp;
  number: bigint;
  digits: bigint;
  text: never;
  defaulted: Defaulted<Options, KeysWithDefault>;
};

type Defaulted<Options, Then> = [Option<Options, "defaults">] extends [true] ? Then : "as-declared";

/** Whether the options turn an extension on. */
export type HasExtension<Extensions, Name> = Extensions extends readonly (infer Listed)[]
  ? Name extends Listed
    ? true
    : false
  : false;

/** Marks the type of a schema with the data that it was written for. No value has this key. */
export interface Describes<Data> {
  readonly "~data"?: [Data];
}

/** How one function of a compiled schema holds its data. */
interface Representation {
  timestamp: unknown;
  /** A 64-bit integer that JSON has as a number, and one that it has as a string. */
  number: unknown;
  digits: unknown;
  /** What may stand for a number, a boolean or a list. */
  text: unknown;
  /** Whether a key that has a default is "required", "optional" or "as-declared". */
  defaulted: unknown;
}

interface Context extends Representation {
  definitions: unknown;
  indexSignatures: unknown;
  unions: unknown;
  keepUnknown: unknown;
}

export type Option<Options, Name> = Name extends keyof Options ? Options[Name] : undefined;

type Timestamp<Choice> = Choice extends "date" ? Date : string;

type Root<S, Options, How extends Representation> = unknown extends S
  ? unknown
  : [Option<Options, "ref">] extends [undefined]
    ? "~data" extends keyof S
      ? S extends Describes<infer Data>
        ? WithTimestamps<
            true extends Option<Options, "keepUnknown"> ? WithUnknown<Data> : Data,
            How["timestamp"]
          >
        : unknown
      : Node<S, ContextOf<S, Options, How>>
    : Node<{ ref: Option<Options, "ref"> }, ContextOf<S, Options, How>>;

type ContextOf<S, Options, How extends Representation> = {
  definitions: Option<S, "definitions">;
  indexSignatures: Option<Options, "indexSignatures">;
  unions: HasExtension<Option<Options, "extensions">, "union">;
  keepUnknown: true extends Option<Options, "keepUnknown"> ? true : false;
  timestamp: How["timestamp"];
  number: How["number"];
  digits: true extends HasExtension<Option<Options, "extensions">, "int64">
    ? How["digits"]
    : string;
  text: How["text"];
  defaulted: How["defaulted"];
};

/** For a type of the user's own. Every string literal in it may be an unknown value instead. */
type WithUnknown<Data> = Data extends string
  ? string extends Data
    ? Data
    : Data | UnknownValue
  : Data extends Date
    ? Data
    : Data extends object
      ? { [Key in keyof Data]: WithUnknown<Data[Key]> }
      : Data;

/** A type that has a `Date` is correct only with the matching `timestamps` option. */
type WithTimestamps<Data, Held> = [Data, Replaced<Data, Held>] extends [Replaced<Data, Held>, Data]
  ? Data
  : Replaced<Data, Held>;

type Replaced<Data, Held> = Data extends Date
  ? Held
  : Data extends object
    ? { [Key in keyof Data]: Replaced<Data[Key], Held> }
    : Data;

type Node<S, C extends Context> = S extends unknown
  ? Form<S, C> | (true extends Option<S, "nullable"> ? null : never)
  : never;

type Form<S, C extends Context> = S extends { type: infer Name }
  ? Scalar<S, Name, C>
  : S extends { ref: infer Name extends string }
    ? Definition<Name, C>
    : S extends { enum: readonly (infer Value)[] }
      ? Value | (C["keepUnknown"] extends true ? UnknownValue : never)
      : S extends { elements: infer Item }
        ? Node<Item, C>[] | C["text"]
        : S extends { values: infer Value }
          ? { [key: string]: Node<Value, C> }
          : S extends { properties: unknown } | { optionalProperties: unknown }
            ? Members<S, C, unknown>
            : S extends { discriminator: infer Tag extends string; mapping: infer Mapping }
              ? Variants<Tag, Mapping, C> | UnknownVariant<Tag, C>
              : [S, C["unions"]] extends [{ metadata: { union: readonly (infer Branch)[] } }, true]
                ? Node<Branch, C>
                : unknown;

type UnknownVariant<Tag extends string, C extends Context> = C["keepUnknown"] extends true
  ? Flat<Record<Tag, UnknownValue> & { [key: string]: unknown }>
  : never;

type Scalar<S, Name, C extends Context> = Name extends "string"
  ? S extends { metadata: { format: Int64Type } }
    ? C["digits"]
    : string
  : Name extends IntegerType | FloatType
    ? number | C["text"]
    : Name extends "boolean"
      ? boolean | C["text"]
      : Name extends "timestamp"
        ? C["timestamp"]
        : Name extends Int64Type
          ? C["number"] | C["text"]
          : unknown;

type Definition<Name extends string, C extends Context> = string extends Name
  ? unknown
  : Name extends keyof C["definitions"]
    ? Node<C["definitions"][Name], C>
    : Name extends `${infer Index extends number & keyof C["definitions"]}`
      ? Node<C["definitions"][Index], C>
      : unknown;

type Members<
  S,
  C extends Context,
  Tag,
  Required = S extends { properties: infer Declared } ? Declared : unknown,
  Optional = S extends { optionalProperties: infer Declared } ? Declared : unknown,
> = C["defaulted"] extends "required"
  ? ObjectOf<
      S,
      C,
      Tag,
      Required & Pick<Optional, KeysWithDefault<Optional, C>>,
      Omit<Optional, KeysWithDefault<Optional, C>>
    >
  : C["defaulted"] extends "optional"
    ? ObjectOf<
        S,
        C,
        Tag,
        Omit<Required, KeysWithDefault<Required, C>>,
        Optional & Pick<Required, KeysWithDefault<Required, C>>
      >
    : ObjectOf<S, C, Tag, Required, Optional>;

type ObjectOf<S, C extends Context, Tag, Required, Optional> = Flat<
  Tag & { -readonly [Key in keyof Required]: Node<Required[Key], C> } & {
    -readonly [Key in keyof Optional]?: Node<Optional[Key], C>;
  } & ([S, C["indexSignatures"]] extends [{ additionalProperties: true }, true]
      ? { [key: string]: unknown }
      : unknown)
>;

type KeysWithDefault<Schemas, C extends Context> = {
  [Key in keyof Schemas]: true extends HasDefault<Schemas[Key], C> ? Key : never;
}[keyof Schemas];

type HasDefault<S, C extends Context> = S extends {
  metadata: { default: NonNullable<unknown> | null };
}
  ? true
  : S extends { ref: infer Name extends keyof C["definitions"] }
    ? HasDefault<C["definitions"][Name], C>
    : false;

type Variants<Tag extends string, Mapping, C extends Context> = string extends Tag
  ? unknown
  : {
      [Name in keyof Mapping]: Members<
        Mapping[Name],
        C,
        Record<Tag, `${Name & (string | number)}`>
      >;
    }[keyof Mapping];

/** One object type in place of an intersection, which editors then show in full. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};
