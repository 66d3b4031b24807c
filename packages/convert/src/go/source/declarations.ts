/** The parts of Go source that bear on a schema. */
import type { SourceLocation } from "@jtdkit/core";
import type { Doc } from "./comments.js";
import type { StructTag } from "./literals.js";

export type TypeExpression =
  | TypeReference
  | StructType
  | { readonly is: "pointer"; readonly to: TypeExpression }
  | { readonly is: "slice"; readonly of: TypeExpression }
  | {
      readonly is: "array";
      readonly of: TypeExpression;
      readonly length: ConstantExpression;
      readonly at: SourceLocation;
    }
  | {
      readonly is: "map";
      readonly key: TypeExpression;
      readonly of: TypeExpression;
      readonly at: SourceLocation;
    }
  | { readonly is: "interface"; readonly isEmpty: boolean; readonly at: SourceLocation }
  | { readonly is: "func" | "chan"; readonly at: SourceLocation };

export interface TypeReference {
  readonly is: "named";
  readonly name: string;
  /** For a type of another package. The path is missing where no import can be matched to it. */
  readonly from?: { readonly qualifier: string; readonly path?: string };
  readonly arguments: readonly TypeExpression[];
  readonly at: SourceLocation;
}

export interface StructType {
  readonly is: "struct";
  readonly fields: readonly SourceField[];
}

export interface SourceField {
  readonly name: string;
  readonly type: TypeExpression;
  readonly isEmbedded: boolean;
  readonly tag: StructTag;
  readonly doc?: Doc;
  readonly at: SourceLocation;
}

export interface TypeDeclaration {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly isAlias: boolean;
  /** For a type of another package: how Go code outside that package names it. */
  readonly origin?: { readonly goType: string; readonly goImport: string };
  readonly type: TypeExpression;
  readonly doc?: Doc;
  readonly at: SourceLocation;
}

/** A constant expression, as far as it is followed. */
export type ConstantExpression =
  | { readonly is: "literal"; readonly value: string | number }
  | { readonly is: "name"; readonly name: string }
  | { readonly is: "conversion"; readonly type: string; readonly of: ConstantExpression }
  | {
      readonly is: "operation";
      readonly operator: string;
      readonly operands: readonly ConstantExpression[];
    };

export interface Constant {
  readonly name: string;
  /** Where it is written out, and is a type of this package. */
  readonly type?: string;
  readonly value: ConstantExpression;
  readonly doc?: Doc;
  readonly at: SourceLocation;
}

export interface Method {
  readonly receiver: string;
  readonly name: string;
}

export interface Declarations {
  readonly file: string;
  readonly packageName: string;
  readonly types: readonly TypeDeclaration[];
  readonly constants: readonly Constant[];
  readonly methods: readonly Method[];
}
