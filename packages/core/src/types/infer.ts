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
  readonly extensions?: readonly Extension[];
}

/** The data that a schema describes. It is `unknown` where the schema's type says too little. */
export type Infer<S, Options extends InferOptions = Record<never, never>> = Root<
  S,
  Options,
  { timestamp: Timestamp<Option<Options, "timestamps">>; number: bigint; digits: bigint }
>;

/** What `stringify` takes. */
export type InferWritable<S, Options> = Root<
  S,
  Options,
  { timestamp: Timestamp<Option<Options, "timestamps">> | Date; number: bigint; digits: bigint }
>;

/** What Standard Schema's `validate` takes: the data, or the JSON for it. */
export type InferInput<S, Options> = Root<
  S,
  Options,
  {
    timestamp: Timestamp<Option<Options, "timestamps">> | string;
    number: bigint | number;
    digits: bigint | string;
  }
>;

/** Marks the type of a schema with the data that it was written for. No value has this key. */
export interface Describes<Data> {
  readonly "~data"?: [Data];
}

/** The types of those scalars that a program may hold otherwise than JSON does. */
interface Scalars {
  timestamp: unknown;
  number: unknown;
  digits: unknown;
}

interface Context extends Scalars {
  definitions: unknown;
  indexSignatures: unknown;
}

export type Option<Options, Name> = Name extends keyof Options ? Options[Name] : undefined;

type Timestamp<Choice> = Choice extends "date" ? Date : string;

type Root<S, Options, Held extends Scalars> = unknown extends S
  ? unknown
  : [Option<Options, "ref">] extends [undefined]
    ? "~data" extends keyof S
      ? S extends Describes<infer Data>
        ? WithTimestamps<Data, Held["timestamp"]>
        : unknown
      : Node<S, ContextOf<S, Options, Held>>
    : Node<{ ref: Option<Options, "ref"> }, ContextOf<S, Options, Held>>;

type ContextOf<S, Options, Held extends Scalars> = {
  definitions: Option<S, "definitions">;
  indexSignatures: Option<Options, "indexSignatures">;
  timestamp: Held["timestamp"];
  number: Held["number"];
  digits: Option<Options, "extensions"> extends readonly (infer Name)[]
    ? "int64" extends Name
      ? Held["digits"]
      : string
    : string;
};

/** A type with a `Date` is only as good as the `timestamps` option that comes with it. */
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
      ? Value
      : S extends { elements: infer Item }
        ? Node<Item, C>[]
        : S extends { values: infer Value }
          ? { [key: string]: Node<Value, C> }
          : S extends { properties: unknown } | { optionalProperties: unknown }
            ? Members<S, C, unknown>
            : S extends { discriminator: infer Tag extends string; mapping: infer Mapping }
              ? Variants<Tag, Mapping, C>
              : unknown;

type Scalar<S, Name, C extends Context> = Name extends "string"
  ? S extends { metadata: { format: Int64Type } }
    ? C["digits"]
    : string
  : Name extends IntegerType | FloatType
    ? number
    : Name extends "boolean"
      ? boolean
      : Name extends "timestamp"
        ? C["timestamp"]
        : Name extends Int64Type
          ? C["number"]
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
> = Flat<
  Tag & { -readonly [Key in keyof Required]: Node<Required[Key], C> } & {
    -readonly [Key in keyof Optional]?: Node<Optional[Key], C>;
  } & ([S, C["indexSignatures"]] extends [{ additionalProperties: true }, true]
      ? { [key: string]: unknown }
      : unknown)
>;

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
