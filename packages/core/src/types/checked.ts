import type { Checks, Int64Type, Type } from "../schema/schema.js";
import type { HasExtension, IfStrict, Option } from "./infer.js";

/**
 * The schema itself, if it is right. Otherwise the schema that was expected, in which a mistake is
 * replaced by the choices or by a sentence, for the compiler to print at that very place. Whatever
 * is not a literal, as in a schema read from a file, is left for `compile` to check as it runs.
 */
export type Checked<S, Options> = unknown extends S
  ? S
  : [S] extends [IfStrict<ExpectedRoot<S, Options>>]
    ? S
    : IfStrict<ExpectedRoot<S, Options>>;

type ExpectedRoot<S, Options> = "~data" extends keyof S
  ? unknown
  : Expected<
      S,
      {
        names: S extends { definitions: infer Named }
          ? `${keyof Named & (string | number)}`
          : never;
        extensions: NonNullable<Option<Options, "extensions">>;
      },
      true
    >;

interface Context {
  names: string;
  extensions: unknown;
}

type Expected<S, C extends Context, IsRoot = false> = S extends readonly unknown[]
  ? "Expected a schema, which is an object."
  : S extends object
    ? IsLoose<S> extends true
      ? S
      : { [Key in keyof S]: Keyword<S, Key, C, IsRoot> }
    : unknown extends S
      ? S
      : "Expected a schema, which is an object.";

/** A type such as `Schema` has optional keywords, which the type of a literal never has. */
type IsLoose<S> = string extends keyof S ? true : S extends Required<S> ? false : true;

type Keyword<S, Key extends keyof S, C extends Context, IsRoot> = Key extends keyof FormOf
  ? [OtherForms<S, Key>] extends [never]
    ? FormKeyword<S, Key, S[Key], C>
    : `"${Key}" cannot stand beside "${OtherForms<S, Key>}".`
  : Key extends "definitions"
    ? IsRoot extends true
      ? Each<S[Key], C>
      : '"definitions" belongs at the root.'
    : Key extends "nullable"
      ? boolean
      : Key extends "metadata"
        ? Metadata<S[Key], C>
        : Key extends "x:checks"
          ? IfOn<"x:checks", C, { [Name in keyof S[Key]]: Check<Name> }>
          : `"${Key & (string | number)}" is not a JTD keyword.`;

type Metadata<Given, C extends Context> = [Given, HasExtension<C["extensions"], "union">] extends [
  { union: readonly unknown[] },
  true,
]
  ? { [Key in keyof Given]: Key extends "union" ? Each<Given[Key], C> : Given[Key] }
  : object;

interface FormOf {
  ref: "ref";
  type: "type";
  enum: "enum";
  elements: "elements";
  values: "values";
  properties: "properties" | "optionalProperties" | "additionalProperties";
  optionalProperties: FormOf["properties"];
  additionalProperties: FormOf["properties"];
  discriminator: "discriminator" | "mapping";
  mapping: FormOf["discriminator"];
}

type OtherForms<S, Key extends keyof FormOf> = Exclude<keyof S & keyof FormOf, FormOf[Key]>;

type FormKeyword<S, Key extends keyof FormOf, Value, C extends Context> = {
  ref: string extends Value
    ? string
    : Value extends C["names"]
      ? Value
      : `"${Value & string}" is not under "definitions".`;
  type: string extends Value ? string : Value extends Int64Type ? IfOn<"int64", C, Value> : Type;
  enum: Value extends readonly [] ? "Expected at least one value." : readonly string[];
  elements: Expected<Value, C>;
  values: Expected<Value, C>;
  properties: Each<Value, C>;
  optionalProperties: {
    [Name in keyof Value]: Name extends LiteralKeys<Option<S, "properties">>
      ? 'This key is in "properties" too.'
      : Expected<Value[Name], C>;
  };
  additionalProperties: Beside<S, "properties" | "optionalProperties", boolean>;
  discriminator: Beside<S, "mapping", string>;
  mapping: Beside<
    S,
    "discriminator",
    { [Name in keyof Value]: Variant<Value[Name], Option<S, "discriminator">, C> }
  >;
}[Key];

type Variant<S, Tag, C extends Context> = unknown extends S
  ? S
  : IsLoose<S> extends true
    ? S
    : S extends { nullable: true }
      ? "A variant cannot be nullable."
      : [Tag] extends [
            LiteralKeys<Option<S, "properties">> | LiteralKeys<Option<S, "optionalProperties">>,
          ]
        ? "A variant cannot declare the tag."
        : Beside<S, "properties" | "optionalProperties", Expected<S, C>>;

type Each<Members, C extends Context> = { [Name in keyof Members]: Expected<Members[Name], C> };

type LiteralKeys<Members> = string extends keyof Members ? never : keyof Members;

type Beside<S, Needed extends string, Then> = [keyof S & Needed] extends [never]
  ? `This needs "${Needed}".`
  : Then;

type Check<Name> = Name extends keyof Checks ? Checks[Name] : `"${Name & string}" is not a check.`;

type IfOn<Name extends string, C extends Context, Then> = [Name] extends [
  C["extensions"][number & keyof C["extensions"]],
]
  ? Then
  : `This needs the option {extensions: ["${Name}"]}.`;
