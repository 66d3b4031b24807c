/** A schema as it is written in JSON, and guards that tell its eight forms apart. */

/** The names of RFC 8927's integer types. */
export type IntegerType = "int8" | "uint8" | "int16" | "uint16" | "int32" | "uint32";
/** The names of the types that accept any number. */
export type FloatType = "float32" | "float64";
/** Every value of the keyword `type` in RFC 8927. */
export type Type = "boolean" | "string" | "timestamp" | FloatType | IntegerType;

/** The types of the `int64` extension. */
export type Int64Type = "int64" | "uint64";

/** The constraints of the `x:checks` extension. Bounds are inclusive unless named exclusive. */
export interface Checks {
  /** In UTF-16 units. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** A JavaScript regular expression, without flags or anchors of its own. */
  readonly pattern?: string;
  /** A timestamp's bounds are RFC 3339 text. On a node, those of a 64-bit integer are bigints. */
  readonly minimum?: number | bigint | string;
  readonly maximum?: number | bigint | string;
  readonly exclusiveMinimum?: number | bigint | string;
  readonly exclusiveMaximum?: number | bigint | string;
  readonly multipleOf?: number | bigint | string;
  readonly minElements?: number;
  readonly maxElements?: number;
  readonly uniqueElements?: boolean;
  /** Counts every key, undeclared ones and a union's tag included. */
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly minValues?: number;
  readonly maxValues?: number;
}

/** The keywords of all forms and extensions at once. Any `Schema` is one, and any `as const` one. */
export interface ReadonlySchema {
  readonly definitions?: SchemaMap;
  readonly metadata?: { readonly [key: string]: unknown };
  readonly nullable?: boolean;
  readonly ref?: string;
  readonly type?: Type | Int64Type;
  readonly enum?: readonly string[];
  readonly elements?: ReadonlySchema;
  readonly properties?: SchemaMap;
  readonly optionalProperties?: SchemaMap;
  readonly additionalProperties?: boolean;
  readonly values?: ReadonlySchema;
  readonly discriminator?: string;
  readonly mapping?: SchemaMap;
  readonly "x:checks"?: Checks;
}

/** Schemas by name, as under `definitions` or `properties`. */
export interface SchemaMap {
  readonly [name: string]: ReadonlySchema;
}

interface SharedKeywords {
  definitions?: { [name: string]: Schema };
  metadata?: { [key: string]: unknown };
  nullable?: boolean;
}

/** A schema that accepts any value. */
export type SchemaFormEmpty = SharedKeywords;
/** A schema that names a definition. */
export type SchemaFormRef = SharedKeywords & { ref: string };
/** A schema that names a scalar type. */
export type SchemaFormType = SharedKeywords & { type: Type };
/** A schema that lists strings. */
export type SchemaFormEnum = SharedKeywords & { enum: string[] };
/** A schema that describes an array. */
export type SchemaFormElements = SharedKeywords & { elements: Schema };
/** A schema that describes an object with known keys. */
export type SchemaFormProperties = SharedKeywords & { additionalProperties?: boolean } & (
    | { properties: { [key: string]: Schema }; optionalProperties?: { [key: string]: Schema } }
    | { properties?: { [key: string]: Schema }; optionalProperties: { [key: string]: Schema } }
  );
/** A schema that describes a map. */
export type SchemaFormValues = SharedKeywords & { values: Schema };
/** A schema that describes a tagged union. */
export type SchemaFormDiscriminator = SharedKeywords & {
  discriminator: string;
  mapping: { [tag: string]: Schema };
};

/** A schema of RFC 8927, in one of its eight forms. */
export type Schema =
  | SchemaFormEmpty
  | SchemaFormRef
  | SchemaFormType
  | SchemaFormEnum
  | SchemaFormElements
  | SchemaFormProperties
  | SchemaFormValues
  | SchemaFormDiscriminator;

/** Whether a schema is of the empty form, which accepts any value. */
export function isEmptyForm(schema: Schema): schema is SchemaFormEmpty {
  return !(
    "ref" in schema ||
    "type" in schema ||
    "enum" in schema ||
    "elements" in schema ||
    "properties" in schema ||
    "optionalProperties" in schema ||
    "values" in schema ||
    "discriminator" in schema
  );
}

/** Whether a schema is of the ref form, which names a definition. */
export function isRefForm(schema: Schema): schema is SchemaFormRef {
  return "ref" in schema;
}

/** Whether a schema is of the type form, which names a scalar type. */
export function isTypeForm(schema: Schema): schema is SchemaFormType {
  return "type" in schema;
}

/** Whether a schema is of the enum form, which lists strings. */
export function isEnumForm(schema: Schema): schema is SchemaFormEnum {
  return "enum" in schema;
}

/** Whether a schema is of the elements form, which describes an array. */
export function isElementsForm(schema: Schema): schema is SchemaFormElements {
  return "elements" in schema;
}

/** Whether a schema is of the properties form, which describes an object with known keys. */
export function isPropertiesForm(schema: Schema): schema is SchemaFormProperties {
  return "properties" in schema || "optionalProperties" in schema;
}

/** Whether a schema is of the values form, which describes a map. */
export function isValuesForm(schema: Schema): schema is SchemaFormValues {
  return "values" in schema;
}

/** Whether a schema is of the discriminator form, which describes a tagged union. */
export function isDiscriminatorForm(schema: Schema): schema is SchemaFormDiscriminator {
  return "discriminator" in schema;
}
